package org.crisol.kernel;

/** One direction of the forward-backward algorithm, taken a row at a time. */
interface Sweep<S extends Sweep<S>> {
    /** The number mantissa · 2^exponent, which may be far too large for a double. */
    record Weight(double mantissa, int exponent) {}

    /** An independent sweep in the same state. */
    S copy();

    /** Going backward, moves on to row i, whose odds are filled in, and keeps what the forward sweep will need. */
    void advance(int i, KeptRow row);

    /** The weight of all alignments, once every row has been advanced over. */
    Weight total();

    /**
     * Going forward, moves on to row i, which the backward sweep has kept, and adds its posteriors from {@code cutoff} up.
     *
     * @return false if this sweep's numbers lack the range to be trusted
     */
    boolean meet(int i, KeptRow row, Weight total, float cutoff, SparseMatrix.Builder posteriors);
}
