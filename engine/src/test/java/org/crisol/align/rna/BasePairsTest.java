package org.crisol.align.rna;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crisol.kernel.SparseMatrix;
import org.junit.jupiter.api.Test;

class BasePairsTest {
    @Test
    void aMatchAtOneEndOfTwoPairsSupportsTheMatchOfTheirOtherEnds() {
        BasePairs x = new BasePairs(oneCell(6, 6, 0, 5, 0.9f));
        BasePairs y = new BasePairs(oneCell(8, 8, 1, 7, 0.4f));
        SparseMatrix support = x.support(y, oneCell(6, 8, 5, 7, 0.5f));
        assertEquals(1, support.size());
        assertEquals(0.5 * Math.sqrt(0.9 * 0.4), support.get(0, 1), 1e-3);
    }

    @Test
    void pairsThatPointOppositeWaysSupportNothing() {
        BasePairs pairs = new BasePairs(oneCell(6, 6, 0, 5, 1));
        assertEquals(0, pairs.support(pairs, oneCell(6, 6, 5, 0, 1)).size());
    }

    @Test
    void aColumnHasTheWeightedMeanOfItsBasesPairs() {
        BasePairs mean = BasePairs.mean(
                List.of(
                        new BasePairs.Member(new BasePairs(oneCell(2, 2, 0, 1, 1)), new int[] {0, 2}, 1),
                        new BasePairs.Member(new BasePairs(SparseMatrix.empty(3, 3)), new int[] {0, 1, 2}, 3)),
                3);
        assertEquals(0.25, mean.support(mean, oneCell(3, 3, 2, 2, 1)).get(0, 0), 1e-3);
    }

    private static SparseMatrix oneCell(int rows, int columns, int row, int column, float probability) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder().begin(rows, columns);
        for (int i = 0; i < row; i++) {
            builder.endRow();
        }
        builder.add(column, probability);
        builder.endRow();
        return builder.build();
    }
}
