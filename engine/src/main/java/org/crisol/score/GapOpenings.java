package org.crisol.score;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The number of gaps in the projections of all pairs of rows, each times its two rows' weights. */
final class GapOpenings implements Term.OfRowPair {
    private final double[] weights;

    GapOpenings(double[] weights) {
        this.weights = weights;
    }

    @Override
    public double of(int a, int[] columnsOfA, int b, int[] columnsOfB) {
        int gaps = 0;
        int previous = 0;
        for (int i = 0, j = 0; i < columnsOfA.length || j < columnsOfB.length; ) {
            int ahead = i == columnsOfA.length
                    ? 1
                    : j == columnsOfB.length ? -1 : Integer.compare(columnsOfA[i], columnsOfB[j]);
            gaps += ahead != 0 && ahead != previous ? 1 : 0;
            previous = ahead;
            i += ahead <= 0 ? 1 : 0;
            j += ahead >= 0 ? 1 : 0;
        }
        return weights[a] * weights[b] * gaps;
    }

    @Override
    public double sum(Placement placement) {
        return Arrays.stream(byColumn(placement)).sum();
    }

    /**
     * The gaps that open in each column, without visiting pairs. Where row a has a gap and row b a residue, their
     * projection opens a gap unless b's last residue was later than a's. So the rows are kept in the order of their
     * last residues, latest first, which a column upsets only by moving its own rows to the front.
     */
    double[] byColumn(Grid grid) {
        int size = grid.size();
        int[] order = IntStream.range(0, size).toArray();
        int[] nextOrder = new int[size];
        int[] lastColumn = new int[size];
        Arrays.fill(lastColumn, -1);
        long[][] residues = new long[Grid.STRIP / Long.SIZE][size];
        boolean[] filled = new boolean[size];
        double[] openings = new double[grid.width()];
        for (int column = 0; column < openings.length; column++) {
            if (column % Grid.STRIP == 0) {
                markResidues(grid, column, residues);
            }
            long[] bits = residues[column % Grid.STRIP / Long.SIZE];
            int depth = 0;
            for (int row = 0; row < size; row++) {
                filled[row] = (bits[row] >>> (column % Long.SIZE) & 1) != 0;
                depth += filled[row] ? 1 : 0;
            }
            openings[column] = openings(order, lastColumn, filled);
            int front = 0;
            int back = depth;
            for (int row : order) {
                nextOrder[filled[row] ? front++ : back++] = row;
                lastColumn[row] = filled[row] ? column : lastColumn[row];
            }
            System.arraycopy(nextOrder, 0, order, 0, size);
        }
        return openings;
    }

    /** For each 64 columns of a strip and each row, a bit for each residue. */
    private static void markResidues(Grid grid, int from, long[][] residues) {
        byte[] symbols = new byte[Math.min(Grid.STRIP, grid.width() - from)];
        for (int row = 0; row < grid.size(); row++) {
            grid.read(row, from, from + symbols.length, symbols);
            for (int word = 0; word < residues.length; word++) {
                long bits = 0;
                for (int k = word * Long.SIZE; k < Math.min(symbols.length, (word + 1) * Long.SIZE); k++) {
                    bits |= (symbols[k] == Symbols.GAP ? 0L : 1L) << (k % Long.SIZE);
                }
                residues[word][row] = bits;
            }
        }
    }

    private double openings(int[] order, int[] lastColumn, boolean[] filled) {
        double openings = 0;
        double gapsSoFar = 0;
        int k = 0;
        while (k < order.length) {
            double residuesInTie = 0;
            for (int last = lastColumn[order[k]]; k < order.length && lastColumn[order[k]] == last; k++) {
                if (filled[order[k]]) {
                    residuesInTie += weights[order[k]];
                } else {
                    gapsSoFar += weights[order[k]];
                }
            }
            openings += residuesInTie * gapsSoFar;
        }
        return openings;
    }
}
