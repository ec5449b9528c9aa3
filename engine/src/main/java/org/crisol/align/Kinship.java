package org.crisol.align;

import org.crisol.kernel.SparseMatrix;
import org.crisol.plugin.Workers;
import org.crisol.tree.GuideTree;
import org.crisol.tree.Linkage;

/** How the sequences stand to each other, as their direct posteriors show it. */
public final class Kinship {
    /** The expected share of the shorter sequence that is aligned correctly. */
    private final float[][] reliability;
    /** The expected share of the shorter sequence that faces an identical residue. */
    private final float[][] identity;

    private final float[][] distance;
    private final float[] weights;

    private Kinship(int size) {
        reliability = new float[size][size];
        identity = new float[size][size];
        distance = new float[size][size];
        weights = new float[size];
    }

    public static Kinship of(PosteriorLibrary library, PairAligner aligner, Workers workers) {
        Kinship kinship = new Kinship(library.size());
        workers.forEach(library.size(), a -> {
            for (int b = 0; b < a; b++) {
                kinship.measure(a, b, library.pair(a, b), aligner.codes(a), aligner.codes(b));
            }
        });
        float from = Knob.f("wfrom", 0.3);
        float power = Knob.f("wpow", 1);
        for (int a = 0; a < library.size(); a++) {
            float copies = 1;
            for (int b = 0; b < library.size(); b++) {
                float shared = Math.min(1, (float) library.length(b) / Math.max(1, library.length(a)));
                copies += Math.max(0, (kinship.identity[a][b] - from) / (1 - from)) * shared;
            }
            kinship.weights[a] = (float) StrictMath.pow(copies, -power);
        }
        return kinship;
    }

    private void measure(int a, int b, SparseMatrix pair, byte[] codesA, byte[] codesB) {
        float correct = 0;
        float identical = 0;
        for (int i = 0; i < pair.rows(); i++) {
            for (int entry = pair.start(i); entry < pair.end(i); entry++) {
                float probability = pair.probability(entry);
                correct += probability * probability;
                identical += codesA[i] == codesB[pair.column(entry)] ? probability : 0;
            }
        }
        float shorter = Math.max(1, Math.min(codesA.length, codesB.length));
        float longer = Math.max(1, Math.max(codesA.length, codesB.length));
        reliability[a][b] = correct / shorter;
        reliability[b][a] = correct / shorter;
        identity[a][b] = identical / shorter;
        identity[b][a] = identical / shorter;
        float idShare = Knob.f("tid", 0);
        distance[a][b] = 1
                - (idShare * identical + (1 - idShare) * correct) / (shorter + Knob.f("tlong", 0.5) * (longer - shorter));
        distance[b][a] = distance[a][b];
    }

    float reliability(int a, int b) {
        return reliability[a][b];
    }

    float identity(int a, int b) {
        return identity[a][b];
    }

    /** Near 1 for a sequence with no close relative, and 1/n for each of n copies. */
    public float weight(int sequence) {
        return weights[sequence];
    }

    public GuideTree guideTree() {
        return Linkage.of(distance, Knob.f("single", 0.8));
    }
}
