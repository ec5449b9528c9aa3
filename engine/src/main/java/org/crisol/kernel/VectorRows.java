package org.crisol.kernel;

/**
 * The inner loops that need the JDK's Vector API, behind an interface so that nothing else depends on that incubating
 * module. {@link VectorSupport} loads them. Arrays hold one vector after another.
 */
public interface VectorRows {
    /** How many rows of a table one call of a 16-bit loop fills. A fourth would not fit in AVX2's registers. */
    int ROWS_AT_ONCE = 3;

    // The vectors in the `ends` of stripedRow.
    int DIAGONAL = 0;
    int CARRY = 1;
    int ACROSS = 2;
    int PEAK = 3;

    int shortLanes();

    int intLanes();

    /**
     * Fills the rows after {@code row} of one local table in each lane, and raises {@code peak} to their best score.
     *
     * @param pairs for each of the rows, its residue's score in each column
     * @param best the last row's scores, to be replaced; the first vector is column 0
     * @param down the score of a gap that runs down into the next row, likewise
     */
    void localRows(
            short[][] pairs, int row, short[] best, short[] down, int end, short[] peak, short open, short extend);

    /**
     * As {@link #localRows}, with no floor and with gaps that cost nothing to extend.
     *
     * @param left column 0, one value for each row
     * @param right gets the last column, one vector for each row
     */
    void tiltedRows(
            short[][] pairs, int row, short[] best, short[] down, int end, short[] left, short[] right, short open);

    /**
     * Fills one row of a table whose columns are dealt to the lanes in blocks. Gaps that come from an earlier lane are
     * left out; the next call adds them from {@link #CARRY} as it reads the row.
     */
    void stripedRow(int[] pairs, int[] best, int[] down, int[] ends, int open, int extend, int floor);
}
