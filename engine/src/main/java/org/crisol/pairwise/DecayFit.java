package org.crisol.pairwise;

import java.util.Arrays;

/** The curve y = K·e^(−a·x) + C. */
public record DecayFit(double scale, double rate, double floor) {
    private static final double SLOWEST = 1e-3;
    private static final double FASTEST = 10;
    private static final int GRID = 40;
    private static final int ZOOMS = 8;

    /**
     * The least-squares fit to {@code ys[i]} at x = i + 1. For a given rate the other two constants have a closed form,
     * so only the rate is searched, on a grid that closes in.
     */
    public static DecayFit of(double[] ys) {
        double low = SLOWEST;
        double high = FASTEST;
        DecayFit best = withRate(low, ys);
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            double step = (high - low) / GRID;
            for (int point = 0; point <= GRID; point++) {
                DecayFit fit = withRate(low + point * step, ys);
                best = fit.squaredError(ys) < best.squaredError(ys) ? fit : best;
            }
            low = Math.max(SLOWEST, best.rate() - step);
            high = Math.min(FASTEST, best.rate() + step);
        }
        return best;
    }

    public double at(double x) {
        return scale * StrictMath.exp(-rate * x) + floor;
    }

    /** The share of the variance of {@code ys} that the curve explains, R². */
    public double explained(double[] ys) {
        return 1 - squaredError(ys) / new DecayFit(0, 0, mean(ys)).squaredError(ys);
    }

    private static DecayFit withRate(double rate, double[] ys) {
        double[] decays = new double[ys.length];
        Arrays.setAll(decays, i -> StrictMath.exp(-rate * (i + 1)));
        double meanDecay = mean(decays);
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < ys.length; i++) {
            covariance += (decays[i] - meanDecay) * ys[i];
            variance += (decays[i] - meanDecay) * (decays[i] - meanDecay);
        }
        double scale = covariance / variance;
        return new DecayFit(scale, rate, mean(ys) - scale * meanDecay);
    }

    private double squaredError(double[] ys) {
        double sum = 0;
        for (int i = 0; i < ys.length; i++) {
            double error = ys[i] - at(i + 1);
            sum += error * error;
        }
        return sum;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }
}
