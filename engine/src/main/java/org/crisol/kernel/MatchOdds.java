package org.crisol.kernel;

import java.util.Arrays;

/** The weights of one row's matches. Every loop here has one index on all its arrays, so that the JIT vectorises it. */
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
        int length = y.length();
        float[][] query = x.query();
        float[][] target = y.target();
        Arrays.fill(row, 0, length, x.offset()[i]);
        int first = nextUsed(query, i, 0);
        while (first < query.length) {
            int second = nextUsed(query, i, first + 1);
            int third = nextUsed(query, i, second + 1);
            if (third < query.length) {
                add(
                        row,
                        length,
                        query[first][i],
                        target[first],
                        query[second][i],
                        target[second],
                        query[third][i],
                        target[third]);
                first = nextUsed(query, i, third + 1);
            } else {
                add(row, length, query[first][i], target[first]);
                first = second;
            }
        }
        toOdds(row, length);
    }

    private static int nextUsed(float[][] query, int position, int from) {
        int feature = from;
        while (feature < query.length && query[feature][position] == 0) {
            feature++;
        }
        return feature;
    }

    private static void add(float[] row, int length, float a, float[] as, float b, float[] bs, float c, float[] cs) {
        for (int j = 0; j < length; j++) {
            row[j] += a * as[j] + b * bs[j] + c * cs[j];
        }
    }

    private static void add(float[] row, int length, float a, float[] as) {
        for (int j = 0; j < length; j++) {
            row[j] += a * as[j];
        }
    }

    private static void toOdds(float[] row, int length) {
        for (int j = 0; j < length; j++) {
            row[j] = odds(row[j]);
        }
    }
}
