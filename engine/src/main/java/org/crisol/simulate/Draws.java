package org.crisol.simulate;

import java.util.SplittableRandom;

/** Random numbers that are the same on every machine, because they use {@link StrictMath} alone. */
final class Draws {
    private final SplittableRandom random;

    Draws(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double uniform() {
        return random.nextDouble();
    }

    /** With mean 1. */
    double exponential() {
        return -StrictMath.log(1 - uniform());
    }

    double normal() {
        return Math.sqrt(2 * exponential()) * StrictMath.cos(2 * Math.PI * uniform());
    }

    /** With mean 1, by Marsaglia and Tsang's method. */
    double gamma(double shape) {
        double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        while (true) {
            double x = normal();
            double root = 1 + x / Math.sqrt(9 * d);
            double v = root * root * root;
            if (v > 0 && -exponential() < x * x / 2 + d - d * v + d * StrictMath.log(v)) {
                return d * v * (shape < 1 ? StrictMath.pow(uniform(), 1 / shape) : 1) / shape;
            }
        }
    }

    /** An index, given the running totals of the indices' weights. */
    int pick(double[] runningTotals) {
        double target = uniform() * runningTotals[runningTotals.length - 1];
        int index = 0;
        while (index < runningTotals.length - 1 && runningTotals[index] <= target) {
            index++;
        }
        return index;
    }

    static double[] runningTotals(double[] weights) {
        double[] totals = weights.clone();
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
        return totals;
    }
}
