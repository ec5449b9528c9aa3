package org.crisol.align.profile;

import java.util.Arrays;
import org.crisol.seq.PairScoring;

/**
 * Aligns what lies between the columns that two profiles are known to share, by dynamic programming on a sum-of-pairs
 * score. Skipping columns costs by the share of the rows that fill them. Each thread needs its own.
 */
final class StretchAligner {
    /** The columns of a larger stretch are paired in order from its anchored end. */
    private static final long MOST_CELLS = 4_000_000;

    private static final float UNREACHABLE = -1e30f;
    /** Where nothing else decides, columns are shared, which keeps the alignment narrow. */
    private static final float SHARING_BONUS = 0.01f;

    private static final int FROM_ABOVE = 1;
    private static final int FROM_LEFT = 2;
    private static final int ABOVE_GOES_ON = 4;
    private static final int LEFT_GOES_ON = 8;

    private final int letters;
    private final float[][] substitution;
    private final float open;
    private final float extend;
    private byte[] moves = new byte[0];

    /** Columns of one profile, with shares taken among the rows that reach each; {@code to} is exclusive. */
    private record Span(Profile profile, int from, int to) {
        int length() {
            return to - from;
        }

        float filled(int index) {
            return profile.occupancy(from + index);
        }

        float share(int index, int code) {
            float share = profile.share(from + index, code);
            return share > 0 ? share / profile.covered(from + index) : 0;
        }

        /** 1 if a gap before a column is paid for, and 0 at the profile's two ends, where it is free. */
        float paying(int index) {
            return from + index == 0 || from + index == profile.width() ? 0 : 1;
        }
    }

    StretchAligner(PairScoring scoring) {
        letters = scoring.alphabet().size();
        substitution = new float[letters][letters];
        for (int a = 0; a < letters; a++) {
            for (int b = 0; b < letters; b++) {
                substitution[a][b] = scoring.pair(a, b);
            }
        }
        open = scoring.gapOpen() - scoring.gapExtend();
        extend = scoring.gapExtend();
    }

    /** Gives partners in b to more of a's columns, between those that have one. */
    void complete(Profile a, Profile b, int[] partners) {
        int fromA = 0;
        int fromB = 0;
        for (int column = 0; column <= partners.length; column++) {
            int partner = column < partners.length ? partners[column] : b.width();
            if (partner >= 0) {
                if (column > fromA && partner > fromB) {
                    align(new Span(a, fromA, column), new Span(b, fromB, partner), partners);
                }
                fromA = column + 1;
                fromB = partner + 1;
            }
        }
    }

    private void align(Span a, Span b, int[] partners) {
        if ((long) a.length() * b.length() > MOST_CELLS) {
            int paired = Math.min(a.length(), b.length());
            boolean leading = a.from == 0 && b.from == 0;
            for (int k = 0; k < paired; k++) {
                partners[leading ? a.to - 1 - k : a.from + k] = leading ? b.to - 1 - k : b.from + k;
            }
            return;
        }
        fill(a, b);
        int gap = 0;
        for (int i = a.length(), j = b.length(); i > 0 && j > 0; ) {
            int move = moves[(i - 1) * b.length() + j - 1];
            gap = gap == 0 ? move & (FROM_ABOVE | FROM_LEFT) : gap;
            if (gap == 0) {
                partners[a.from + --i] = b.from + --j;
            } else if (gap == FROM_ABOVE) {
                i--;
                gap = (move & ABOVE_GOES_ON) == 0 ? 0 : gap;
            } else {
                j--;
                gap = (move & LEFT_GOES_ON) == 0 ? 0 : gap;
            }
        }
    }

    private void fill(Span a, Span b) {
        int width = b.length();
        if (moves.length < a.length() * width) {
            moves = new byte[a.length() * width];
        }
        Sweep sweep = new Sweep(b, a.paying(0));
        float[][] scoresByLetter = scoresByLetter(b);
        float[] scores = new float[width];
        float skipped = 0;
        float fullest = 0;
        for (int i = 0; i < a.length(); i++) {
            Arrays.fill(scores, SHARING_BONUS);
            for (int code = 0; code < letters; code++) {
                addScaled(scores, scoresByLetter[code], a.share(i, code));
            }
            skipped += a.filled(i);
            fullest = Math.max(fullest, a.filled(i));
            sweep.row(
                    scores,
                    -b.paying(0) * (open * fullest + extend * skipped),
                    a.filled(i),
                    a.paying(i + 1),
                    i * width);
        }
    }

    private float[][] scoresByLetter(Span span) {
        float[][] scores = new float[letters][span.length()];
        for (int j = 0; j < span.length(); j++) {
            for (int code = 0; code < letters; code++) {
                float share = span.share(j, code);
                for (int other = 0; other < letters && share > 0; other++) {
                    scores[other][j] += share * substitution[code][other];
                }
            }
        }
        return scores;
    }

    private static void addScaled(float[] sums, float[] terms, float factor) {
        for (int j = 0; j < sums.length && factor > 0; j++) {
            sums[j] += factor * terms[j];
        }
    }

    /**
     * One row of the table. A gap is opened once in each row that fills any of the skipped columns, so each gap under
     * way remembers the fullest column that it has paid for.
     */
    private final class Sweep {
        private final float[] filled;
        private final float[] paying;
        private final float[] best;
        private final float[] above;
        private final float[] paidAbove;
        private float corner;

        Sweep(Span b, float payingA) {
            filled = new float[b.length()];
            paying = new float[b.length()];
            best = new float[b.length()];
            above = new float[b.length()];
            paidAbove = new float[b.length()];
            float skipped = 0;
            float fullest = 0;
            for (int j = 0; j < filled.length; j++) {
                filled[j] = b.filled(j);
                paying[j] = b.paying(j + 1);
                skipped += filled[j];
                fullest = Math.max(fullest, filled[j]);
                best[j] = -payingA * (open * fullest + extend * skipped);
                above[j] = UNREACHABLE;
            }
        }

        void row(float[] scores, float border, float filledA, float payingA, int at) {
            float diagonal = corner;
            corner = border;
            float previous = border;
            float left = UNREACHABLE;
            float paidLeft = 0;
            for (int j = 0; j < scores.length; j++) {
                int move = 0;
                float opened = best[j] - paying[j] * (open + extend) * filledA;
                float more = filledA > paidAbove[j] ? filledA - paidAbove[j] : 0;
                above[j] -= paying[j] * (open * more + extend * filledA);
                paidAbove[j] += more;
                if (opened > above[j]) {
                    above[j] = opened;
                    paidAbove[j] = filledA;
                } else {
                    move = ABOVE_GOES_ON;
                }
                opened = previous - payingA * (open + extend) * filled[j];
                more = filled[j] > paidLeft ? filled[j] - paidLeft : 0;
                left -= payingA * (open * more + extend * filled[j]);
                paidLeft += more;
                if (opened > left) {
                    left = opened;
                    paidLeft = filled[j];
                } else {
                    move |= LEFT_GOES_ON;
                }
                previous = diagonal + scores[j];
                if (above[j] > previous && above[j] >= left) {
                    previous = above[j];
                    move |= FROM_ABOVE;
                } else if (left > previous) {
                    previous = left;
                    move |= FROM_LEFT;
                }
                diagonal = best[j];
                best[j] = previous;
                moves[at + j] = (byte) move;
            }
        }
    }
}
