package org.crisol.simulate;

import java.util.stream.IntStream;

/** Makes the root sequence, and a descendant from its parent. */
final class Mutator {
    /** Indels of one step cannot overlap, so a branch is cut into steps in which few would. */
    private static final double INDELS_PER_SITE_IN_A_STEP = 0.002;

    private final Evolution evolution;
    private final SubstitutionModel model;
    private final Sites sites;
    private final Draws draws;
    private final double[] indelLengths;

    Mutator(Evolution evolution, Sites sites, Draws draws) {
        this.evolution = evolution;
        this.model = evolution.substitutions();
        this.sites = sites;
        this.draws = draws;
        indelLengths = Draws.runningTotals(IntStream.rangeClosed(1, evolution.longestIndel())
                .mapToDouble(length -> StrictMath.pow(length, -evolution.indelExponent()))
                .toArray());
    }

    Lineage root(int length) {
        Lineage root = new Lineage(length);
        insert(root, length);
        return root;
    }

    Lineage descend(Lineage parent, double branchLength) {
        int steps = Math.max(1, (int) Math.ceil(branchLength * evolution.indelRate() / INDELS_PER_SITE_IN_A_STEP));
        Lineage child = parent;
        for (int step = 0; step < steps; step++) {
            child = copyWithIndels(child, branchLength / steps * evolution.indelRate());
            substitute(child, branchLength / steps);
        }
        return child;
    }

    private Lineage copyWithIndels(Lineage parent, double indelsPerSite) {
        int length = parent.length();
        Lineage child = new Lineage(length);
        int copied = 0;
        // One place more than there are residues: an insertion can come after the last.
        for (double at = draws.exponential() / indelsPerSite;
                at < length + 1;
                at += draws.exponential() / indelsPerSite) {
            int place = Math.max(copied, (int) at);
            child.addRange(parent, copied, place);
            copied = place;
            int size = 1 + draws.pick(indelLengths);
            if (draws.below(2) == 0) {
                insert(child, size);
            } else if (child.length() > 0 || place + size < length) {
                copied = Math.min(length, place + size);
            }
        }
        child.addRange(parent, copied, length);
        return child;
    }

    private void insert(Lineage lineage, int count) {
        int site = lineage.length() == 0 ? Sites.EDGE : lineage.site(lineage.length() - 1);
        for (int i = 0; i < count; i++) {
            site = sites.addAfter(site, evolution.gammaShape() == 0 ? 1 : draws.gamma(evolution.gammaShape()));
            lineage.add(model.newResidue(draws), site);
        }
    }

    /** One Poisson process runs along the sequence, so a site that nothing strikes costs no random number. */
    private void substitute(Lineage lineage, double time) {
        double eventsPerSite = time * model.eventRate();
        double untilEvent = draws.exponential();
        for (int i = 0; i < lineage.length(); i++) {
            untilEvent -= eventsPerSite * sites.rate(lineage.site(i));
            while (untilEvent < 0) {
                lineage.replace(i, model.afterEvent(lineage.residue(i), draws));
                untilEvent += draws.exponential();
            }
        }
    }
}
