package org.crisol.kernel;

import java.util.Arrays;

/** The weights of one row's matches. */
public final class MatchOdds {
    /** The power in {@link #odds}. */
    public static final int POWER = 64;

    private MatchOdds() {}

    /** (1 + score/64)^64: close to the exponential, but six multiplications that round alike on every machine. */
    public static float odds(float score) {
        float odds = 1 + score * (1f / POWER);
        odds *= odds;
        odds *= odds;
        odds *= odds;
        odds *= odds;
        odds *= odds;
        return odds * odds;
    }

    /** Fills {@code row[j]} with the weight of matching position i of x to position j of y. */
    public static void fill(Track x, int i, Track y, float[] row) {
        float[][] query = x.query();
        float[][] target = y.target();
        int last = query.length - 1;
        Arrays.fill(row, 0, y.length(), x.offset()[i]);
        int first = nextUsed(query, i, 0);
        while (first <= last) {
            int second = nextUsed(query, i, first + 1);
            int third = nextUsed(query, i, second + 1);
            // One pass with a zero factor costs less than two passes.
            float b = second <= last ? query[second][i] : 0;
            float c = third <= last ? query[third][i] : 0;
            float[] bs = target[Math.min(second, last)];
            float[] cs = target[Math.min(third, last)];
            LaneLoops.addThree(row, target[first], query[first][i], bs, b, cs, c, y.length());
            first = nextUsed(query, i, third + 1);
        }
        LaneLoops.toOdds(row, y.length());
    }

    private static int nextUsed(float[][] query, int position, int from) {
        int feature = from;
        while (feature < query.length && query[feature][position] == 0) {
            feature++;
        }
        return feature;
    }
}
