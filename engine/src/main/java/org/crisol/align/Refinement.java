package org.crisol.align;

import java.util.Arrays;
import java.util.BitSet;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.tree.GuideTree;

/** Undoes early mistakes: cuts the alignment in two at each edge of the guide tree, and joins the parts again. */
public final class Refinement {
    private Refinement() {}

    public static PairAligner PAIRS; public static Kinship KIN;
    public static Layout refine(Layout start, GuideTree tree, Joiner joiner, long seed, Context context) {
        Layout layout = start;
        for (int round = 0; round < Knob.i("treeref", 0) && tree.leaves() > 2; round++) {
            Reporter.Progress progress = context.reporter().start("Refining", tree.root() - 1);
            for (int k = 0; k < tree.root() - 1; k++) {
                int node = Knob.i("up", 0) == 1 ? k : tree.root() - 2 - k;
                BitSet side = new BitSet();
                Arrays.stream(tree.leavesUnder(node)).forEach(side::set);
                Layout left = layout.select(side::get), right = layout.select(sequence -> !side.get(sequence));
                layout = Knob.i("refprof", 0) == 0 ? joiner.join(left, right) : joiner.join(left, right, PAIRS.posteriors(Profile.of(left, PAIRS, KIN), Profile.of(right, PAIRS, KIN)));
                progress.advance(1);
            }
        }
        return layout;
    }
}
