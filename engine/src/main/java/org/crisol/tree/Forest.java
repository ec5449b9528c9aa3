package org.crisol.tree;

import java.util.List;

/**
 * The lower part of a guide tree: subtrees that together hold every leaf. Nodes are numbered as in a {@link GuideTree}.
 *
 * @param roots the top node of each subtree, which may be a leaf
 */
public record Forest(int leaves, List<GuideTree.Join> joins, int[] roots) {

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
