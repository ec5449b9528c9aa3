package org.crisol.simulate;

import org.crisol.seq.Alphabet;

/**
 * How sequences change along a branch.
 *
 * @param gammaShape the shape of the gamma distribution of the sites' rates, or 0 for equal rates
 * @param indelRate insertions and deletions, half of each, per substitution
 * @param indelExponent an indel has length k with odds proportional to k to the minus this
 */
public record Evolution(
        SubstitutionModel substitutions, double gammaShape, double indelRate, double indelExponent, int longestIndel) {

    /** The defaults of {@code crisol simulate}. */
    public static Evolution typical(Alphabet alphabet) {
        SubstitutionModel model =
                alphabet.isNucleotide() ? SubstitutionModel.hky(alphabet, 2, 0.5) : SubstitutionModel.lg();
        return new Evolution(model, 1, 0.05, 1.7, 30);
    }

    public Evolution withIndelRate(double rate) {
        return new Evolution(substitutions, gammaShape, rate, indelExponent, longestIndel);
    }
}
