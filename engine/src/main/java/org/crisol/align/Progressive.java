package org.crisol.align;

import java.util.ArrayList;
import java.util.List;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.tree.GuideTree;

/** Joins the sequences along a guide tree, weighing each join's profiles as well as its pairs. */
public final class Progressive {
    private Progressive() {}

    public static Layout align(GuideTree tree, PairAligner pairs, Kinship kinship, Joiner joiner, Context context) {
        Layout[] layouts = new Layout[tree.nodes()];
        for (int leaf = 0; leaf < tree.leaves(); leaf++) {
            layouts[leaf] = Layout.ofOne(leaf, pairs.track(leaf).length());
        }
        Reporter.Progress progress = context.reporter().start("Joining", tree.joins().size());
        for (List<Integer> level : levels(tree)) {
            context.workers().forEach(level.size(), task -> {
                int node = level.get(task);
                Layout left = layouts[tree.join(node).left()];
                Layout right = layouts[tree.join(node).right()];
                layouts[node] = left.size() + right.size() == 2 || Knob.f("prof", 1) == 0
                        ? joiner.join(left, right)
                        : joiner.join(left, right, pairs.posteriors(Profile.of(left, pairs, kinship), Profile.of(right, pairs, kinship)));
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
            int level = Math.max(levelsBelow[tree.join(node).left()], levelsBelow[tree.join(node).right()]);
            if (level == levels.size()) {
                levels.add(new ArrayList<>());
            }
            levels.get(level).add(node);
            levelsBelow[node] = level + 1;
        }
        return levels;
    }
}
