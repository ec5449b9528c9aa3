package org.crisol.lab.fit;

import org.crisol.align.model.PairModel;
import org.crisol.kernel.MatchOdds;
import org.crisol.kernel.Track;

/**
 * The logarithm of the probability that the model aligns a pair as the reference does, whatever it does with the
 * residues that the reference leaves open, and the derivatives of that by the model's weights.
 */
final class PairLikelihood {
    private final PairModel model;
    private final Gradient gradient;
    private final double[] space;

    PairLikelihood(PairModel model, Gradient gradient, double[] space) {
        this.model = model;
        this.gradient = gradient;
        this.space = space;
    }

    /** Adds {@code weight} times the derivatives to the gradient. The hidden units come from the caller, for dropout. */
    double add(TrainingPair pair, float[][] hiddenX, float[][] hiddenY, float[] unitScales, double weight) {
        float[][] outputsX = model.network().outputs(pair.x(), scaled(hiddenX, unitScales));
        float[][] outputsY = model.network().outputs(pair.y(), scaled(hiddenY, unitScales));
        Track x = model.track(pair.x(), outputsX);
        Track y = model.track(pair.y(), outputsY);
        float[][] odds = new float[x.length()][y.length()];
        for (int i = 0; i < x.length(); i++) {
            MatchOdds.fill(x, i, y, odds[i]);
        }
        double[][] byOutputX = new double[outputsX.length][x.length()];
        double[][] byOutputY = new double[outputsY.length][y.length()];
        ExpectedCounts.MatchCounts matches = (i, j, count) -> {
            double byScore = count / sixtyFourthRoot(odds[i][j]);
            gradient.addSubstitution(pair.x()[i], pair.y()[j], byScore);
            byOutputX[PairModel.MATCH_BIAS][i] += byScore;
            byOutputY[PairModel.MATCH_BIAS][j] += byScore;
            for (int k = PairModel.CONTEXT; k < outputsX.length; k++) {
                byOutputX[k][i] += byScore * outputsY[k][j];
                byOutputY[k][j] += byScore * outputsX[k][i];
            }
        };
        TrackGradient byX = TrackGradient.zero(x.length());
        TrackGradient byY = TrackGradient.zero(y.length());
        double[] byLongGaps = new double[3];
        ExpectedCounts counts = new ExpectedCounts(x, y, model.longGaps(), odds, space);
        double logAll = counts.add(
                new ExpectedCounts.Box(0, 0, x.length(), y.length(), false, false),
                new ExpectedCounts.Sink(-weight, byX, byY, byLongGaps, matches));
        forbidForeign(pair, odds);
        double logAgreeing =
                addAgreeing(pair, odds, counts, new ExpectedCounts.Sink(weight, byX, byY, byLongGaps, matches));
        gradient.addLongGaps(byLongGaps);
        gradient.addSequence(pair.x(), hiddenX, unitScales, byOutputX, byX);
        gradient.addSequence(pair.y(), hiddenY, unitScales, byOutputY, byY);
        return logAgreeing - logAll;
    }

    /** The alignments through all known pairs are any choice of one from each box between them. */
    private static double addAgreeing(
            TrainingPair pair, float[][] odds, ExpectedCounts counts, ExpectedCounts.Sink sink) {
        double logTotal = 0;
        int top = 0;
        int left = 0;
        for (int i = 0; i < pair.x().length; i++) {
            int j = pair.partners()[i];
            if (j >= 0) {
                if (top == 0 || i > top || j > left) {
                    logTotal += counts.add(new ExpectedCounts.Box(top, left, i, j, top > 0, true), sink);
                }
                logTotal += StrictMath.log(odds[i][j]);
                sink.matches().add(i, j, sink.sign());
                top = i + 1;
                left = j + 1;
            }
        }
        return logTotal
                + counts.add(new ExpectedCounts.Box(top, left, pair.x().length, pair.y().length, true, false), sink);
    }

    private static void forbidForeign(TrainingPair pair, float[][] odds) {
        if (Boolean.getBoolean("latent")) {
            return;
        } // KNOB
        for (int i = 0; i < odds.length; i++) {
            for (int j = 0; j < odds[i].length; j++) {
                if (pair.partners()[i] == TrainingPair.FOREIGN || pair.foreignInY()[j]) {
                    odds[i][j] = 0;
                }
            }
        }
    }

    private static double sixtyFourthRoot(double value) {
        return Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(value))))));
    }

    private static float[][] scaled(float[][] hidden, float[] unitScales) {
        float[][] scaled = new float[hidden.length][hidden[0].length];
        for (int unit = 0; unit < hidden.length; unit++) {
            for (int i = 0; i < scaled[unit].length; i++) {
                scaled[unit][i] = hidden[unit][i] * unitScales[unit];
            }
        }
        return scaled;
    }
}
