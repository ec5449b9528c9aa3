package org.crisol.align.profile;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the columns of two alignments go when they are joined, held as runs so that it costs memory by its gaps. */
public final class Splice {
    private final int width;
    /** For each side, pairs of a run's length and the column where it starts. */
    private final int[] leftRuns;

    private final int[] rightRuns;

    /** From the right column that each left one shares, or a negative number where it shares none. */
    public Splice(int[] partners, int rightWidth) {
        int[] left = new int[partners.length];
        int[] right = new int[rightWidth];
        int joined = 0;
        int next = 0;
        for (int column = 0; column < partners.length; column++) {
            while (next < partners[column]) {
                right[next++] = joined++;
            }
            if (partners[column] >= 0) {
                right[next++] = joined;
            }
            left[column] = joined++;
        }
        while (next < rightWidth) {
            right[next++] = joined++;
        }
        width = joined;
        leftRuns = runs(left);
        rightRuns = runs(right);
    }

    private static int[] runs(int[] columns) {
        IntStream.Builder runs = IntStream.builder();
        for (int from = 0, to = 1; from < columns.length; from = to++) {
            while (to < columns.length && columns[to] == columns[to - 1] + 1) {
                to++;
            }
            runs.add(to - from).add(columns[from]);
        }
        return runs.build().toArray();
    }

    /** The numbers of the joined columns, from 0. */
    public int[] columns() {
        int[] columns = new int[width];
        Arrays.setAll(columns, column -> column);
        return columns;
    }

    /** Of a value for each joined column, those that belong to the left alignment's columns. */
    public int[] left(int[] values) {
        return pick(leftRuns, values);
    }

    public int[] right(int[] values) {
        return pick(rightRuns, values);
    }

    private static int[] pick(int[] runs, int[] values) {
        int count = 0;
        for (int run = 0; run < runs.length; run += 2) {
            count += runs[run];
        }
        int[] picked = new int[count];
        for (int run = 0, at = 0; run < runs.length; at += runs[run], run += 2) {
            System.arraycopy(values, runs[run + 1], picked, at, runs[run]);
        }
        return picked;
    }
}
