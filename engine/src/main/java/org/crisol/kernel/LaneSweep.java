package org.crisol.kernel;

/**
 * The tuned sweep: sums the weights of partial alignments row by row, in floats that share one power of two for each
 * row. The model reads the same from either end, so this is both the forward and the backward algorithm.
 *
 * <p>Each step is a short loop with one index on all its arrays, which is what the JIT turns into vector code. Only the
 * gaps along a row are a scalar recurrence. No step sums across lanes, so the vector width cannot change a result.
 */
final class LaneSweep implements Sweep<LaneSweep> {
    /** Rows peak near 2^42 and never fall under the floor, so a product of two cells neither overflows nor goes slow. */
    private static final int PEAK_EXPONENT = 42;

    private static final float FLOOR = 0x1p-54f;
    private static final int ROWS_BETWEEN_RESCALING = 4;
    /** With more than this for each unit of a product, the floor could add a visible probability. */
    private static final double SAFE_UNIT = 0x1p-14;

    private final Direction x;
    private final Direction y;
    private final LongGaps gaps;
    private final int width;

    private final float[] ready;
    private final float[] match;
    private final float[] shortGap;
    private final float[] longGap;
    private final float[] ended;
    private final float[] closed;
    private final float[] shortOpened;
    private final float[] longOpened;
    private int exponent = -PEAK_EXPONENT;

    LaneSweep(Direction x, Direction y, LongGaps gaps) {
        this.x = x;
        this.y = y;
        this.gaps = gaps;
        width = y.length();
        ready = new float[width];
        match = new float[width];
        shortGap = new float[width];
        longGap = new float[width];
        ended = new float[width];
        closed = new float[width];
        shortOpened = new float[width];
        longOpened = new float[width];
    }

    @Override
    public LaneSweep copy() {
        LaneSweep copy = new LaneSweep(x, y, gaps);
        System.arraycopy(ready, 0, copy.ready, 0, width);
        System.arraycopy(match, 0, copy.match, 0, width);
        System.arraycopy(shortGap, 0, copy.shortGap, 0, width);
        System.arraycopy(longGap, 0, copy.longGap, 0, width);
        System.arraycopy(ended, 0, copy.ended, 0, width);
        copy.exponent = exponent;
        return copy;
    }

    @Override
    public void advance(int i, KeptRow row) {
        step(i, row.odds, row.ready);
        row.exponent = exponent;
        addScaled(ended, match, x.exit()[i], width);
    }

    @Override
    public Weight total() {
        double total = 0;
        for (int j = 0; j < width; j++) {
            total += (double) ended[j] * y.exit()[j];
        }
        return new Weight(total, exponent);
    }

    @Override
    public boolean meet(int i, KeptRow row, Weight total, float cutoff, SparseMatrix.Builder posteriors) {
        step(i, row.odds, closed);
        double unit = Math.scalb(1 / total.mantissa(), exponent + row.exponent - total.exponent());
        return unit < SAFE_UNIT && collect(match, row.ready, width, (float) (cutoff / unit), unit, posteriors);
    }

    private static boolean collect(
            float[] one, float[] other, int width, float least, double unit, SparseMatrix.Builder out) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
            float product = one[j] * other[j];
            if (product >= least) {
                sum += product * unit;
                out.add(j, (float) (product * unit));
            }
        }
        out.endRow();
        return sum < 1.01;
    }

    /** Moves on to row i, and leaves in {@code entering} the weight that reaches each of its matches. */
    private void step(int i, float[] odds, float[] entering) {
        if (i % ROWS_BETWEEN_RESCALING == 0) {
            rescale();
        }
        float entry = Math.scalb(x.entry()[i], -exponent);
        enter(entering, ready, y.entry(), entry < FLOOR ? 0 : entry, width);
        extendShort(shortGap, match, y.siteAfter(), x.edgeBefore()[i], x.extend()[i], width);
        extendLong(longGap, match, gaps.open(), gaps.extend(), width);
        multiply(match, entering, odds, 1, width);
        close(closed, match, shortGap, x.edgeAfter()[i], longGap, width);
        multiply(shortOpened, match, y.edgeAfter(), x.siteAfter()[i], width);
        mix(longOpened, match, gaps.open(), longGap, gaps.both(), width);
        if (y.step() > 0) {
            carryRight();
        } else {
            carryLeft();
        }
    }

    /** Two columns a turn, because each turn must wait for the one before. */
    private void carryRight() {
        float[] extend = y.extend();
        float[] edge = y.edgeAfter();
        float longExtend = gaps.extend();
        float longExtendTwice = longExtend * longExtend;
        float inShort = 0;
        float inLong = 0;
        int j = 0;
        for (; j < width - 2; j += 2) {
            float shortOpen = shortOpened[j] * extend[j + 1];
            float longOpen = longOpened[j] * longExtend;
            ready[j + 1] = closed[j] + inShort * edge[j] + inLong;
            ready[j + 2] = closed[j + 1] + (inShort * extend[j + 1] + shortOpen) * edge[j + 1] + (inLong * longExtend + longOpen);
            inShort = inShort * (extend[j + 1] * extend[j + 2]) + (shortOpen + shortOpened[j + 1]) * extend[j + 2];
            inLong = inLong * longExtendTwice + (longOpen + longOpened[j + 1]) * longExtend;
        }
        if (j < width - 1) {
            ready[j + 1] = closed[j] + inShort * edge[j] + inLong;
        }
    }

    private void carryLeft() {
        float[] extend = y.extend();
        float[] edge = y.edgeAfter();
        float longExtend = gaps.extend();
        float longExtendTwice = longExtend * longExtend;
        float inShort = 0;
        float inLong = 0;
        int j = width - 1;
        for (; j > 1; j -= 2) {
            float shortOpen = shortOpened[j] * extend[j - 1];
            float longOpen = longOpened[j] * longExtend;
            ready[j - 1] = closed[j] + inShort * edge[j] + inLong;
            ready[j - 2] = closed[j - 1] + (inShort * extend[j - 1] + shortOpen) * edge[j - 1] + (inLong * longExtend + longOpen);
            inShort = inShort * (extend[j - 1] * extend[j - 2]) + (shortOpen + shortOpened[j - 1]) * extend[j - 2];
            inLong = inLong * longExtendTwice + (longOpen + longOpened[j - 1]) * longExtend;
        }
        if (j > 0) {
            ready[j - 1] = closed[j] + inShort * edge[j] + inLong;
        }
    }

    /** Long gaps carry a peak along its row, so every eighth cell is enough to find its size. */
    private void rescale() {
        float peak = 0;
        for (int j = y.first() + y.step() * ((width - 1) % 8); j >= 0 && j < width; j += 8 * y.step()) {
            peak = Math.max(peak, ready[j]);
        }
        int excess = Math.getExponent(peak) - (PEAK_EXPONENT - 6);
        if (excess > 4 || (excess < -4 && exponent + excess > -PEAK_EXPONENT)) {
            float factor = Math.scalb(1f, -excess);
            for (float[] state : new float[][] {ready, match, shortGap, longGap, ended}) {
                scale(state, factor, width);
            }
            exponent += excess;
        }
    }

    private static void enter(float[] out, float[] ready, float[] entry, float factor, int width) {
        for (int j = 0; j < width; j++) {
            out[j] = ready[j] + entry[j] * factor + FLOOR;
        }
    }

    private static void extendShort(float[] gap, float[] match, float[] site, float edge, float extend, int width) {
        for (int j = 0; j < width; j++) {
            gap[j] = (gap[j] + match[j] * site[j] * edge) * extend;
        }
    }

    private static void extendLong(float[] gap, float[] match, float open, float extend, int width) {
        for (int j = 0; j < width; j++) {
            gap[j] = (gap[j] + match[j] * open) * extend;
        }
    }

    private static void close(float[] out, float[] match, float[] shortGap, float edge, float[] longGap, int width) {
        for (int j = 0; j < width; j++) {
            out[j] = match[j] + shortGap[j] * edge + longGap[j];
        }
    }

    private static void multiply(float[] out, float[] as, float[] bs, float factor, int width) {
        for (int j = 0; j < width; j++) {
            out[j] = as[j] * bs[j] * factor;
        }
    }

    private static void mix(float[] out, float[] as, float a, float[] bs, float b, int width) {
        for (int j = 0; j < width; j++) {
            out[j] = as[j] * a + bs[j] * b;
        }
    }

    private static void addScaled(float[] sum, float[] terms, float factor, int width) {
        for (int j = 0; j < width; j++) {
            sum[j] += terms[j] * factor;
        }
    }

    /** The floor keeps cells that are no longer fed from decaying into slow subnormal numbers. */
    private static void scale(float[] state, float factor, int width) {
        for (int j = 0; j < width; j++) {
            state[j] = state[j] * factor + FLOOR * FLOOR;
        }
    }
}
