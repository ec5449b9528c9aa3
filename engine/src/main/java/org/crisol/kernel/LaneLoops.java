package org.crisol.kernel;

/**
 * The steps of {@link MatchOdds} and {@link LaneSweep} that treat all columns alike. Each is a short loop with one index
 * on all its arrays, which is what the JIT turns into vector code. None sums across lanes, so the vector width cannot
 * change a result. The launcher names this class, so that each loop is compiled once and not again in its callers.
 */
final class LaneLoops {
    private LaneLoops() {}

    static void addThree(float[] sums, float[] as, float a, float[] bs, float b, float[] cs, float c, int length) {
        for (int j = 0; j < length; j++) {
            sums[j] += a * as[j] + b * bs[j] + c * cs[j];
        }
    }

    static void toOdds(float[] scores, int length) {
        for (int j = 0; j < length; j++) {
            scores[j] = MatchOdds.odds(scores[j]);
        }
    }

    static void enter(float[] out, float[] ready, float[] entry, float factor, float floor, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = ready[j] + entry[j] * factor + floor;
        }
    }

    static void extendShort(float[] gap, float[] match, float[] site, float edge, float extend, int from, int to) {
        for (int j = from; j < to; j++) {
            gap[j] = (gap[j] + match[j] * site[j] * edge) * extend;
        }
    }

    static void extendLong(float[] gap, float[] match, float open, float extend, int from, int to) {
        for (int j = from; j < to; j++) {
            gap[j] = (gap[j] + match[j] * open) * extend;
        }
    }

    static void close(float[] out, float[] match, float[] shortGap, float edge, float[] longGap, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = match[j] + shortGap[j] * edge + longGap[j];
        }
    }

    static void multiply(float[] out, float[] as, float[] bs, float factor, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = as[j] * bs[j] * factor;
        }
    }

    static void mix(float[] out, float[] as, float a, float[] bs, float b, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = as[j] * a + bs[j] * b;
        }
    }

    static void addScaled(float[] sums, float[] terms, float factor, int from, int to) {
        for (int j = from; j < to; j++) {
            sums[j] += terms[j] * factor;
        }
    }

    static void scale(float[] values, float factor, float floor, int from, int to) {
        for (int j = from; j < to; j++) {
            values[j] = values[j] * factor + floor;
        }
    }
}
