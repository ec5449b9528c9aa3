package org.crisol.kernel;

/** One direction of the forward-backward algorithm, taken a row at a time. */
interface Sweep<S extends Sweep<S>> {
    /** The number mantissa · 2^exponent, which may be far too large for a double. */
    record Weight(double mantissa, int exponent) {}

    /** An independent sweep in the same state. */
    S copy();

    /** Moves on to row i, whose odds are filled in, and keeps in it what the opposite sweep will need. */
    void advance(int i, KeptRow row);

    /** The weight of all alignments, once every row has been advanced over. */
    Weight total();

    /**
     * Moves on to row i, which the opposite sweep has kept, and adds its posteriors from {@code cutoff} up.
     *
     * @return false if this sweep's numbers lack the range to be trusted
     */
    boolean meet(int i, KeptRow row, Weight total, float cutoff, SparseMatrix.Builder posteriors);
}
