package org.crisol.pairwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.PairSet;
import org.crisol.plugin.PairwiseMethod;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KTupleMethodTest {
    private static final List<PairwiseMethod> FOLLOWING = List.of(new BestDiagonalsMethod(), new BestConnectMethod());

    private static PairAlignment align(
            PairwiseMethod method, byte[] a, byte[] b, PairScoring scoring, Arguments given) {
        PairSet pair = PairSet.between(new byte[][] {a}, new byte[][] {b});
        PairAlignment alignment =
                method.aligner(pair, scoring, given, Context.silent(1)).align(a, b);
        assertEquals(alignment.score(), alignment.rescore(a, b, scoring), method.id());
        assertTrue(alignment.startA() == 0 || alignment.startB() == 0, method.id());
        assertTrue(alignment.endA() == a.length || alignment.endB() == b.length, method.id());
        return alignment;
    }

    private static void assertNearlyExact(byte[] a, byte[] b, double share) {
        long exact = new ExactAligner(TestPairs.DNA, PairMode.OVERLAP).score(a, b);
        for (PairwiseMethod method : FOLLOWING) {
            long score =
                    align(method, a, b, TestPairs.DNA, Arguments.defaults()).score();
            assertTrue(score <= exact && score >= share * exact, method.id() + ": " + score + " of " + exact);
        }
    }

    @Test
    void anyPairGetsAnOverlapThatRescoresAndNeverBeatsTheExactOne() {
        Random random = new Random(6);
        for (int trial = 0; trial < 600; trial++) {
            PairScoring scoring = TestPairs.anyScoring(random);
            byte[] a = TestPairs.random(random, random.nextInt(trial % 2 == 0 ? 8 : 150), 1 + random.nextInt(5));
            byte[] b = TestPairs.join(
                    TestPairs.random(random, random.nextInt(1 + trial % 60), 4),
                    TestPairs.mutate(random, Arrays.copyOf(a, random.nextInt(a.length + 1)), 0.2, 4));
            Arguments given = Arguments.defaults().with(KTupleMethod.BAND, random.nextInt(4));
            given = trial % 3 == 0 ? given.with(KTupleMethod.K, 1 + random.nextInt(15)) : given;
            long exact = new ExactAligner(scoring, PairMode.OVERLAP).score(a, b);
            for (PairwiseMethod method : List.of(new FastaMethod(), FOLLOWING.get(0), FOLLOWING.get(1))) {
                assertTrue(align(method, a, b, scoring, given).score() <= exact, method.id());
                assertTrue(align(method, b, a, scoring, given).score() <= exact, method.id());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.10, 0.20})
    void overlappingDnaGetsNearlyTheExactScore(double rate) {
        Random random = new Random(7);
        byte[] genome = TestPairs.random(random, 4500, 4);
        byte[] right = TestPairs.mutate(random, Arrays.copyOfRange(genome, 1500, 4500), rate, 4);
        assertNearlyExact(Arrays.copyOf(genome, 3000), right, 0.98);
    }

    @Test
    void longGapsRepeatsAndRunsOfNAreCrossed() {
        Random random = new Random(8);
        byte[] left = TestPairs.random(random, 1500, 4);
        byte[] right = TestPairs.random(random, 1500, 4);
        for (byte[] middle : List.of(
                TestPairs.random(random, 700, 4), TestPairs.dna("N".repeat(700)), TestPairs.dna("CA".repeat(900)))) {
            byte[] a = TestPairs.join(left, middle, right);
            byte[] shorter = TestPairs.join(left, Arrays.copyOf(middle, middle.length - 600), right);
            assertNearlyExact(a, TestPairs.mutate(random, shorter, 0.05, 4), 0.95);
            assertNearlyExact(TestPairs.mutate(random, shorter, 0.05, 4), a, 0.95);
        }
    }

    @Test
    void aLongRunOfOneBaseAlignsWithItself() {
        byte[] run = new byte[30_000];
        for (PairwiseMethod method : List.of(new FastaMethod(), FOLLOWING.get(0), FOLLOWING.get(1))) {
            assertEquals(
                    60_000,
                    align(method, run, run, TestPairs.DNA, Arguments.defaults()).score());
        }
    }

    @Test
    void fastaWithNoBandReturnsTheReportsBestDiagonal() {
        Arguments given = Arguments.defaults().with(KTupleMethod.K, 2).with(KTupleMethod.BAND, 0);
        PairAlignment alignment = align(
                new FastaMethod(),
                TestPairs.dna("AATACGTAGCCTA"),
                TestPairs.dna("ATACCTACACCCTACCT"),
                TestPairs.DNA,
                given);
        assertEquals(1, alignment.startA() - alignment.startB());
        assertEquals(List.of(new PairAlignment.Run(PairAlignment.Step.PAIR, 12)), alignment.runs());
    }

    @ParameterizedTest
    @EnumSource(PairMode.class)
    void anchoringServesEveryMode(PairMode mode) {
        Random random = new Random(9);
        byte[] left = TestPairs.random(random, 2500, 4);
        byte[] right = TestPairs.random(random, 2500, 4);
        byte[] a = TestPairs.join(TestPairs.random(random, 900, 4), left, TestPairs.dna("N".repeat(2100)), right);
        byte[] b = TestPairs.mutate(random, TestPairs.join(left, TestPairs.random(random, 2100, 4), right), 0.03, 4);
        PairAlignment anchored = new AnchoredAligner(TestPairs.DNA, mode).align(a, b);
        long exact = new ExactAligner(TestPairs.DNA, mode).score(a, b);
        assertEquals(anchored.score(), anchored.rescore(a, b, TestPairs.DNA));
        // The chain crosses the run of N, where an exact local alignment would stop.
        long crossing = mode == PairMode.LOCAL ? new ExactAligner(TestPairs.DNA, PairMode.OVERLAP).score(a, b) : exact;
        assertTrue(anchored.score() <= exact && anchored.score() > 0.9 * crossing, anchored.score() + " of " + exact);
    }
}
