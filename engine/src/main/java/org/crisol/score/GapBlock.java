package org.crisol.score;

import java.util.ArrayList;
import java.util.List;

/** A run of gaps between two residues of one row, from column {@code start} up to but not including {@code end}. */
public record GapBlock(int start, int end) implements Comparable<GapBlock> {
    /** A row's blocks from left to right, given the columns of its residues. Gaps at its ends are not blocks. */
    public static List<GapBlock> inRow(int[] columns) {
        List<GapBlock> blocks = new ArrayList<>();
        for (int i = 1; i < columns.length; i++) {
            if (columns[i] > columns[i - 1] + 1) {
                blocks.add(new GapBlock(columns[i - 1] + 1, columns[i]));
            }
        }
        return blocks;
    }

    static int countInRow(int[] columns) {
        int count = 0;
        for (int i = 1; i < columns.length; i++) {
            count += columns[i] > columns[i - 1] + 1 ? 1 : 0;
        }
        return count;
    }

    public int length() {
        return end - start;
    }

    @Override
    public int compareTo(GapBlock other) {
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(end, other.end);
    }
}
