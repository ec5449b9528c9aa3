package org.crisol.align.rna;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.crisol.kernel.SparseMatrix;
import org.junit.jupiter.api.Test;

class FoldingTest {
    private record Pair(int i, int j) {}

    /** A structure's pairs, and those of them that no other encloses. */
    private record Structure(List<Pair> pairs, List<Pair> outer, double weight) {}

    @Test
    void theProbabilitiesAreThoseOfAListOfAllStructures() {
        Random random = new Random(3);
        int likely = 0;
        for (int trial = 0; trial < 60; trial++) {
            StringBuilder letters = new StringBuilder();
            random.ints(1 + trial % 24, 0, 9).forEach(draw -> letters.append("GGGCCCAUN".charAt(draw)));
            likely += assertAsListed(letters.toString(), trial % 3 == 0 ? 12 : 99);
        }
        assertTrue(likely > 20, likely + " likely pairs were compared");
        assertTrue(assertAsListed("GGCGCAAAGCGCAAAGCGCC", 99) > 0);
    }

    @Test
    void aCloverleafKeepsTheStemThatClosesItsJunction() {
        String arms = "A" + "GGACAAAAGUCC" + "A" + "CUCGAAAACGAG" + "A";
        SparseMatrix pairs = Folding.pairs(codes("GCCGCGG" + arms + "CCGCGGC"));
        assertEquals(1, pairs.get(3, 37), 0.1);
        assertEquals(1, pairs.get(9, 18), 0.1);
        assertEquals(1, pairs.get(22, 31), 0.1);
    }

    @Test
    void aLongRunOfTheStrongestPairsStaysInRange() {
        SparseMatrix pairs = Folding.pairs(codes("GC".repeat(1000)));
        double bases = 0;
        for (int entry = 0; entry < pairs.size(); entry++) {
            bases += 2 * pairs.probability(entry);
        }
        assertTrue(bases > 1000 && bases <= 2000, bases + " bases are paired");
    }

    @Test
    void nothingFoldsToNothing() {
        assertEquals(0, Folding.pairs(new byte[0]).rows());
    }

    static byte[] codes(String letters) {
        byte[] codes = new byte[letters.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) "ACGUN".indexOf(letters.charAt(i));
        }
        return codes;
    }

    /** Returns the number of pairs whose probability is over a half. */
    private static int assertAsListed(String letters, int span) {
        int length = letters.length();
        Loops loops = new Loops(codes(letters), span);
        double[][] weights = new double[length][length];
        double total = 0;
        for (Structure structure : list(loops, 0, length - 1, span)) {
            double weight = structure.weight();
            for (Pair pair : structure.outer()) {
                weight *= loops.outermost(pair.i(), pair.j());
            }
            total += weight;
            for (Pair pair : structure.pairs()) {
                weights[pair.i()][pair.j()] += weight;
            }
        }
        SparseMatrix actual = Folding.pairs(codes(letters), span);
        int likely = 0;
        for (int i = 0; i < length; i++) {
            for (int j = 0; j < length; j++) {
                double expected = weights[i][j] / total;
                assertEquals(expected < Folding.CUTOFF ? 0 : expected, actual.get(i, j), 1e-4, letters);
                likely += expected > 0.5 ? 1 : 0;
            }
        }
        return likely;
    }

    private static List<Structure> list(Loops loops, int from, int to, int span) {
        if (from > to) {
            return List.of(new Structure(List.of(), List.of(), 1));
        }
        List<Structure> all = new ArrayList<>(list(loops, from + 1, to, span));
        for (int j = from + Loops.LEAST_HAIRPIN + 1; j <= to && j - from < span; j++) {
            if (!loops.canPair(from, j)) {
                continue;
            }
            Pair pair = new Pair(from, j);
            for (Structure within : list(loops, from + 1, j - 1, span)) {
                for (Structure after : list(loops, j + 1, to, span)) {
                    all.add(new Structure(
                            joined(joined(List.of(pair), within.pairs()), after.pairs()),
                            joined(List.of(pair), after.outer()),
                            loop(loops, pair, within.outer()) * within.weight() * after.weight()));
                }
            }
        }
        return all;
    }

    private static double loop(Loops loops, Pair closing, List<Pair> branches) {
        if (branches.isEmpty()) {
            return loops.hairpin(closing.i(), closing.j());
        }
        double weight = loops.junction(closing.i(), closing.j());
        for (Pair branch : branches) {
            weight *= loops.branch(branch.i(), branch.j());
        }
        Pair inner = branches.get(0);
        boolean interior =
                branches.size() == 1 && inner.i() - closing.i() + closing.j() - inner.j() - 2 <= Loops.MOST_INTERIOR;
        return weight + (interior ? loops.between(closing.i(), closing.j(), inner.i(), inner.j()) : 0);
    }

    private static List<Pair> joined(List<Pair> first, List<Pair> second) {
        List<Pair> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
