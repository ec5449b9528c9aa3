package org.crisol.align;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.crisol.plugin.Context;
import org.crisol.seq.Alignment;
import org.crisol.seq.SequenceSet;
import org.crisol.tree.GuideTree;

/** The accurate method, step by step: posteriors, guide tree, consistency, progressive joins, refinement. */
public final class AccurateAligner {
    private AccurateAligner() {}

    /** The alignment, and what was learnt on the way to it. */
    public record Result(Alignment alignment, GuideTree tree, PosteriorLibrary library) {}

    public static Result align(SequenceSet sequences, long seed, Context context) {
        PairAligner pairs = PairAligner.of(sequences, context.workers());
        PosteriorLibrary direct = PosteriorLibrary.direct(pairs, context);
        return finish(sequences, pairs, direct, seed, context);
    }

    public static final long[] T = new long[8];

    public static Result finish(
            SequenceSet sequences, PairAligner pairs, PosteriorLibrary direct, long seed, Context context) {
        long t0 = cpu();
        Kinship kinship = Kinship.of(direct, pairs, context.workers());
        GuideTree tree = kinship.guideTree();
        PosteriorLibrary library = Consistency.transform(direct, kinship, context);
        long t1 = cpu();
        Joiner joiner = new Joiner(library, kinship);
        Layout[] nodes = new Layout[tree.nodes()];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = tree.isLeaf(node)
                    ? Layout.ofOne(node, library.length(node))
                    : joiner.join(
                            nodes[tree.join(node).left()], nodes[tree.join(node).right()]);
        }
        Layout layout = nodes[tree.root()];
        long t2 = cpu();
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < Knob.i("treeref", 1) && tree.leaves() > 2; round++) {
            for (int node = tree.root() - 1; node >= 0; node--) {
                BitSet side = new BitSet();
                Arrays.stream(tree.leavesUnder(node)).forEach(side::set);
                layout = joiner.join(layout.select(side::get), layout.select(s -> !side.get(s)));
            }
        }
        for (int round = 0; round < Knob.i("randref", 0) && tree.leaves() > 2; round++) {
            BitSet side = new BitSet();
            for (int s = 0; s < tree.leaves(); s++) side.set(s, random.nextBoolean());
            layout = joiner.join(layout.select(side::get), layout.select(s -> !side.get(s)));
        }
        T[1] += t1 - t0;
        T[2] += t2 - t1;
        T[3] += cpu() - t2;
        return new Result(layout.toAlignment(sequences), tree, library);
    }

    public static long cpu() {
        return Boolean.getBoolean("timing")
                ? java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                : 0;
    }
}
