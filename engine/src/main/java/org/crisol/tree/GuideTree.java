package org.crisol.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A rooted binary tree, as the order of its joins. Nodes 0 to {@code leaves − 1} are the sequences; join k makes node
 * {@code leaves + k} from two earlier nodes, and the last join makes the root.
 */
public record GuideTree(int leaves, List<Join> joins) {

    /** Two nodes, and the height of their parent above the leaves. */
    public record Join(int left, int right, double height) {}

    public GuideTree {
        joins = List.copyOf(joins);
        if (joins.size() != leaves - 1) {
            throw new IllegalArgumentException(joins.size() + " joins cannot connect " + leaves + " leaves");
        }
    }

    public int nodes() {
        return 2 * leaves - 1;
    }

    public int root() {
        return nodes() - 1;
    }

    public boolean isLeaf(int node) {
        return node < leaves;
    }

    /** The join that makes an inner node. */
    public Join join(int node) {
        return joins.get(node - leaves);
    }

    public double height(int node) {
        return isLeaf(node) ? 0 : join(node).height();
    }

    /** A test of whether a leaf lies below a node. */
    public IntPredicate under(int node) {
        BitSet below = new BitSet(leaves);
        Arrays.stream(leavesUnder(node)).forEach(below::set);
        return below::get;
    }

    /** The leaves below a node, from left to right. */
    public int[] leavesUnder(int node) {
        IntStream.Builder found = IntStream.builder();
        Deque<Integer> pending = new ArrayDeque<>(List.of(node));
        while (!pending.isEmpty()) {
            int next = pending.pop();
            if (isLeaf(next)) {
                found.add(next);
            } else {
                pending.push(join(next).right());
                pending.push(join(next).left());
            }
        }
        return found.build().toArray();
    }
}
