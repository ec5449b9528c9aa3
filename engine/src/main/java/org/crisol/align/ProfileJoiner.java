package org.crisol.align;

import java.util.ArrayList;
import java.util.List;
import org.crisol.align.rna.BasePairs;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.kernel.Track;
import org.crisol.plugin.Workers;

/**
 * Joins two layouts by the evidence of their pairs and of their two profiles together. Diverged RNA keeps its stems
 * longer than its letters, so its profiles are compared again, with a bonus for the matches that fit both structures.
 * Safe to share.
 */
public final class ProfileJoiner {
    private final PairAligner pairs;
    private final Kinship kinship;
    private final Joiner joiner;
    /** By sequence; empty unless the model folds. */
    private final List<BasePairs> folds;

    public ProfileJoiner(PairAligner pairs, Kinship kinship, PosteriorLibrary library, Workers workers) {
        this.pairs = pairs;
        this.kinship = kinship;
        joiner = new Joiner(library, kinship);
        folds = workers.map(pairs.model().folds() ? pairs.size() : 0, sequence -> BasePairs.of(pairs.codes(sequence)));
    }

    Layout leaf(int sequence) {
        return Layout.ofOne(sequence, pairs.track(sequence).length());
    }

    /** Neither layout may have an empty column. */
    public Layout join(Layout left, Layout right, PosteriorKernel kernel, Workers workers) {
        if (left.size() + right.size() == 2 && folds.isEmpty()) {
            return joiner.join(left, right);
        }
        List<Track> profiles = workers.map(2, side -> LayoutProfile.of(side == 0 ? left : right, pairs, kinship));
        SparseMatrix posteriors = pairs.posteriors(profiles.get(0), profiles.get(1), kernel);
        if (!folds.isEmpty()) {
            SparseMatrix support = basePairs(left).support(basePairs(right), posteriors);
            posteriors = pairs.posteriors(profiles.get(0), profiles.get(1), support, kernel);
        }
        return joiner.join(left, right, posteriors);
    }

    private BasePairs basePairs(Layout layout) {
        List<BasePairs.Member> members = new ArrayList<>();
        for (int member = 0; member < layout.size(); member++) {
            int sequence = layout.members()[member];
            members.add(new BasePairs.Member(folds.get(sequence), layout.columns()[member], kinship.weight(sequence)));
        }
        return BasePairs.mean(members, layout.width());
    }
}
