package org.crisol.align.rna;

/**
 * The Boltzmann weight of each loop that one RNA can form. The free energies, in kcal/mol, are a coarse form of the
 * nearest-neighbour model of Turner and Mathews: a stack depends on its two pairs, and any other loop on its size and
 * closing pairs only.
 */
final class Loops {
    static final int LEAST_HAIRPIN = 3;
    /** Any loop with a branch may be weighed as a junction; those with at most this many bases also as what they are. */
    static final int MOST_INTERIOR = 8;

    private static final double RT = 0.616;
    private static final int NO_PAIR = -1;
    /** By the codes of A, C, G, U and N on each side: CG, GC, GU, UG, AU and UA are 0 to 5. */
    private static final int[][] PAIR = {
        {-1, -1, -1, 4, -1}, {-1, -1, 0, -1, -1}, {-1, 1, -1, 2, -1}, {5, -1, 3, -1, -1}, {-1, -1, -1, -1, -1}
    };
    /** By the outer pair, and the inner one read from its far side. */
    private static final double[][] STACK_ENERGY = {
        {-2.4, -3.3, -2.1, -1.4, -2.1, -2.1},
        {-3.3, -3.4, -2.5, -1.5, -2.2, -2.4},
        {-2.1, -2.5, 1.3, -0.5, -1.4, -1.3},
        {-1.4, -1.5, -0.5, 0.3, -0.6, -1.0},
        {-2.1, -2.2, -1.4, -0.6, -1.1, -0.9},
        {-2.1, -2.4, -1.3, -1.0, -0.9, -1.3}
    };

    private static final double[][] STACK = new double[STACK_ENERGY.length][STACK_ENERGY.length];
    private static final double[][] INTERIOR = new double[MOST_INTERIOR + 1][MOST_INTERIOR + 1];
    private static final double WEAK_END = weight(0.6);
    private static final double JUNCTION = weight(4.0);
    private static final double BRANCH = weight(-0.3);
    private static final double OUTERMOST = weight(-0.7);

    static {
        for (int outer = 0; outer < STACK.length; outer++) {
            for (int inner = 0; inner < STACK.length; inner++) {
                STACK[outer][inner] = weight(STACK_ENERGY[outer][inner]);
            }
        }
        for (int left = 0; left <= MOST_INTERIOR; left++) {
            for (int right = 0; right <= MOST_INTERIOR; right++) {
                INTERIOR[left][right] = weight(interiorEnergy(left, right));
            }
        }
    }

    private final byte[] codes;
    private final double[] hairpins;

    /** For pairs that are fewer than {@code span} positions apart. */
    Loops(byte[] codes, int span) {
        this.codes = codes;
        hairpins = new double[span];
        for (int size = LEAST_HAIRPIN; size < span; size++) {
            hairpins[size] = weight(hairpinEnergy(size));
        }
    }

    boolean canPair(int i, int j) {
        return PAIR[codes[i]][codes[j]] != NO_PAIR;
    }

    double hairpin(int i, int j) {
        return hairpins[j - i - 1] * end(i, j);
    }

    /** The stack, bulge or interior loop between the pair (i, j) and the pair (k, l) within it. */
    double between(int i, int j, int k, int l) {
        int unpaired = k - i + j - l - 2;
        return INTERIOR[k - i - 1][j - l - 1]
                * (unpaired <= 1 ? STACK[PAIR[codes[i]][codes[j]]][PAIR[codes[l]][codes[k]]] : end(i, j) * end(k, l));
    }

    /** The pair closes a loop that has one or more branches. */
    double junction(int i, int j) {
        return JUNCTION * end(i, j);
    }

    double branch(int i, int j) {
        return BRANCH * end(i, j);
    }

    /** No other pair encloses this one. */
    double outermost(int i, int j) {
        return OUTERMOST * end(i, j);
    }

    /** Helices that end in an AU or GU pair fray. */
    private double end(int i, int j) {
        return PAIR[codes[i]][codes[j]] < 2 ? 1 : WEAK_END;
    }

    private static double hairpinEnergy(int size) {
        return size == LEAST_HAIRPIN ? 5.4 : 4.0 + 1.08 * StrictMath.log(size / 4.0);
    }

    private static double interiorEnergy(int left, int right) {
        int size = left + right;
        if (size <= 1) {
            return 3.8 * size;
        }
        return left == 0 || right == 0 ? 2 + 0.4 * size : 0.4 + 0.15 * size + 0.6 * Math.abs(left - right);
    }

    private static double weight(double energy) {
        return StrictMath.exp(-energy / RT);
    }
}
