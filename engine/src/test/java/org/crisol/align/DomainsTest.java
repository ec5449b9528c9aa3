package org.crisol.align;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.crisol.plugin.Context;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;
import org.crisol.simulate.SimulatedFamily;
import org.junit.jupiter.api.Test;

/** Whole proteins, in which a family's domain comes with others. */
class DomainsTest {
    private static final Context CONTEXT = Context.silent(2);

    private final SequenceSet shared = domain(10, 90, 1);

    @Test
    void theDomainThatAllHaveWinsOverALongerOneThatFourHaveOnEitherSide() {
        SequenceSet rare = domain(4, 200, 2);
        List<Sequence> proteins = new ArrayList<>(shared.sequences());
        for (int k = 0; k < 4; k++) {
            String own = shared.get(k).text();
            proteins.set(
                    k,
                    new Sequence(
                            "p" + k,
                            k < 2 ? own + rare.get(k).text() : rare.get(k).text() + own));
        }
        Alignment aligned = align(proteins);
        for (int k = 0; k < 4; k++) {
            int start = k < 2 ? 0 : rare.get(k).length();
            int together = together(aligned, k, start, start + shared.get(k).length());
            assertTrue(together > 70, "row " + k + " has " + together + " residues in the shared domain's columns");
        }
    }

    @Test
    void bothHalvesOfADomainAlignRoundAnInsertedOne() {
        String host = shared.get(0).text();
        String guest = domain(2, 400, 3).get(0).text();
        Alignment aligned = align(
                List.of(new Sequence("split", host.substring(0, 65) + guest + host.substring(65)), shared.get(1)));
        assertTrue(together(aligned, 0, 0, 65) > 55);
        assertTrue(together(aligned, 0, 65 + guest.length(), host.length() + guest.length()) > 15);
    }

    @Test
    void prevalenceFallsWithTheSquareOfTheShareThatHasAStretch() {
        String common = shared.get(0).text();
        String both = common + domain(2, 90, 4).get(0).text();
        List<Sequence> proteins = List.of(both, both, common).stream()
                .map(text -> new Sequence("p", text))
                .toList();
        PairAligner pairs = PairAligner.of(new SequenceSet(Alphabet.PROTEIN, proteins), CONTEXT.workers());
        float[] prevalence = Prevalence.of(0, PosteriorLibrary.direct(pairs, CONTEXT), new float[] {1, 1, 1});
        assertEquals(1, prevalence[40], 0.01);
        assertEquals(0.25, prevalence[both.length() - 40], 0.01);
    }

    private static SequenceSet domain(int count, int length, long seed) {
        return SimulatedFamily.typical(Alphabet.PROTEIN, count, length, 0.7, seed)
                .sequences();
    }

    private static Alignment align(List<Sequence> proteins) {
        return AccurateAligner.align(new SequenceSet(Alphabet.PROTEIN, proteins), CONTEXT)
                .alignment();
    }

    /** How many of a row's residues in a range face one of the last row. */
    private static int together(Alignment aligned, int row, int from, int to) {
        String last = aligned.row(aligned.size() - 1).text();
        int[] columns = aligned.row(row).columns();
        int count = 0;
        for (int residue = from; residue < to; residue++) {
            count += last.charAt(columns[residue]) == '-' ? 0 : 1;
        }
        return count;
    }
}
