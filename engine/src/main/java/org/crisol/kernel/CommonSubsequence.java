package org.crisol.kernel;

import java.util.Arrays;

/**
 * The length of the longest common subsequence of one sequence with others, 63 cells to a machine word. Unknown residues
 * match nothing. Each thread needs its own.
 */
public final class CommonSubsequence {
    /** The top bit of each word is left free to catch the carry. */
    private static final int BITS = 63;

    private static final long ALL = Long.MAX_VALUE;

    /** A strip is two words, which stay in registers. For each strip and code, the two words of places that hold it. */
    private final long[][] strips;

    private byte[] carries = new byte[0];

    /** For a sequence of codes from 0 to {@code unknown}. */
    public CommonSubsequence(byte[] codes, int unknown) {
        strips = new long[(codes.length + 2 * BITS - 1) / (2 * BITS)][2 * (unknown + 1)];
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] < unknown) {
                strips[i / (2 * BITS)][2 * codes[i] + i / BITS % 2] |= 1L << (i % BITS);
            }
        }
    }

    public int lengthWith(byte[] other) {
        if (carries.length < other.length) {
            carries = new byte[2 * other.length];
        }
        Arrays.fill(carries, 0, other.length, (byte) 0);
        int length = 0;
        for (long[] places : strips) {
            length += sweep(places, other, carries);
        }
        return length;
    }

    /** A bit is cleared at each place where the common subsequence grows by one. */
    private static int sweep(long[] places, byte[] other, byte[] carries) {
        long low = ALL;
        long high = ALL;
        for (int j = 0; j < other.length; j++) {
            int at = 2 * other[j];
            long hits = low & places[at];
            long sum = low + carries[j] + hits;
            low = (sum | (low - hits)) & ALL;
            hits = high & places[at + 1];
            sum = high + (sum >>> BITS) + hits;
            high = (sum | (high - hits)) & ALL;
            carries[j] = (byte) (sum >>> BITS);
        }
        return 2 * BITS - Long.bitCount(low) - Long.bitCount(high);
    }
}
