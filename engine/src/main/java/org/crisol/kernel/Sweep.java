package org.crisol.kernel;

/** One direction of the forward-backward algorithm, taken a row at a time. */
interface Sweep<S extends Sweep<S>> {
    /** An independent sweep in the same state. */
    S copy();

    /** Moves on to row i, whose odds are filled in, and keeps in it what the opposite sweep will need. */
    void advance(int i, KeptRow row);

    /** The base-2 logarithm of the weight of all alignments, once every row has been advanced over. */
    double log2Total();

    /**
     * Moves on to row i, which the opposite sweep has kept, and adds its posteriors from {@code cutoff} up.
     *
     * @return false if this sweep's numbers lack the range to be trusted
     */
    boolean meet(int i, KeptRow row, double log2Total, float cutoff, SparseMatrix.Builder posteriors);

    static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
