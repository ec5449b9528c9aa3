package org.crisol.lab.fit;

import org.crisol.kernel.LongGaps;
import org.crisol.kernel.Track;

/**
 * How often each weight of the model is used, on average over a set of alignments: the derivative of the logarithm of
 * their total weight by the logarithm of that weight. A forward pass is followed by its own reverse-mode derivative.
 */
final class ExpectedCounts {
    /** Takes one match's expected count. */
    @FunctionalInterface
    interface MatchCounts {
        void add(int i, int j, double count);
    }

    /** Where the counts go, each multiplied by {@code sign}; {@code longGaps} is open, extend and both. */
    record Sink(double sign, TrackGradient x, TrackGradient y, double[] longGaps, MatchCounts matches) {}

    private static final int READY = 0;
    private static final int MATCH = 1;
    private static final int SHORT_X = 2;
    private static final int LONG_X = 3;
    private static final int SHORT_Y = 4;
    private static final int LONG_Y = 5;
    private static final int STATES = 6;
    private static final double NEGLIGIBLE = 1e-4;

    private final Track x;
    private final Track y;
    private final LongGaps gaps;
    private final float[][] odds;
    private final int stride;
    /** By boundary (i, j) and state, each row divided by its own scale. */
    private final double[] table;

    private final double[] logScale;

    /** Odds of 0 forbid a match; {@code space} is reused if it is large enough. */
    ExpectedCounts(Track x, Track y, LongGaps gaps, float[][] odds, double[] space) {
        this.x = x;
        this.y = y;
        this.gaps = gaps;
        this.odds = odds;
        stride = (y.length() + 1) * STATES;
        int size = (x.length() + 1) * stride;
        table = space.length >= size ? space : new double[size];
        logScale = new double[x.length() + 1];
    }

    /**
     * Sums over the alignments that lie within rows {@code top} to {@code bottom} and columns {@code left} to {@code
     * right}, all boundaries.
     *
     * @param anchoredStart whether they go on from a match that ends at (top, left), or start freely
     * @param anchoredEnd whether they lead into a match that starts at (bottom, right), or end freely
     */
    record Box(int top, int left, int bottom, int right, boolean anchoredStart, boolean anchoredEnd) {}

    /** Adds the counts within a box, and returns the logarithm of its total weight. */
    double add(Box box, Sink sink) {
        forward(box);
        double total = total(box);
        double logTotal = StrictMath.log(total) + logScale[box.bottom()];
        backward(box, total, sink);
        return logTotal;
    }

    private void forward(Box box) {
        logScale[box.top()] = 0;
        double peak = 1;
        for (int i = box.top(); i <= box.bottom(); i++) {
            if (i > box.top()) {
                logScale[i] = logScale[i - 1] + (peak > 1e30 ? StrictMath.log(1e30) : 0);
            }
            peak = forwardRow(box, i);
        }
    }

    private double forwardRow(Box box, int i) {
        boolean first = i == box.top();
        double down = first ? 0 : StrictMath.exp(logScale[i - 1] - logScale[i]);
        double entry = entry(box, i);
        double edgeAbove = first ? 0 : x.edge()[i - 1];
        double extendX = first ? 0 : x.extend()[i - 1] * down;
        double peak = 0;
        double inShort = 0;
        double inLong = 0;
        for (int j = box.left(), at = i * stride + j * STATES; j <= box.right(); j++, at += STATES) {
            double match = first && j == box.left() && box.anchoredStart() ? 1 : 0;
            double shortX = 0;
            double longX = 0;
            if (!first) {
                int above = at - stride;
                match = j > box.left() ? table[above - STATES + READY] * odds[i - 1][j - 1] * down : 0;
                shortX = (table[above + SHORT_X] + table[above + MATCH] * y.site()[j] * edgeAbove) * extendX;
                longX = (table[above + LONG_X] + table[above + MATCH] * gaps.open()) * gaps.extend() * down;
            }
            double ready = match + shortX * x.edge()[i] + longX + inShort * y.edge()[j] + inLong;
            table[at + MATCH] = match;
            table[at + SHORT_X] = shortX;
            table[at + LONG_X] = longX;
            table[at + SHORT_Y] = inShort;
            table[at + LONG_Y] = inLong;
            if (j < y.length()) {
                ready += entry * y.head()[j];
                inShort = (inShort + match * y.edge()[j] * x.site()[i]) * y.extend()[j];
                inLong = (inLong + match * gaps.open() + longX * gaps.both()) * gaps.extend();
            }
            table[at + READY] = ready;
            peak = ready > peak ? ready : peak;
        }
        return peak;
    }

    private double entry(Box box, int i) {
        return box.anchoredStart() || i == x.length() ? 0 : x.head()[i] * StrictMath.exp(-logScale[i]);
    }

    private double exit(Box box, int i) {
        return box.anchoredEnd() || i == 0 ? 0 : x.tail()[i - 1] * StrictMath.exp(logScale[i] - logScale[box.bottom()]);
    }

    private double total(Box box) {
        if (box.anchoredEnd()) {
            return table[box.bottom() * stride + box.right() * STATES + READY];
        }
        double total = 0;
        for (int i = box.top(); i <= box.bottom(); i++) {
            double exit = exit(box, i);
            for (int j = Math.max(1, box.left()); j <= box.right(); j++) {
                total += table[i * stride + j * STATES + MATCH] * exit * y.tail()[j - 1];
            }
        }
        return total;
    }

    private void backward(Box box, double total, Sink sink) {
        // What the row below passes up, by column: to the ready weight, to the short gap and to the long gap.
        double[][] below = new double[3][y.length() + 2];
        if (box.anchoredEnd()) {
            below[0][box.right()] = sink.sign() / total;
        }
        for (int i = box.bottom(); i >= box.top(); i--) {
            backwardRow(box, i, exit(box, i) * sink.sign() / total, below, sink);
        }
    }

    private void backwardRow(Box box, int i, double exit, double[][] below, Sink sink) {
        double down = i == box.top() ? 0 : StrictMath.exp(logScale[i - 1] - logScale[i]);
        double entry = entry(box, i);
        double extendX = i == box.top() ? 0 : x.extend()[i - 1] * down;
        double edgeX = x.edge()[i];
        double siteX = x.site()[i];
        double toShort = 0;
        double toLong = 0;
        double passed = 0;
        for (int j = box.right(), at = i * stride + j * STATES; j >= box.left(); j--, at -= STATES) {
            double match = table[at + MATCH];
            double ready = below[0][j];
            double ending = j > 0 ? exit * y.tail()[j - 1] : 0;
            double openX = below[1][j] * y.site()[j] * edgeX;
            double openY = toShort * y.edge()[j] * siteX;
            double openLong = (below[2][j] + toLong) * gaps.open();
            double byMatch = ready + ending + openX + openY + openLong;
            double byShortX = ready * edgeX + below[1][j];
            double byLongX = ready + below[2][j] + toLong * gaps.both();
            double byShortY = ready * y.edge()[j] + toShort;
            double byLongY = ready + toLong;
            double visits = match * byMatch + table[at + SHORT_X] * byShortX + table[at + SHORT_Y] * byShortY;
            double longVisits = table[at + LONG_X] * byLongX + table[at + LONG_Y] * byLongY;
            sink.longGaps()[1] += longVisits;
            sink.longGaps()[2] += table[at + LONG_X] * toLong * gaps.both();
            if (Math.abs(visits + ready * entry) > NEGLIGIBLE * 1e-3) {
                sink.longGaps()[0] += match * openLong;
                sink.x().site()[i] += match * openY;
                sink.y().site()[j] += match * openX;
                sink.x().edge()[i] += match * openX + table[at + SHORT_X] * ready * edgeX;
                sink.y().edge()[j] += match * openY + table[at + SHORT_Y] * ready * y.edge()[j];
                if (entry > 0 && j < y.length()) {
                    sink.x().head()[i] += ready * entry * y.head()[j];
                    sink.y().head()[j] += ready * entry * y.head()[j];
                }
                if (i > 0 && j > 0) {
                    sink.x().extend()[i - 1] += table[at + SHORT_X] * byShortX;
                    sink.y().extend()[j - 1] += table[at + SHORT_Y] * byShortY;
                    sink.x().tail()[i - 1] += match * ending;
                    sink.y().tail()[j - 1] += match * ending;
                }
                if (i > box.top() && Math.abs(match * byMatch) > NEGLIGIBLE) {
                    sink.matches().add(i - 1, j - 1, match * byMatch);
                }
            }
            below[0][j] = passed;
            passed = i > box.top() && j > box.left() ? byMatch * odds[i - 1][j - 1] * down : 0;
            below[1][j] = byShortX * extendX;
            below[2][j] = byLongX * gaps.extend() * down;
            toShort = j > 0 ? byShortY * y.extend()[j - 1] : 0;
            toLong = byLongY * gaps.extend();
        }
    }
}
