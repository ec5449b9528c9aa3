package org.crisol.align.rna;

import java.util.List;
import org.crisol.kernel.SparseMatrix;

/** The likely base pairs of an RNA, or of the columns of several. Immutable. */
public final class BasePairs {
    private static final float LEAST_SUPPORT = 0.005f;

    /** For each position, its partners after it, and those before it. */
    private final SparseMatrix ahead;

    private final SparseMatrix behind;

    /** One row of an alignment: its pairs, the column of each of its bases, and its weight. */
    public record Member(BasePairs pairs, int[] columns, float weight) {}

    BasePairs(SparseMatrix ahead) {
        this.ahead = ahead;
        behind = ahead.transpose();
    }

    public static BasePairs of(byte[] codes) {
        return new BasePairs(Folding.pairs(codes));
    }

    /** Each column has the mean pairs of its bases. A wrong fold is seldom shared, so the mean is surer than its parts. */
    public static BasePairs mean(List<Member> members, int width) {
        SparseMatrix.Builder mean = new SparseMatrix.Builder().begin(width, width);
        int[] nextBase = new int[members.size()];
        float[] sums = new float[width];
        for (int column = 0; column < width; column++) {
            float filled = 0;
            for (int m = 0; m < nextBase.length; m++) {
                Member member = members.get(m);
                if (nextBase[m] < member.columns().length && member.columns()[nextBase[m]] == column) {
                    addPartners(member, nextBase[m]++, sums);
                    filled += member.weight();
                }
            }
            endRow(mean, sums, 1 / filled, Folding.CUTOFF);
        }
        return new BasePairs(mean.build());
    }

    private static void addPartners(Member member, int base, float[] sums) {
        SparseMatrix partners = member.pairs().ahead;
        for (int entry = partners.start(base); entry < partners.end(base); entry++) {
            sums[member.columns()[partners.column(entry)]] += member.weight() * partners.probability(entry);
        }
    }

    /**
     * From 0 to 1, how well each match (i, j) with the other fits both structures: i pairs with k and j with l, in the
     * same direction, and k matches l. Pairs count by the root of their probability, since one sequence's fold is a
     * poor guide to which of them is right.
     *
     * @param matches a row for each of these positions, and a column for each of the other's
     */
    public SparseMatrix support(BasePairs other, SparseMatrix matches) {
        SparseMatrix.Builder support = new SparseMatrix.Builder().begin(matches.rows(), matches.columns());
        float[] sums = new float[matches.columns()];
        for (int i = 0; i < matches.rows(); i++) {
            addSupport(i, ahead, matches, other.behind, sums);
            addSupport(i, behind, matches, other.ahead, sums);
            endRow(support, sums, 1, LEAST_SUPPORT);
        }
        return support.build();
    }

    private static void addSupport(int i, SparseMatrix out, SparseMatrix matches, SparseMatrix back, float[] sums) {
        for (int pair = out.start(i); pair < out.end(i); pair++) {
            int k = out.column(pair);
            for (int match = matches.start(k); match < matches.end(k); match++) {
                int l = matches.column(match);
                for (int entry = back.start(l); entry < back.end(l); entry++) {
                    sums[back.column(entry)] += matches.probability(match)
                            * (float) Math.sqrt(out.probability(pair) * back.probability(entry));
                }
            }
        }
    }

    /** Moves the sums, scaled, into the matrix's next row, and leaves them at 0. */
    private static void endRow(SparseMatrix.Builder matrix, float[] sums, float scale, float cutoff) {
        for (int column = 0; column < sums.length; column++) {
            if (sums[column] * scale >= cutoff) {
                matrix.add(column, Math.min(1, sums[column] * scale));
            }
            sums[column] = 0;
        }
        matrix.endRow();
    }
}
