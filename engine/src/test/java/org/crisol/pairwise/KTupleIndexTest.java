package org.crisol.pairwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crisol.seq.Alphabet;
import org.crisol.seq.Sequence;
import org.junit.jupiter.api.Test;

class KTupleIndexTest {
    @Test
    void countsTheReportsHitsOnEachDiagonal() {
        Matches matches = new KTupleIndex(TestPairs.dna("AATACGTAGCCTA"), new KTuples(Alphabet.DNA, 2))
                .matches(TestPairs.dna("ATACCTACACCCTACCT"));
        Map<Integer, Integer> hits = new TreeMap<>();
        matches.bestDiagonals(99).forEach(diagonal -> hits.put(diagonal.offset(), diagonal.hits()));
        assertEquals("{-10=2, -6=1, -5=3, -3=2, -1=3, 0=1, 1=4, 5=1, 6=3, 10=1}", hits.toString());
        assertEquals(List.of(new Matches.Diagonal(1, 4), new Matches.Diagonal(-5, 3)), matches.bestDiagonals(2));
    }

    @Test
    void findsWhatComparingEveryTwoWordsFinds() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            Alphabet alphabet = trial % 2 == 0 ? Alphabet.DNA : Alphabet.PROTEIN;
            int k = 1 + random.nextInt(KTuples.longest(alphabet));
            byte[] a = TestPairs.random(random, random.nextInt(90), alphabet.size() + trial % 3 / 2);
            byte[] b = TestPairs.mutate(random, a, 0.1, alphabet.size());
            int[] expected = new int[a.length + b.length + 1];
            for (int i = 0; i + k <= a.length; i++) {
                boolean clean = IntStream.range(i, i + k).allMatch(at -> a[at] < alphabet.size());
                for (int j = 0; clean && j + k <= b.length; j++) {
                    expected[i - j + b.length] += Arrays.equals(a, i, i + k, b, j, j + k) ? 1 : 0;
                }
            }
            KTupleIndex index = new KTupleIndex(a, new KTuples(alphabet, k));
            assertArrayEquals(expected, index.matches(b).hitsByDiagonal());
            assertEquals(Arrays.stream(expected).sum(), index.countHits(b));
        }
    }

    @Test
    void theDefaultWordLengthIsTheLogarithmOfTheLength() {
        assertEquals(3, KTuples.forLength(Alphabet.DNA, 100).k());
        assertEquals(7, KTuples.forLength(Alphabet.DNA, 20_000).k());
        assertEquals(2, KTuples.forLength(Alphabet.PROTEIN, 400).k());
        assertEquals(1, KTuples.forLength(Alphabet.PROTEIN, 0).k());
    }

    @Test
    void repeatsGiveOnlyLinearlyManySegments() {
        Random random = new Random(4);
        byte[] tandem = TestPairs.dna("ACGGTCA".repeat(6000));
        byte[] a = TestPairs.mutate(random, tandem, 0.05, 4);
        byte[] b = TestPairs.mutate(random, tandem, 0.05, 4);
        KTupleIndex index = new KTupleIndex(a, KTuples.forLength(Alphabet.DNA, a.length));
        assertTrue(index.countHits(b) > 100_000_000);
        assertTrue(index.matches(b).segments().size() < 1_000_000);
    }

    @Test
    void tellsAReversedRelativeFromAForwardOneAndFromAStranger() {
        Random random = new Random(5);
        for (int length : new int[] {150, 1000, 20_000}) {
            byte[] a = TestPairs.random(random, length, 4);
            KTupleIndex index = new KTupleIndex(a, KTuples.forLength(Alphabet.DNA, length));
            byte[] relative = TestPairs.mutate(random, a, 0.15, 4);
            assertTrue(Strands.looksReversed(index, Strands.reverseComplement(relative)));
            assertFalse(Strands.looksReversed(index, relative));
            assertFalse(Strands.looksReversed(index, TestPairs.random(random, length, 4)));
        }
    }

    @Test
    void theOtherStrandKeepsCaseAndAmbiguity() {
        assertEquals(
                "NWdRacGT",
                Strands.reverseComplement(new Sequence("s", "ACgtYhWN"), Alphabet.DNA)
                        .text());
        assertEquals(
                "AcGU",
                Strands.reverseComplement(new Sequence("s", "ACgU"), Alphabet.RNA)
                        .text());
    }
}
