package org.crisol.kernel;

import java.util.Arrays;

/**
 * The cells of an alignment table that are worth filling. Row i and column j stand for the first i residues of a and the
 * first j of b. Row {@code firstRow + r} has the columns {@code from[r]} to {@code to[r]}, both included. Neither bound
 * falls from one row to the next, and each row starts at most one column past the end of the last.
 */
public record Band(int firstRow, int[] from, int[] to) {
    /** Every cell. */
    public static Band whole(int lengthA, int lengthB) {
        int[] to = new int[lengthA + 1];
        Arrays.fill(to, lengthB);
        return new Band(0, new int[lengthA + 1], to);
    }

    /** The cells whose diagonal, i − j, is from {@code lowest} to {@code highest}; some must lie in the table. */
    public static Band ofDiagonals(int lengthA, int lengthB, int lowest, int highest) {
        int firstRow = Math.max(0, lowest);
        int rows = Math.min(lengthA, lengthB + highest) - firstRow + 1;
        int[] from = new int[rows];
        int[] to = new int[rows];
        for (int r = 0; r < rows; r++) {
            from[r] = Math.max(0, firstRow + r - highest);
            to[r] = Math.min(lengthB, firstRow + r - lowest);
        }
        return new Band(firstRow, from, to);
    }

    public int lastRow() {
        return firstRow + from.length - 1;
    }

    public long cells() {
        long cells = 0;
        for (int r = 0; r < from.length; r++) {
            cells += to[r] - from[r] + 1;
        }
        return cells;
    }
}
