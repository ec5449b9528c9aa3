package org.crisol.lab.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.crisol.align.model.ModelWeights;
import org.crisol.align.model.PairModel;

/** The derivatives of the objective by each of a model's weights, in tables of the same names and shapes. */
final class Gradient {
    private final ModelWeights weights;
    private final Map<String, double[][]> tables = new LinkedHashMap<>();
    /** By offset in the window, letter and hidden unit; shared out to the traits and the window at the end. */
    private final double[][][] byStimulus;

    Gradient(ModelWeights weights) {
        this.weights = weights;
        weights.tables().forEach((name, table) -> tables.put(name, new double[table.length][table[0].length]));
        double[][] traits = table(ModelWeights.TRAITS);
        double[][] window = table(ModelWeights.WINDOW);
        byStimulus = new double[window.length / traits[0].length][traits.length][window[0].length];
    }

    double[][] table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }

    /** The table is symmetric, so its two cells for a pair of letters are one weight. */
    void addSubstitution(int a, int b, double derivative) {
        double[][] substitution = table(ModelWeights.SUBSTITUTION);
        substitution[a][b] += derivative;
        substitution[b][a] = substitution[a][b];
    }

    void addLongGaps(double[] derivatives) {
        Arrays.setAll(table(ModelWeights.LONG_GAPS)[0], k -> table(ModelWeights.LONG_GAPS)[0][k] + derivatives[k]);
    }

    /** Carries the derivatives by one sequence's outputs and track back through the network. */
    void addSequence(byte[] codes, float[][] hidden, float[] unitScales, double[][] byOutput, TrackGradient byTrack) {
        double[][] flanks = table(ModelWeights.FLANKS);
        for (int i = 0; i < codes.length; i++) {
            byOutput[PairModel.SITE][i] = byTrack.site()[i + 1];
            byOutput[PairModel.EDGE][i] = byTrack.edge()[i + 1];
            byOutput[PairModel.EXTEND][i] = byTrack.extend()[i];
            addFlank(flanks[0], i, byTrack.head()[i]);
            addFlank(flanks[1], codes.length - 1 - i, byTrack.tail()[i]);
            addWindow(codes, i, throughOutputs(codes[i], i, hidden, unitScales, byOutput));
        }
    }

    private static void addFlank(double[] knots, int residues, double derivative) {
        float knot = PairModel.knotOf(residues, knots.length);
        int below = Math.min((int) knot, knots.length - 2);
        knots[below] += derivative * (below + 1 - knot);
        knots[below + 1] += derivative * (knot - below);
    }

    /** Returns the derivatives by the hidden units' inputs. */
    private double[] throughOutputs(int letter, int i, float[][] hidden, float[] unitScales, double[][] byOutput) {
        float[][] output = weights.table(ModelWeights.OUTPUT);
        double[][] byWeight = table(ModelWeights.OUTPUT);
        double[][] byOwn = table(ModelWeights.OWN);
        double[] active = new double[hidden.length];
        Arrays.setAll(active, unit -> hidden[unit][i] * unitScales[unit]);
        double[] byUnit = new double[hidden.length];
        for (int k = 0; k < output.length; k++) {
            double derivative = byOutput[k][i];
            byOwn[k][letter] += derivative;
            byWeight[k][hidden.length] += derivative;
            for (int unit = 0; unit < hidden.length; unit++) {
                byWeight[k][unit] += derivative * active[unit];
                byUnit[unit] += derivative * output[k][unit];
            }
        }
        for (int unit = 0; unit < hidden.length; unit++) {
            double slack = 1 - Math.abs(hidden[unit][i]);
            byUnit[unit] *= unitScales[unit] * slack * slack;
        }
        return byUnit;
    }

    private void addWindow(byte[] codes, int i, double[] byUnit) {
        double[][] window = table(ModelWeights.WINDOW);
        add(window[window.length - 1], byUnit);
        int pastTheEnd = byStimulus[0].length - 1;
        for (int offset = 0, at = i - byStimulus.length / 2; offset < byStimulus.length; offset++, at++) {
            add(byStimulus[offset][at < 0 || at >= codes.length ? pastTheEnd : codes[at]], byUnit);
        }
    }

    /** Call once, after the last pair. */
    void finish() {
        float[][] traits = weights.table(ModelWeights.TRAITS);
        float[][] window = weights.table(ModelWeights.WINDOW);
        double[][] byTraits = table(ModelWeights.TRAITS);
        double[][] byWindow = table(ModelWeights.WINDOW);
        for (int row = 0; row < window.length - 1; row++) {
            int trait = row % traits[0].length;
            for (int letter = 0; letter < traits.length; letter++) {
                double[] byUnit = byStimulus[row / traits[0].length][letter];
                for (int unit = 0; unit < byUnit.length; unit++) {
                    byTraits[letter][trait] += byUnit[unit] * window[row][unit];
                    byWindow[row][unit] += byUnit[unit] * traits[letter][trait];
                }
            }
        }
    }

    private static void add(double[] sums, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += terms[i];
        }
    }
}
