package org.crisol.align;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.tree.GuideTree;

/**
 * Undoes early mistakes: cuts the alignment in two at an edge of the guide tree, and joins the parts again now that
 * each can see the whole of the other. It goes from the root down, since the last joins were the least sure.
 */
public final class Refinement {
    /** The work allowed, in cells: enough to cut every edge of a small family, and a small part of a large one's. */
    private static final long LEAST_CELLS = 10_000_000;

    private static final double SHARE_OF_PAIR_CELLS = 0.1;
    /** Later cuts part close relatives, and change nothing that can be measured. */
    private static final int MOST_CUTS = 40;

    private Refinement() {}

    public static Layout refine(Layout start, GuideTree tree, ProfileJoiner joiner, Context context) {
        long budget = Math.max(LEAST_CELLS, (long) (SHARE_OF_PAIR_CELLS * pairCells(start)));
        List<Integer> cuts = cuts(tree);
        Reporter.Progress progress = context.reporter().start("Refining", budget);
        PosteriorKernel kernel = new PosteriorKernel();
        Layout layout = start;
        long spent = 0;
        for (int turn = 0; turn < Math.min(MOST_CUTS, cuts.size()) && spent < budget; turn++) {
            IntPredicate below = tree.under(cuts.get(turn));
            Layout left = layout.select(below);
            Layout right = layout.select(below.negate());
            layout = joiner.join(left, right, kernel, context.workers());
            spent += (long) left.width() * right.width();
            progress.advance((long) left.width() * right.width());
        }
        progress.advance(budget);
        return layout;
    }

    /** The nodes to cut off. The root's two children make one cut, and it comes last because it was just made. */
    private static List<Integer> cuts(GuideTree tree) {
        List<Integer> nodes = new ArrayList<>();
        for (int parent = tree.root() - 1; parent >= tree.leaves(); parent--) {
            nodes.add(tree.join(parent).left());
            nodes.add(tree.join(parent).right());
        }
        if (!nodes.isEmpty()) {
            nodes.add(tree.join(tree.root()).left());
        }
        return nodes;
    }

    private static long pairCells(Layout layout) {
        long residues = 0;
        long cells = 0;
        for (int[] member : layout.columns()) {
            cells += residues * member.length;
            residues += member.length;
        }
        return cells;
    }
}
