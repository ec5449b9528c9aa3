package org.crisol.pairwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.crisol.kernel.ScalarSweeper;
import org.crisol.kernel.TiledAligner;
import org.crisol.plugin.Workers;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactAlignerTest {
    @Test
    void theReportsExampleScoresTwo() {
        ExactAligner aligner = new ExactAligner(PairScoring.simple(Alphabet.DNA, 1, -1, 2, 2), PairMode.GLOBAL);
        PairAlignment alignment = aligner.align(TestPairs.dna("GATGC"), TestPairs.dna("GAGC"));
        assertEquals(2, alignment.score());
        assertArrayEquals(new int[] {0, 1, -1, 2, 3}, alignment.partners(5));
    }

    @ParameterizedTest
    @EnumSource(PairMode.class)
    void equalsTheBestOfAllAlignments(PairMode mode) {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            PairScoring scoring = TestPairs.anyScoring(random);
            byte[] a = TestPairs.random(random, random.nextInt(7), 3);
            byte[] b = TestPairs.random(random, random.nextInt(7), 3);
            ExactAligner aligner = new ExactAligner(scoring, mode);
            PairAlignment alignment = aligner.align(a, b);
            assertEquals(new Enumeration(a, b, scoring, mode).best(), alignment.score());
            assertEquals(alignment.score(), alignment.rescore(a, b, scoring));
            assertEquals(alignment.score(), aligner.score(a, b));
        }
    }

    @ParameterizedTest
    @EnumSource(PairMode.class)
    void tilesGiveTheAlignmentOfTheWholeTable(PairMode mode) {
        Random random = new Random(2);
        for (int trial = 0; trial < 150; trial++) {
            PairScoring scoring = TestPairs.anyScoring(random);
            byte[] a = TestPairs.random(random, 1 + random.nextInt(120), 4);
            byte[] b = TestPairs.join(
                    TestPairs.random(random, 1 + random.nextInt(30), 4), TestPairs.mutate(random, a, 0.3, 4));
            TiledAligner tiled = new TiledAligner(
                    scoring, new ScalarSweeper(scoring), new Workers(1)::forEach, 1 + random.nextInt(9));
            assertEquals(new ExactAligner(scoring, mode).align(a, b), tiled.align(a, b, mode.ends()));
        }
    }

    /** Tries every path through the table. */
    private record Enumeration(byte[] a, byte[] b, PairScoring scoring, PairMode mode) {
        long best() {
            boolean mayBeEmpty = mode == PairMode.LOCAL || (mode == PairMode.OVERLAP && a.length * b.length == 0);
            long best = mayBeEmpty ? 0 : Integer.MIN_VALUE;
            for (int i = 0; i <= a.length; i++) {
                for (int j = 0; j <= b.length; j++) {
                    if (mode == PairMode.LOCAL || (mode == PairMode.OVERLAP ? i * j == 0 : i + j == 0)) {
                        best = Math.max(best, from(i, j, 'p'));
                    }
                }
            }
            return best;
        }

        private long from(int i, int j, char last) {
            boolean mayEnd =
                    switch (mode) {
                        case GLOBAL -> i == a.length && j == b.length;
                        case LOCAL -> true;
                        case OVERLAP -> i * j > 0 && (i == a.length || j == b.length);
                    };
            long best = mayEnd ? 0 : Integer.MIN_VALUE;
            if (i < a.length && j < b.length) {
                best = Math.max(best, scoring.pair(a[i], b[j]) + from(i + 1, j + 1, 'p'));
            }
            if (i < a.length) {
                best = Math.max(best, from(i + 1, j, 'a') - (last == 'a' ? scoring.gapExtend() : scoring.gapOpen()));
            }
            if (j < b.length) {
                best = Math.max(best, from(i, j + 1, 'b') - (last == 'b' ? scoring.gapExtend() : scoring.gapOpen()));
            }
            return best;
        }
    }
}
