package org.crisol.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The lower part of a guide tree: subtrees that together hold every leaf. Nodes are numbered as in a {@link GuideTree}.
 *
 * @param roots the top node of each subtree, which may be a leaf
 */
public record Forest(int leaves, List<GuideTree.Join> joins, int[] roots) {

    /** One subtree alone, whose leaves are numbered in the order of {@link GuideTree#leavesUnder}. */
    public static Forest below(GuideTree tree, int top) {
        int[] leaves = tree.leavesUnder(top);
        Map<Integer, Integer> copies = new HashMap<>();
        for (int leaf = 0; leaf < leaves.length; leaf++) {
            copies.put(leaves[leaf], leaf);
        }
        List<Integer> parentsFirst = new ArrayList<>(List.of(top));
        for (int next = 0; next < parentsFirst.size(); next++) {
            if (!tree.isLeaf(parentsFirst.get(next))) {
                GuideTree.Join join = tree.join(parentsFirst.get(next));
                parentsFirst.addAll(List.of(join.left(), join.right()));
            }
        }
        TreeBuilder builder = new TreeBuilder(leaves.length);
        for (int k = parentsFirst.size() - 1; k >= 0; k--) {
            int node = parentsFirst.get(k);
            if (!tree.isLeaf(node)) {
                GuideTree.Join join = tree.join(node);
                int left = Objects.requireNonNull(copies.get(join.left()));
                copies.put(node, builder.join(left, Objects.requireNonNull(copies.get(join.right())), join.height()));
            }
        }
        return builder.forest(new int[] {2 * leaves.length - 2});
    }

    public boolean isLeaf(int node) {
        return node < leaves;
    }

    public GuideTree.Join join(int node) {
        return joins.get(node - leaves);
    }

    /** The whole tree, given one whose leaves are the subtrees in the order of {@link #roots}. */
    public GuideTree under(GuideTree top) {
        TreeBuilder whole = new TreeBuilder(leaves);
        joins.forEach(join -> whole.join(join.left(), join.right(), join.height()));
        whole.graft(top, roots);
        return whole.tree();
    }
}
