package org.crisol.pairwise;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.seq.Alphabet;

/**
 * Filipowicz and Messeguer's experiment on the cost of k: how many k-tuples a random DNA sequence shares with a mutated
 * copy of itself, for each k from 1 to {@code longestK}.
 */
public record KTupleStudy(int length, int longestK, int trials) {
    /** The hits at one mutation rate; those of k are at index k − 1. */
    public record Series(double mutationRate, double[] means, double[] deviations, DecayFit fit) {}

    /** Every rate draws the same sequences from one seed, so the series differ by their mutations alone. */
    public Series run(double mutationRate, long seed, Context context) {
        long[] seeds = new SplittableRandom(seed).longs(trials).toArray();
        Reporter.Progress progress = context.reporter().start("Trials", trials);
        List<long[]> hits = context.workers().map(trials, trial -> {
            long[] counts = trial(mutationRate, new SplittableRandom(seeds[trial]));
            progress.advance(1);
            return counts;
        });
        double[] means = new double[longestK];
        double[] deviations = new double[longestK];
        for (int index = 0; index < longestK; index++) {
            for (long[] counts : hits) {
                means[index] += (double) counts[index];
            }
            means[index] /= trials;
            for (long[] counts : hits) {
                deviations[index] += (counts[index] - means[index]) * (counts[index] - means[index]);
            }
            deviations[index] = Math.sqrt(deviations[index] / (trials - 1));
        }
        return new Series(mutationRate, means, deviations, DecayFit.of(means));
    }

    /** The mean that theory gives: chance hits off the main diagonal, and on it the words that no mutation struck. */
    public double expectedHits(int k, double mutationRate) {
        double words = Math.max(0, length - k + 1);
        return words * (words - 1) / StrictMath.pow(4, k) + words * StrictMath.pow(1 - mutationRate, k);
    }

    private long[] trial(double mutationRate, SplittableRandom random) {
        byte[] original = new byte[length];
        byte[] copy = new byte[length];
        for (int i = 0; i < length; i++) {
            original[i] = (byte) random.nextInt(4);
            int other = (original[i] + 1 + random.nextInt(3)) % 4;
            copy[i] = random.nextDouble() < mutationRate ? (byte) other : original[i];
        }
        long[] hits = new long[longestK];
        Arrays.setAll(hits, index -> new KTupleIndex(original, new KTuples(Alphabet.DNA, index + 1)).countHits(copy));
        return hits;
    }
}
