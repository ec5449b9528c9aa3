package org.crisol.search;

import java.util.SplittableRandom;

/** The test by which annealing and harmony search may take a worse candidate. */
final class Metropolis {
    private Metropolis() {}

    /** Always for a gain, and for a loss with odds e^(gain / temperature). */
    static boolean accepts(double gain, double temperature, SplittableRandom random) {
        return gain >= 0 || random.nextDouble() < StrictMath.exp(gain / temperature);
    }
}
