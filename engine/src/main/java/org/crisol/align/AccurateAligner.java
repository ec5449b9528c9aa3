package org.crisol.align;

import java.util.Optional;
import org.crisol.plugin.Context;
import org.crisol.seq.Alignment;
import org.crisol.seq.SequenceSet;
import org.crisol.tree.GuideTree;

/** The accurate method, step by step: posteriors, guide tree, consistency, progressive joins, refinement. */
public final class AccurateAligner {
    private AccurateAligner() {}

    /** The alignment, and what was learnt on the way to it. */
    public record Result(Alignment alignment, GuideTree tree, PosteriorLibrary library) {}

    /** The same for tracks, which need not be single sequences. */
    public record Arrangement(Layout layout, GuideTree tree, PosteriorLibrary library) {}

    public static Result align(SequenceSet sequences, Context context) {
        return align(sequences, Optional.empty(), context);
    }

    /** Joins in the order of the given tree, if there is one. */
    public static Result align(SequenceSet sequences, Optional<GuideTree> tree, Context context) {
        Arrangement arranged = arrange(PairAligner.of(sequences, context.workers()), tree, context);
        return new Result(arranged.layout().toAlignment(sequences), arranged.tree(), arranged.library());
    }

    public static Arrangement arrange(PairAligner pairs, Optional<GuideTree> givenTree, Context context) {
        PosteriorLibrary direct = PosteriorLibrary.direct(pairs, context);
        Kinship kinship = Kinship.of(direct, pairs, context.workers());
        GuideTree tree = givenTree.orElseGet(kinship::guideTree);
        PosteriorLibrary library = Consistency.transform(direct, kinship, context);
        ProfileJoiner joiner = new ProfileJoiner(pairs, kinship, library, context.workers());
        Layout joined = Progressive.align(tree, joiner, context);
        return new Arrangement(Refinement.refine(joined, tree, joiner, context), tree, library);
    }
}
