package org.crisol.lab.fit;

import org.crisol.kernel.LongGaps;
import org.crisol.kernel.MatchOdds;
import org.crisol.kernel.Track;

/**
 * The logarithm of the probability that two tracks are aligned through all their known matches, whatever is done with
 * the positions between, and its derivatives by the logarithms of the tracks' weights.
 */
final class KnownMatches {
    /** Takes the derivative by one match's score. */
    @FunctionalInterface
    interface ScoreGradient {
        void add(int i, int j, double score, double derivative);
    }

    final TrackGradient byX;
    final TrackGradient byY;
    final double[] byLongGaps = new double[3];

    private final Track x;
    private final Track y;
    private final float[][] odds;
    private final ExpectedCounts counts;

    KnownMatches(Track x, Track y, LongGaps gaps, double[] space) {
        this.x = x;
        this.y = y;
        byX = TrackGradient.zero(x.length());
        byY = TrackGradient.zero(y.length());
        odds = new float[x.length()][y.length()];
        for (int i = 0; i < x.length(); i++) {
            MatchOdds.fill(x, i, y, odds[i]);
        }
        counts = new ExpectedCounts(x, y, gaps, odds, space);
    }

    /** Call once. The arguments are as in {@link TrainingPair}. */
    double logProbability(int[] partners, boolean[] foreignInY, ScoreGradient byScore) {
        ExpectedCounts.MatchCounts matches = (i, j, count) -> {
            double base = Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(odds[i][j]))))));
            byScore.add(i, j, MatchOdds.POWER * (base - 1), count / base);
        };
        double logAll = counts.add(
                new ExpectedCounts.Box(0, 0, x.length(), y.length(), false, false),
                new ExpectedCounts.Sink(-1, byX, byY, byLongGaps, matches));
        for (int i = 0; i < x.length(); i++) {
            for (int j = 0; j < y.length(); j++) {
                if (partners[i] == TrainingPair.FOREIGN || foreignInY[j]) {
                    odds[i][j] = 0;
                }
            }
        }
        return addAgreeing(partners, new ExpectedCounts.Sink(1, byX, byY, byLongGaps, matches)) - logAll;
    }

    /** The alignments through all known matches are any choice of one from each box between them. */
    private double addAgreeing(int[] partners, ExpectedCounts.Sink sink) {
        double logTotal = 0;
        int top = 0;
        int left = 0;
        for (int i = 0; i < x.length(); i++) {
            int j = partners[i];
            if (j >= 0) {
                if (top == 0 || i > top || j > left) {
                    logTotal += counts.add(new ExpectedCounts.Box(top, left, i, j, top > 0, true), sink);
                }
                logTotal += StrictMath.log(odds[i][j]);
                sink.matches().add(i, j, 1);
                top = i + 1;
                left = j + 1;
            }
        }
        return logTotal + counts.add(new ExpectedCounts.Box(top, left, x.length(), y.length(), true, false), sink);
    }
}
