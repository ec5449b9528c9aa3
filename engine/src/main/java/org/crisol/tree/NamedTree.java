package org.crisol.tree;

import java.util.List;

/** A tree as a file gives it, with the name of each leaf in the leaves' order. */
public record NamedTree(GuideTree tree, List<String> names) {

    /** The tree with other numbers for its leaves: leaf k becomes {@code numbers[k]}. */
    public GuideTree renumbered(int[] numbers) {
        TreeBuilder builder = new TreeBuilder(numbers.length);
        builder.graft(tree, numbers);
        return builder.tree();
    }
}
