package org.crisol.simulate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A tree grown by splitting a random lineage at random times (Yule's process). Node 0 is the root, and the nodes
 * 2k + 1 and 2k + 2 are the children of the k-th split, so a parent comes before its children.
 */
final class RandomTree {
    private final int[] parents;
    private final int[] firstChildren;
    private final double[] lengths;
    private final int[] leaves;

    /**
     * @param divergence the length of the path between two leaves, as a mean over all pairs
     * @param clockSpread the standard deviation of the logarithm of each branch's rate
     */
    RandomTree(int leafCount, double divergence, double clockSpread, Draws draws) {
        parents = new int[2 * leafCount - 1];
        firstChildren = new int[parents.length];
        lengths = new double[parents.length];
        leaves = new int[leafCount];
        grow(draws);
        for (int node = 1; node < lengths.length; node++) {
            lengths[node] *= StrictMath.exp(clockSpread * draws.normal());
        }
        double scale = divergence / meanDistance();
        Arrays.setAll(lengths, node -> lengths[node] * scale);
        // The order of the output must tell an aligner nothing about the tree.
        for (int i = leafCount - 1; i > 0; i--) {
            int other = draws.below(i + 1);
            int leaf = leaves[i];
            leaves[i] = leaves[other];
            leaves[other] = leaf;
        }
    }

    int nodeCount() {
        return parents.length;
    }

    int parent(int node) {
        return parents[node];
    }

    double length(int node) {
        return lengths[node];
    }

    /** The node of the sequence with this place in the output. */
    int leaf(int index) {
        return leaves[index];
    }

    String newick(IntFunction<String> nameOfLeaf) {
        String[] names = new String[nodeCount()];
        for (int i = 0; i < leaves.length; i++) {
            names[leaves[i]] = nameOfLeaf.apply(i);
        }
        StringBuilder text = new StringBuilder();
        append(0, names, text);
        return text.append(";\n").toString();
    }

    /** Recursion is safe: the depth of such a tree grows with the logarithm of its size. */
    private void append(int node, String[] names, StringBuilder text) {
        if (firstChildren[node] == 0) {
            text.append(names[node]);
        } else {
            append(firstChildren[node], names, text.append('('));
            append(firstChildren[node] + 1, names, text.append(','));
            text.append(')');
        }
        if (node > 0) {
            text.append(':')
                    .append(BigDecimal.valueOf(Math.round(lengths[node] * 1e9), 9)
                            .toPlainString());
        }
    }

    private void grow(Draws draws) {
        double[] births = new double[nodeCount()];
        double now = 0;
        for (int living = 1; living < leaves.length; living++) {
            int chosen = draws.below(living);
            int parent = leaves[chosen];
            int child = 2 * living - 1;
            lengths[parent] = now - births[parent];
            firstChildren[parent] = child;
            Arrays.fill(parents, child, child + 2, parent);
            Arrays.fill(births, child, child + 2, now);
            leaves[chosen] = child;
            leaves[living] = child + 1;
            now += draws.exponential() / (living + 1);
        }
        for (int leaf : leaves) {
            lengths[leaf] = now - births[leaf];
        }
    }

    /** A branch with k leaves below it lies on the paths of k(n − k) pairs. */
    private double meanDistance() {
        int[] below = new int[nodeCount()];
        double total = 0;
        for (int node = nodeCount() - 1; node > 0; node--) {
            below[node] = Math.max(below[node], 1);
            below[parents[node]] += below[node];
            total += lengths[node] * below[node] * (leaves.length - below[node]);
        }
        return total / (leaves.length * (leaves.length - 1.0) / 2);
    }
}
