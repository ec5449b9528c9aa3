package org.crisol.lab.fit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.crisol.align.LayoutProfile;
import org.crisol.align.model.ModelWeights;
import org.crisol.align.model.PairModel;
import org.crisol.kernel.Track;

/** Fits how a profile's columns are adjusted, once the rest of the model is fitted and with that held fixed. */
final class ProfileFitter {
    private static final int JOINS_IN_A_STEP = 4;
    private static final int MOST_JOINS_OF_A_FAMILY = 12;
    private static final int STEPS = 700;
    private static final double FIRST_RATE = 0.03;

    private final ModelWeights weights;
    private final PairModel model;
    private final double[] space = new double[1 << 22];

    ProfileFitter(ModelWeights weights) {
        this.weights = weights;
        model = new PairModel(weights);
    }

    /** Changes the weights' profile table in place. */
    void fit(List<Family> families) {
        SplittableRandom random = new SplittableRandom(1);
        Roughener roughener = new Roughener(families);
        List<TrainingJoin> joins = families.stream()
                .filter(family -> family.size() > 2)
                .flatMap(family -> Stream.of(family, roughener.roughen(family, random)))
                .flatMap(family ->
                        TrainingJoin.of(family, model, random).stream().limit(MOST_JOINS_OF_A_FAMILY))
                .toList();
        Adam adam = new Adam(weights, 0);
        for (int step = 0; step < STEPS; step++) {
            Gradient gradient = new Gradient(weights);
            for (int k = 0; k < JOINS_IN_A_STEP; k++) {
                add(joins.get(random.nextInt(joins.size())), gradient.table(ModelWeights.PROFILE));
            }
            adam.step(gradient, FIRST_RATE * (STEPS - step) / STEPS);
        }
    }

    /** Adds the derivatives of the join's log likelihood, and returns that. */
    double add(TrainingJoin join, double[][] gradient) {
        Track x = join.x().track(weights.table(ModelWeights.PROFILE));
        Track y = join.y().track(weights.table(ModelWeights.PROFILE));
        double[][] byX = new double[LayoutProfile.ADJUSTMENTS][x.length()];
        double[][] byY = new double[LayoutProfile.ADJUSTMENTS][y.length()];
        KnownMatches known = new KnownMatches(x, y, model.longGaps(), space);
        double logProbability =
                known.logProbability(join.partners(), new boolean[y.length()], (i, j, score, derivative) -> {
                    double context = 0;
                    for (int k = model.letters(); k < x.query().length - LayoutProfile.BIAS_FEATURES; k++) {
                        context += x.query()[k][i] * y.target()[k][j];
                    }
                    double letters = score - context - x.offset()[i] - y.offset()[j];
                    addMatch(byX, i, derivative, letters, context);
                    addMatch(byY, j, derivative, letters, context);
                });
        addColumns(join.x(), x, byX, known.byX, gradient);
        addColumns(join.y(), y, byY, known.byY, gradient);
        return logProbability;
    }

    private static void addMatch(
            double[][] byAdjustment, int column, double derivative, double letters, double context) {
        byAdjustment[LayoutProfile.LETTER_SCALE][column] += derivative * letters;
        byAdjustment[LayoutProfile.CONTEXT_SCALE][column] += derivative * context;
        byAdjustment[LayoutProfile.MATCH_BIAS][column] += derivative;
    }

    private static void addColumns(
            LayoutProfile profile, Track track, double[][] byAdjustment, TrackGradient byTrack, double[][] gradient) {
        for (int c = 0; c < track.length(); c++) {
            byAdjustment[LayoutProfile.SITE][c] = byTrack.site()[c + 1];
            byAdjustment[LayoutProfile.EDGE][c] = byTrack.edge()[c + 1];
            byAdjustment[LayoutProfile.EXTEND][c] =
                    track.extend()[c] < LayoutProfile.MOST_EXTEND ? byTrack.extend()[c] : 0;
            for (int adjustment = 0; adjustment < LayoutProfile.ADJUSTMENTS; adjustment++) {
                for (int trait = 0; trait < LayoutProfile.TRAITS; trait++) {
                    gradient[adjustment][trait] += byAdjustment[adjustment][c] * profile.traits()[c][trait];
                }
            }
        }
    }
}
