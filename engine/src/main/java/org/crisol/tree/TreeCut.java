package org.crisol.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** A guide tree in two parts: {@code lower.under(top)} is the whole again. */
public record TreeCut(Forest lower, GuideTree top) {

    /** Splits the highest subtree until there are {@code subtrees}, or none is higher than {@code lowest}. */
    public static TreeCut ofHighest(GuideTree tree, int subtrees, double lowest) {
        return of(tree, subtrees, node -> tree.height(node) - lowest);
    }

    /** Splits the subtree with the most leaves until there are {@code subtrees}, or only leaves. */
    public static TreeCut ofLargest(GuideTree tree, int subtrees) {
        int[] sizes = new int[tree.nodes()];
        for (int node = 0; node < sizes.length; node++) {
            sizes[node] = tree.isLeaf(node)
                    ? 1
                    : sizes[tree.join(node).left()] + sizes[tree.join(node).right()];
        }
        return of(tree, subtrees, node -> sizes[node] - 1);
    }

    /** Only a node whose urgency is positive is split. */
    private static TreeCut of(GuideTree tree, int subtrees, IntToDoubleFunction urgency) {
        PriorityQueue<Integer> open =
                new PriorityQueue<>(Comparator.<Integer>comparingDouble(node -> -urgency.applyAsDouble(node))
                        .thenComparingInt(node -> node));
        open.add(tree.root());
        BitSet above = new BitSet();
        while (open.size() < subtrees && urgency.applyAsDouble(open.element()) > 0) {
            int node = open.remove();
            above.set(node);
            open.add(tree.join(node).left());
            open.add(tree.join(node).right());
        }
        TreeBuilder lower = new TreeBuilder(tree.leaves());
        TreeBuilder top = new TreeBuilder(open.size());
        int[] roots = open.stream().mapToInt(Integer::intValue).sorted().toArray();
        int[] renumbered = new int[tree.nodes()];
        Arrays.setAll(renumbered, node -> node);
        copyJoins(tree, node -> !above.get(node), renumbered, lower);
        for (int k = 0; k < roots.length; k++) {
            int root = roots[k];
            roots[k] = renumbered[root];
            renumbered[root] = k;
        }
        copyJoins(tree, above::get, renumbered, top);
        return new TreeCut(lower.forest(roots), top.tree());
    }

    private static void copyJoins(GuideTree tree, IntPredicate chosen, int[] renumbered, TreeBuilder copy) {
        for (int node = tree.leaves(); node < tree.nodes(); node++) {
            if (chosen.test(node)) {
                GuideTree.Join join = tree.join(node);
                renumbered[node] = copy.join(renumbered[join.left()], renumbered[join.right()], join.height());
            }
        }
    }
}
