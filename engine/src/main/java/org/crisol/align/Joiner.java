package org.crisol.align;

import org.crisol.kernel.HeaviestChain;
import org.crisol.kernel.SparseMatrix;

/**
 * Joins two layouts so that the expected number of correctly aligned residue pairs is greatest, each weighted by its
 * sequences and by the {@link Prevalence} of its columns. Safe to share.
 */
public final class Joiner {
    /** The table of column pairs is filled a strip at a time, small enough to stay in the cache. */
    private static final int STRIP_CELLS = 1 << 16;

    private final PosteriorLibrary library;
    private final Kinship kinship;

    /** By column, the weight of the members that have a residue there, and the mean prevalence of those residues. */
    private record Columns(float[] fill, float[] prevalence) {
        void add(int[] columns, float weight, float[] prevalenceOfResidues) {
            for (int i = 0; i < columns.length; i++) {
                fill[columns[i]] += weight;
                prevalence[columns[i]] += weight * prevalenceOfResidues[i];
            }
        }
    }

    public Joiner(PosteriorLibrary library, Kinship kinship) {
        this.library = library;
        this.kinship = kinship;
    }

    /** Joins by the posteriors of all pairs with a member on each side. */
    public Layout join(Layout left, Layout right) {
        return join(left, right, SparseMatrix.empty(left.width(), right.width()));
    }

    /** Joins by those, and by the posteriors of the two sides' columns, which count as much as all pairs together. */
    public Layout join(Layout left, Layout right, SparseMatrix columnPosteriors) {
        HeaviestChain chain = new HeaviestChain(left.width(), right.width());
        Columns leftColumns = weigh(left);
        Columns rightColumns = weigh(right);
        int stripRows = Math.max(1, Math.min(left.width(), STRIP_CELLS / Math.max(1, right.width())));
        float[][] strip = new float[stripRows][right.width()];
        int[] nextResidue = new int[left.size()];
        for (int top = 0; top < left.width(); top += stripRows) {
            addPairs(left, right, nextResidue, top, strip);
            for (int row = top; row < Math.min(left.width(), top + stripRows); row++) {
                float[] cells = strip[row - top];
                for (int entry = columnPosteriors.start(row); entry < columnPosteriors.end(row); entry++) {
                    int column = columnPosteriors.column(entry);
                    cells[column] +=
                            leftColumns.fill[row] * rightColumns.fill[column] * columnPosteriors.probability(entry);
                }
                drain(cells, row, leftColumns.prevalence[row], rightColumns.prevalence, chain);
            }
        }
        return left.join(right, Leftovers.pairUp(chain.partners(), right.width()));
    }

    private Columns weigh(Layout layout) {
        Columns sums = new Columns(new float[layout.width()], new float[layout.width()]);
        for (int member = 0; member < layout.size(); member++) {
            int sequence = layout.members()[member];
            sums.add(layout.columns()[member], kinship.weight(sequence), kinship.prevalence(sequence));
        }
        for (int column = 0; column < layout.width(); column++) {
            sums.prevalence[column] /= sums.fill[column];
        }
        return sums;
    }

    private void addPairs(Layout left, Layout right, int[] nextResidue, int top, float[][] strip) {
        for (int a = 0; a < left.size(); a++) {
            int[] rows = left.columns()[a];
            int from = nextResidue[a];
            while (nextResidue[a] < rows.length && rows[nextResidue[a]] < top + strip.length) {
                nextResidue[a]++;
            }
            for (int b = 0; b < right.size() && from < nextResidue[a]; b++) {
                SparseMatrix pair = library.pair(left.members()[a], right.members()[b]);
                float weight = kinship.weight(left.members()[a]) * kinship.weight(right.members()[b]);
                int[] columns = right.columns()[b];
                for (int i = from; i < nextResidue[a]; i++) {
                    float[] cells = strip[rows[i] - top];
                    for (int entry = pair.start(i); entry < pair.end(i); entry++) {
                        cells[columns[pair.column(entry)]] += weight * pair.probability(entry);
                    }
                }
            }
        }
    }

    private static void drain(float[] cells, int row, float rowFactor, float[] columnFactors, HeaviestChain chain) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] > 0) {
                chain.add(row, column, cells[column] * rowFactor * columnFactors[column]);
                cells[column] = 0;
            }
        }
    }
}
