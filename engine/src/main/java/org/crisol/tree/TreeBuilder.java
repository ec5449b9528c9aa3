package org.crisol.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects joins into a tree or a forest, and numbers the nodes that they make. */
public final class TreeBuilder {
    /** Stands for a subtree with no leaves. */
    public static final int NOTHING = -1;

    private final int leaves;
    private final List<GuideTree.Join> joins = new ArrayList<>();

    public TreeBuilder(int leaves) {
        this.leaves = leaves;
    }

    /** The parent of two nodes, which is never lower than they are. With {@link #NOTHING} for one, the other. */
    public int join(int left, int right, double height) {
        if (left == NOTHING || right == NOTHING) {
            return Math.max(left, right);
        }
        joins.add(new GuideTree.Join(left, right, Math.max(height, Math.max(height(left), height(right)))));
        return leaves + joins.size() - 1;
    }

    /** Copies a tree with {@code nodes} in place of its leaves, and returns its root. */
    public int graft(GuideTree tree, int[] nodes) {
        int[] copies = Arrays.copyOf(nodes, tree.nodes());
        for (int node = tree.leaves(); node < copies.length; node++) {
            GuideTree.Join join = tree.join(node);
            copies[node] = join(copies[join.left()], copies[join.right()], join.height());
        }
        return copies[tree.root()];
    }

    public double height(int node) {
        return node < leaves ? 0 : joins.get(node - leaves).height();
    }

    public GuideTree tree() {
        return new GuideTree(leaves, joins);
    }

    public Forest forest(int[] roots) {
        return new Forest(leaves, List.copyOf(joins), roots);
    }
}
