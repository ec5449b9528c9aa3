package org.crisol.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.tree.GuideTree;

/** Joins the sequences along a guide tree, from the leaves up. */
public final class Progressive {
    private Progressive() {}

    public static Layout align(GuideTree tree, ProfileJoiner joiner, Context context) {
        Layout[] layouts = new Layout[tree.nodes()];
        for (int leaf = 0; leaf < tree.leaves(); leaf++) {
            layouts[leaf] = joiner.leaf(leaf);
        }
        Reporter.Progress progress =
                context.reporter().start("Joining", tree.joins().size());
        Queue<PosteriorKernel> idle = new ConcurrentLinkedQueue<>();
        for (List<Integer> level : levels(tree)) {
            context.workers().forEach(level.size(), task -> {
                GuideTree.Join join = tree.join(level.get(task));
                PosteriorKernel kernel = Objects.requireNonNullElseGet(idle.poll(), PosteriorKernel::new);
                layouts[level.get(task)] =
                        joiner.join(layouts[join.left()], layouts[join.right()], kernel, context.workers());
                idle.add(kernel);
                // A tree like a comb would otherwise keep a copy of nearly everything for each join.
                layouts[join.left()] = null;
                layouts[join.right()] = null;
                progress.advance(1);
            });
        }
        return layouts[tree.root()];
    }

    /** The inner nodes, grouped so that each needs only nodes of earlier groups. */
    private static List<List<Integer>> levels(GuideTree tree) {
        List<List<Integer>> levels = new ArrayList<>();
        int[] levelsBelow = new int[tree.nodes()];
        for (int node = tree.leaves(); node < tree.nodes(); node++) {
            int level = Math.max(
                    levelsBelow[tree.join(node).left()],
                    levelsBelow[tree.join(node).right()]);
            if (level == levels.size()) {
                levels.add(new ArrayList<>());
            }
            levels.get(level).add(node);
            levelsBelow[node] = level + 1;
        }
        return levels;
    }
}
