package org.crisol.plugin;

import java.util.Arrays;

/**
 * Pairs of sequences of codes: each of {@code a} with each of {@code b}, or only with the later ones.
 *
 * @param laterOnly whether {@code a[i]} meets only {@code b[i + 1]} onwards, as when a file is compared with itself
 */
public record PairSet(byte[][] a, byte[][] b, boolean laterOnly) {
    /** Every two of these, once. */
    public static PairSet within(byte[][] sequences) {
        return new PairSet(sequences, sequences, true);
    }

    public static PairSet between(byte[][] a, byte[][] b) {
        return new PairSet(a, b, false);
    }

    /** The first of b that {@code a[i]} meets. */
    public int firstPartner(int i) {
        return laterOnly ? i + 1 : 0;
    }

    public long count() {
        return laterOnly ? a.length * (a.length - 1L) / 2 : (long) a.length * b.length;
    }

    /** The cells of all the pairs' tables. */
    public double cells() {
        double[] residuesFrom = new double[b.length + 1];
        for (int j = b.length - 1; j >= 0; j--) {
            residuesFrom[j] = residuesFrom[j + 1] + b[j].length;
        }
        double cells = 0;
        for (int i = 0; i < a.length; i++) {
            cells += a[i].length * residuesFrom[firstPartner(i)];
        }
        return cells;
    }

    /** Room for a score for each pair: that of {@code a[i]} and {@code b[j]} at {@code [i][j − firstPartner(i)]}. */
    public long[][] newScores() {
        long[][] scores = new long[a.length][];
        Arrays.setAll(scores, i -> new long[b.length - firstPartner(i)]);
        return scores;
    }
}
