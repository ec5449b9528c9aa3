package org.crisol.align;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crisol.align.model.PairModel;
import org.crisol.kernel.HeaviestChain;
import org.crisol.kernel.LongGaps;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.kernel.Track;
import org.crisol.plugin.Context;
import org.crisol.score.Comparison;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.ReferenceAlignment;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;
import org.crisol.simulate.SimulatedFamily;
import org.junit.jupiter.api.Test;

class AlignerStepsTest {
    private static final Context CONTEXT = Context.silent(2);

    private final SimulatedFamily family = SimulatedFamily.typical(Alphabet.PROTEIN, 8, 120, 2.0, 5);
    private final SequenceSet sequences = family.sequences();
    private final PairAligner pairs = PairAligner.of(sequences, CONTEXT.workers());
    private final PosteriorLibrary direct = PosteriorLibrary.direct(pairs, CONTEXT);
    private final Kinship kinship = Kinship.of(direct, pairs, CONTEXT.workers());

    @Test
    void aPairHasTheSamePosteriorsWhicheverGivesTheRows() {
        PosteriorKernel kernel = new PosteriorKernel();
        LongGaps gaps = pairs.model().longGaps();
        assertSameCells(
                kernel.posteriors(pairs.track(0), pairs.track(1), gaps, 0),
                kernel.posteriors(pairs.track(1), pairs.track(0), gaps, 0).transpose());
    }

    @Test
    void theProfileOfOneSequenceAlignsAsTheSequenceDoes() {
        Track profile = LayoutProfile.of(Layout.ofOne(0, direct.length(0)), pairs, kinship);
        PosteriorKernel kernel = new PosteriorKernel();
        LongGaps gaps = pairs.model().longGaps();
        SparseMatrix expected = kernel.posteriors(pairs.track(0), pairs.track(1), gaps, 0);
        Track other = LayoutProfile.of(Layout.ofOne(1, direct.length(1)), pairs, kinship);
        assertSameCells(expected, kernel.posteriors(profile, other, gaps, 0));
    }

    @Test
    void consistencyKeepsEachResiduesProbabilitiesWithinOne() {
        PosteriorLibrary library = Consistency.transform(direct, kinship, CONTEXT);
        for (int b = 1; b < library.size(); b++) {
            SparseMatrix pair = library.pair(0, b);
            for (int i = 0; i < pair.rows(); i++) {
                assertTrue(IntStream.range(pair.start(i), pair.end(i))
                                .mapToDouble(pair::probability)
                                .sum()
                        < 1.1);
            }
        }
    }

    @Test
    void aThirdSequenceSettlesWhatAPairLeavesOpen() {
        SequenceSet three = Alignment.of(Alphabet.PROTEIN, "A-", "CD", "E-").sequences();
        float[][][] given = {{{}, {0.5f, 0.5f}, {1}}, {{}, {}, {0, 1}}};
        PosteriorLibrary torn = PosteriorLibrary.compute(
                new int[] {1, 2, 1},
                "",
                SparseMatrix.Builder::new,
                (a, b, builder) -> {
                    builder.begin(three.get(a).length(), three.get(b).length());
                    for (int cell = 0; cell < given[a][b].length; cell++) {
                        builder.add(cell % three.get(b).length(), given[a][b][cell]);
                        if ((cell + 1) % three.get(b).length() == 0) {
                            builder.endRow();
                        }
                    }
                    return builder.build();
                },
                CONTEXT);
        Kinship kin = Kinship.of(torn, PairAligner.of(three, CONTEXT.workers()), CONTEXT.workers());
        SparseMatrix settled = Consistency.transform(torn, kin, CONTEXT).pair(0, 1);
        double ownSay = Math.sqrt(0.5 + 0.01) * (kin.weight(0) + kin.weight(1)) / 2;
        double thirdsSay = kin.weight(2) * (1 + 0.01);
        assertEquals(0.5 * ownSay / (ownSay + thirdsSay), settled.get(0, 0), 1e-3);
        assertEquals(1 - settled.get(0, 0), settled.get(0, 1), 1e-3);
    }

    @Test
    void copiesShareOneWeightAndAreJoinedFirst() {
        Sequence unrelated = SimulatedFamily.typical(Alphabet.PROTEIN, 2, 120, 0, 77)
                .sequences()
                .get(0);
        List<Sequence> withCopies = List.of(sequences.get(0), unrelated, sequences.get(0), sequences.get(0));
        PairAligner copies = PairAligner.of(new SequenceSet(Alphabet.PROTEIN, withCopies), CONTEXT.workers());
        Kinship kin = Kinship.of(PosteriorLibrary.direct(copies, CONTEXT), copies, CONTEXT.workers());
        assertEquals(1 / 3.0, kin.weight(0), 0.05);
        assertEquals(1, kin.weight(1), 0.01);
        assertArrayEquals(
                new int[] {0, 2, 3},
                Arrays.stream(kin.guideTree().leavesUnder(5)).sorted().toArray());
    }

    @Test
    void aJoinKeepsTheColumnsOfEachSide() {
        Layout truth = Layout.of(family.alignment());
        Layout left = truth.select(sequence -> sequence % 2 == 0);
        Layout joined = new Joiner(direct, kinship).join(left, truth.select(sequence -> sequence % 2 == 1));
        assertArrayEquals(
                left.columns(), joined.select(sequence -> sequence % 2 == 0).columns());
        assertEquals(sequences, joined.toAlignment(sequences).sequences());
    }

    @Test
    void refinementRepairsARowThatWasPushedAside() {
        Layout truth = Layout.of(family.alignment());
        Layout rest = truth.select(sequence -> sequence != 3);
        int[] nothingShared = new int[rest.width()];
        Arrays.fill(nothingShared, HeaviestChain.NONE);
        Layout damaged = rest.join(truth.select(sequence -> sequence == 3), nothingShared);
        Layout refined = Refinement.refine(
                damaged, kinship.guideTree(), new ProfileJoiner(pairs, kinship, direct, CONTEXT.workers()), CONTEXT);
        assertEquals(0.75, sp(damaged), 0.02);
        assertTrue(sp(refined) > sp(damaged) + 0.05, "SP " + sp(refined));
    }

    @Test
    void leftoversArePackedAgainstTheNearestMatch() {
        int[] partners = {-1, -1, 3, -1, -1, -1, 9, -1};
        assertArrayEquals(new int[] {1, 2, 3, 4, 5, 8, 9, 10}, Leftovers.pairUp(partners, 13));
    }

    @Test
    void theNucleotideModelFollowsTheDivergenceAndNotTheSpelling() {
        for (Alphabet alphabet : List.of(Alphabet.DNA, Alphabet.RNA)) {
            SequenceSet close =
                    SimulatedFamily.typical(alphabet, 6, 200, 0.1, 1).sequences();
            SequenceSet far = SimulatedFamily.typical(alphabet, 6, 200, 0.9, 1).sequences();
            assertSame(PairModel.builtIn(PairModel.CLOSE_NUCLEOTIDES), ModelChoice.of(close));
            assertSame(PairModel.builtIn(PairModel.DISTANT_NUCLEOTIDES), ModelChoice.of(far));
        }
    }

    private double sp(Layout layout) {
        return Comparison.of(layout.toAlignment(sequences), ReferenceAlignment.allColumns(family.alignment()))
                .sp();
    }

    private static void assertSameCells(SparseMatrix expected, SparseMatrix actual) {
        for (int i = 0; i < expected.rows(); i++) {
            for (int j = 0; j < expected.columns(); j++) {
                assertEquals(expected.get(i, j), actual.get(i, j), 2e-3);
            }
        }
    }
}
