package org.crisol.align;

import org.crisol.kernel.HeaviestChain;
import org.crisol.kernel.SparseMatrix;

/** Joins two layouts so that the expected number of correctly aligned residue pairs is greatest. */
public final class Joiner {
    /** The table of column pairs is filled a strip at a time, small enough to stay in the cache. */
    private static final int STRIP_CELLS = 1 << 17;

    private final PosteriorLibrary library;
    private final Kinship kinship;
    private final float weightPower = Knob.f("jw", 1);
    private final float relPower = Knob.f("jrel", 0);
    private final int fill = Knob.i("fill", 1);

    public Joiner(PosteriorLibrary library, Kinship kinship) {
        this.library = library;
        this.kinship = kinship;
    }

    public Layout join(Layout left, Layout right) {
        HeaviestChain chain = new HeaviestChain(left.width(), right.width());
        int stripRows = Math.max(1, Math.min(left.width(), STRIP_CELLS / Math.max(1, right.width())));
        float[][] strip = new float[stripRows][right.width()];
        int[] nextResidue = new int[left.size()];
        for (int top = 0; top < left.width(); top += stripRows) {
            for (int a = 0; a < left.size(); a++) {
                int[] columns = left.columns()[a];
                int from = nextResidue[a];
                while (nextResidue[a] < columns.length && columns[nextResidue[a]] < top + stripRows) {
                    nextResidue[a]++;
                }
                for (int b = 0; b < right.size() && from < nextResidue[a]; b++) {
                    int x = left.members()[a];
                    int y = right.members()[b];
                    float weight = (float) (Math.pow(kinship.weight(x) * kinship.weight(y), weightPower)
                            * Math.pow(kinship.reliability(x, y) + 0.01, relPower));
                    add(library.pair(x, y), weight, from, nextResidue[a], columns, top, right.columns()[b], strip);
                }
            }
            for (int row = 0; row < stripRows; row++) {
                drain(strip[row], top + row, chain);
            }
        }
        int[] partners = chain.partners();
        if (fill > 0) {
            fillIn(partners, right.width());
        }
        return left.join(right, partners);
    }

    /** Pairs up the columns that nothing speaks for, next to the nearest match, which keeps the alignment narrow. */
    static void fillIn(int[] partners, int otherWidth) {
        int first = 0;
        while (first < partners.length && partners[first] < 0) {
            first++;
        }
        for (int row = first - 1; first < partners.length && row >= 0 && partners[row + 1] > 0; row--) {
            partners[row] = partners[row + 1] - 1;
        }
        int row = first < partners.length ? first : 0;
        int column = first < partners.length ? partners[first] : 0;
        while (row < partners.length) {
            int nextRow = row;
            while (nextRow < partners.length && partners[nextRow] < 0) {
                nextRow++;
            }
            int nextColumn = nextRow < partners.length ? partners[nextRow] : otherWidth;
            int paired = Math.min(nextRow - row, nextColumn - column);
            int fromLeft = nextRow < partners.length ? (paired + 1) / 2 : paired;
            for (int k = 0; k < paired; k++) {
                if (k < fromLeft) {
                    partners[row + k] = column + k;
                } else {
                    partners[nextRow - paired + k] = nextColumn - paired + k;
                }
            }
            row = nextRow + 1;
            column = nextColumn + 1;
        }
    }

    private static void add(
            SparseMatrix pair, float weight, int from, int to, int[] rows, int top, int[] columns, float[][] strip) {
        for (int i = from; i < to; i++) {
            float[] row = strip[rows[i] - top];
            for (int entry = pair.start(i); entry < pair.end(i); entry++) {
                row[columns[pair.column(entry)]] += weight * pair.probability(entry);
            }
        }
    }

    private static void drain(float[] cells, int row, HeaviestChain chain) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] > 0) {
                chain.add(row, column, cells[column]);
                cells[column] = 0;
            }
        }
    }
}
