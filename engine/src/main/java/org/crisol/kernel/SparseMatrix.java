package org.crisol.kernel;

import java.util.Arrays;

/**
 * The probabilities that residue i of one sequence matches residue j of another, for the cells where they matter.
 * Immutable. A row's entries run from {@link #start} to {@link #end} in rising column order. Each entry is packed into
 * one int, so probabilities are rounded to about 0.00003.
 */
public final class SparseMatrix {
    private static final int PROBABILITY_BITS = 14;
    private static final int CERTAIN = (1 << PROBABILITY_BITS) - 1;

    /** The most rows or columns that a matrix can have. */
    public static final int MAX_SIZE = 1 << (Integer.SIZE - PROBABILITY_BITS);

    private final int columns;
    private final int[] starts;
    private final int[] entries;

    private SparseMatrix(int columns, int[] starts, int[] entries) {
        this.columns = columns;
        this.starts = starts;
        this.entries = entries;
    }

    /** A matrix with no entries. */
    public static SparseMatrix empty(int rows, int columns) {
        return new Builder().begin(rows, columns).build();
    }

    public int rows() {
        return starts.length - 1;
    }

    public int columns() {
        return columns;
    }

    /** The number of entries. */
    public int size() {
        return entries.length;
    }

    /** A row's first entry; {@code start(rows())} is {@link #size()}. */
    public int start(int row) {
        return starts[row];
    }

    /** One past a row's last entry. */
    public int end(int row) {
        return starts[row + 1];
    }

    public int column(int entry) {
        return entries[entry] >>> PROBABILITY_BITS;
    }

    public float probability(int entry) {
        return (entries[entry] & CERTAIN) * (1f / CERTAIN);
    }

    /** A cell's probability, or 0 if it has no entry. */
    public float get(int row, int column) {
        for (int entry = start(row); entry < end(row); entry++) {
            if (column(entry) == column) {
                return probability(entry);
            }
        }
        return 0;
    }

    public SparseMatrix transpose() {
        int[] next = new int[columns + 1];
        for (int entry : entries) {
            next[entry >>> PROBABILITY_BITS]++;
        }
        for (int column = 1; column <= columns; column++) {
            next[column] += next[column - 1];
        }
        int[] turned = new int[entries.length];
        for (int row = rows() - 1, entry = entries.length - 1; entry >= 0; entry--) {
            while (entry < starts[row]) {
                row--;
            }
            turned[--next[column(entry)]] = row << PROBABILITY_BITS | (entries[entry] & CERTAIN);
        }
        return new SparseMatrix(rows(), next, turned);
    }

    /** Fills matrices row by row. One builder can make many, one after another. */
    public static final class Builder {
        private int[] starts = {0};
        private int[] entries = new int[1024];
        private int columns;
        private int row;
        private int size;

        /** Starts a matrix, dropping whatever was added before. */
        public Builder begin(int rowCount, int columnCount) {
            if (Math.max(rowCount, columnCount) > MAX_SIZE) {
                throw new IllegalArgumentException("a sparse matrix cannot be " + rowCount + " by " + columnCount);
            }
            starts = new int[rowCount + 1];
            columns = columnCount;
            row = 0;
            size = 0;
            return this;
        }

        /** Adds to the current row, to the right of its other entries. */
        public void add(int column, float probability) {
            if (size == entries.length) {
                entries = Arrays.copyOf(entries, 2 * size);
            }
            entries[size++] = column << PROBABILITY_BITS | Math.min(CERTAIN, (int) (probability * CERTAIN + 0.5f));
        }

        public void endRow() {
            starts[++row] = size;
        }

        /** The matrix; rows that were not ended are empty. */
        public SparseMatrix build() {
            Arrays.fill(starts, row + 1, starts.length, size);
            return new SparseMatrix(columns, starts, Arrays.copyOf(entries, size));
        }
    }
}
