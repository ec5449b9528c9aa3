package org.crisol.align.rna;

import org.crisol.kernel.SparseMatrix;

/**
 * The probability of each base pair of one RNA, over all its nested structures, by McCaskill's inside and outside
 * sums. Pairs reach only so far, which keeps the time linear in the length.
 */
final class Folding {
    private static final int SPAN = 120;
    static final float CUTOFF = 0.01f;
    private static final double NEGLIGIBLE = 1e-7;

    private final int span;
    private final Loops loops;
    private final int length;
    /** By i and j − i, the weight of all structures that the pair (i, j) closes. */
    private final double[][] closed;
    /** By i and j − i, the weight of all ways to fill i to j of a junction with one or more branches. */
    private final double[][] branched;
    /** By i, the weight of all structures from i on, over that of all from i + 1 on. */
    private final double[] growth;
    /** The derivatives of the logarithm of the total weight by the two tables. */
    private final double[][] byClosed;

    private final double[][] byBranched;

    private Folding(byte[] codes, int mostSpan) {
        length = codes.length;
        span = Math.min(mostSpan, length);
        loops = new Loops(codes, span);
        closed = new double[length][span];
        branched = new double[length + 1][span];
        growth = new double[length];
        byClosed = new double[length][span];
        byBranched = new double[length + 1][span];
    }

    /** A row for each pair's first base, and a column for its second. */
    static SparseMatrix pairs(byte[] codes) {
        return pairs(codes, SPAN);
    }

    static SparseMatrix pairs(byte[] codes, int span) {
        Folding folding = new Folding(codes, span);
        for (int i = codes.length - 1; i >= 0; i--) {
            folding.inside(i);
        }
        return folding.outside();
    }

    private int reach(int i) {
        return Math.min(span, length - i);
    }

    private void inside(int i) {
        int reach = reach(i);
        System.arraycopy(branched[i + 1], 0, branched[i], 1, reach - 1);
        growth[i] = 1;
        double skipped = 1;
        for (int d = 1; d < reach; d++) {
            int j = i + d;
            skipped /= growth[j];
            if (d > Loops.LEAST_HAIRPIN && loops.canPair(i, j)) {
                closed[i][d] = close(i, j);
                growth[i] += closed[i][d] * loops.outermost(i, j) * skipped;
                double branch = closed[i][d] * loops.branch(i, j);
                double[] row = branched[i];
                double[] rest = branched[j + 1];
                row[d] += branch;
                for (int e = d + 1; e < reach; e++) {
                    row[e] += branch * (1 + rest[e - d - 1]);
                }
            }
        }
    }

    private double close(int i, int j) {
        double weight = loops.hairpin(i, j) + loops.junction(i, j) * branched[i + 1][j - i - 2];
        for (int k = i + 1; k <= i + 1 + Loops.MOST_INTERIOR; k++) {
            for (int l = j - 1; l > k && k - i + j - l - 2 <= Loops.MOST_INTERIOR; l--) {
                if (closed[k][l - k] > 0) {
                    weight += closed[k][l - k] * loops.between(i, j, k, l);
                }
            }
        }
        return weight;
    }

    private SparseMatrix outside() {
        SparseMatrix.Builder pairs = new SparseMatrix.Builder().begin(length, length);
        // By position, the probability that no pair from an earlier one reaches it or beyond.
        double[] free = new double[length + 1];
        free[0] = 1;
        for (int i = 0; i < length; i++) {
            double onward = free[i] / growth[i];
            free[i + 1] += onward;
            for (int d = 1; d < reach(i); d++) {
                int j = i + d;
                onward /= growth[j];
                byBranched[i + 1][d - 1] += byBranched[i][d];
                if (closed[i][d] > 0) {
                    free[j + 1] += onward * loops.outermost(i, j) * closed[i][d];
                    byClosed[i][d] += onward * loops.outermost(i, j) + asBranch(i, j);
                    double probability = closed[i][d] * byClosed[i][d];
                    if (probability > NEGLIGIBLE) {
                        open(i, j);
                    }
                    if (probability >= CUTOFF) {
                        pairs.add(j, (float) probability);
                    }
                }
            }
            pairs.endRow();
        }
        return pairs.build();
    }

    /** The derivative by a pair as the first branch of a stretch, which also passes on that by the stretch's rest. */
    private double asBranch(int i, int j) {
        int d = j - i;
        double branch = closed[i][d] * loops.branch(i, j);
        double[] byRow = byBranched[i];
        double[] rest = branched[j + 1];
        double[] byRest = byBranched[j + 1];
        double derivative = byRow[d];
        for (int e = d + 1, reach = reach(i); e < reach; e++) {
            derivative += byRow[e] * (1 + rest[e - d - 1]);
            byRest[e - d - 1] += byRow[e] * branch;
        }
        return derivative * loops.branch(i, j);
    }

    /** The reverse of {@link #close}. */
    private void open(int i, int j) {
        double derivative = byClosed[i][j - i];
        byBranched[i + 1][j - i - 2] += derivative * loops.junction(i, j);
        for (int k = i + 1; k <= i + 1 + Loops.MOST_INTERIOR; k++) {
            for (int l = j - 1; l > k && k - i + j - l - 2 <= Loops.MOST_INTERIOR; l--) {
                if (closed[k][l - k] > 0) {
                    byClosed[k][l - k] += derivative * loops.between(i, j, k, l);
                }
            }
        }
    }
}
