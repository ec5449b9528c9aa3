package org.crisol.kernel;

import java.util.Arrays;

/**
 * One side of a tile of an alignment table. Index 0 is the corner where the side starts.
 *
 * @param best each cell's best score
 * @param inGap each cell's best score within a gap that crosses this side
 */
public record Border(int[] best, int[] inGap) {
    /** Below any real score, with room left to subtract from it. */
    public static final int UNREACHABLE = -(1 << 30);

    /** The table's own top or left side. */
    static Border outer(int length, PathEnd start, int open, int extend) {
        int[] best = new int[length + 1];
        for (int i = 1; start == PathEnd.CORNER && i <= length; i++) {
            best[i] = -open - (i - 1) * extend;
        }
        int[] inGap = new int[length + 1];
        Arrays.fill(inGap, UNREACHABLE);
        return new Border(best, inGap);
    }

    /** A copy of the cells {@code from} to {@code to}, both included. */
    Border slice(int from, int to) {
        return new Border(Arrays.copyOfRange(best, from, to + 1), Arrays.copyOfRange(inGap, from, to + 1));
    }

    Border copy() {
        return slice(0, length());
    }

    int length() {
        return best.length - 1;
    }
}
