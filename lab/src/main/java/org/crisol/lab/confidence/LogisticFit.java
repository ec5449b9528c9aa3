package org.crisol.lab.confidence;

import java.util.Arrays;
import java.util.List;
import org.crisol.score.Calibration;
import org.crisol.score.PairEvidence;

/** Weighted logistic regression by Newton's method. */
final class LogisticFit {
    private static final int STEPS = 12;

    /** One observation. */
    static final class Example {
        private final double[] features;
        private final boolean right;
        private final double weight;

        Example(double[] features, boolean right, double weight) {
            this.features = features;
            this.right = right;
            this.weight = weight;
        }

        Example scaled(double factor) {
            return new Example(features, right, weight * factor);
        }
    }

    private LogisticFit() {}

    static Calibration fit(List<Example> examples) {
        int size = PairEvidence.FEATURES.size();
        double[] weights = new double[size];
        for (int step = 0; step < STEPS; step++) {
            Calibration current = calibration(weights);
            // The Hessian, with the gradient as one more column.
            double[][] system = new double[size][size + 1];
            for (Example example : examples) {
                double predicted = current.probability(example.features);
                for (int row = 0; row < size; row++) {
                    double pull = example.weight * example.features[row];
                    for (int column = 0; column < size; column++) {
                        system[row][column] += pull * predicted * (1 - predicted) * example.features[column];
                    }
                    system[row][size] += pull * ((example.right ? 1 : 0) - predicted);
                }
            }
            eliminate(system);
            Arrays.setAll(weights, k -> weights[k] + system[k][size] / system[k][k]);
        }
        return calibration(weights);
    }

    /** Gauss-Jordan elimination, which needs no pivoting as the Hessian is positive definite. */
    private static void eliminate(double[][] system) {
        for (int pivot = 0; pivot < system.length; pivot++) {
            for (int row = 0; row < system.length; row++) {
                double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
                for (int column = 0; column < system[row].length; column++) {
                    system[row][column] -= factor * system[pivot][column];
                }
            }
        }
    }

    private static Calibration calibration(double[] weights) {
        return new Calibration(Arrays.stream(weights).boxed().toList());
    }
}
