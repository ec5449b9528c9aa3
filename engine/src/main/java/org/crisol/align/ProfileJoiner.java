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
        List<SparseMatrix> evidence = workers.map(
                2, task -> task == 0 ? profilePosteriors(left, right, kernel) : joiner.meanPosteriors(left, right));
        return joiner.join(left, right, evidence);
    }

    private SparseMatrix profilePosteriors(Layout left, Layout right, PosteriorKernel kernel) {
        Track x = LayoutProfile.of(left, pairs, kinship);
        Track y = LayoutProfile.of(right, pairs, kinship);
        SparseMatrix byLetters = pairs.posteriors(x, y, kernel);
        return folds.isEmpty()
                ? byLetters
                : pairs.posteriors(x, y, basePairs(left).support(basePairs(right), byLetters), kernel);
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
