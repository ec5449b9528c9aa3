package org.crisol.score;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.crisol.plugin.Score;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;
import org.crisol.seq.ReferenceAlignment;
import org.crisol.seq.Row;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void agreesWithCountingEveryPairWhateverTheRowOrderAndExtraRows() {
        int compared = 0;
        for (int seed = 0; seed < 300; seed++) {
            Alignment trusted = RandomAlignments.of(seed);
            Alignment other = RandomAlignments.regapped(trusted, seed);
            ReferenceAlignment reference = ReferenceAlignment.upperCase(trusted);
            Set<String> found = pairs(other, column -> true);
            Set<String> core = pairs(trusted, reference::isCore);
            if (core.isEmpty()) {
                assertThrows(BadInputException.class, () -> Comparison.of(other, reference));
                continue;
            }
            List<Row> rows = new ArrayList<>(other.rows());
            rows.add(Row.of("extra", "A".repeat(other.width())));
            Collections.shuffle(rows, new Random(seed));
            Comparison comparison = Comparison.of(new Alignment(other.alphabet(), rows), reference);

            Set<String> all = pairs(trusted, column -> true);
            double whole = reference.core().stream()
                    .mapToObj(c -> pairs(trusted, column -> column == c))
                    .filter(ofColumn -> !ofColumn.isEmpty())
                    .mapToInt(ofColumn -> found.containsAll(ofColumn) ? 1 : 0)
                    .average()
                    .orElseThrow();
            assertEquals(shared(core, found) / core.size(), comparison.sp(), 1e-12);
            assertEquals(whole, comparison.tc(), 1e-12);
            assertEquals(2 * shared(all, found) / (all.size() + found.size()), comparison.overlap(), 1e-12);
            compared++;
        }
        assertTrue(compared > 200);
    }

    @Test
    void namesakesAreToldApartByTheirResidues() {
        Alignment first = new Alignment(Alphabet.DNA, List.of(Row.of("x one", "ACG-"), Row.of("x two", "-CGT")));
        Alignment second = new Alignment(Alphabet.RNA, List.of(Row.of("x", "-cgu"), Row.of("x", "acg-")));
        assertEquals(
                1, Comparison.of(second, ReferenceAlignment.allColumns(first)).sp());
    }

    @Test
    void concordJudgesEachOtherAlignmentOnTheRowsInCommon() {
        NamedAlignment base = new NamedAlignment("base", Alignment.of(Alphabet.DNA, "ACG", "A-G", "ACG"));
        NamedAlignment shifted = new NamedAlignment("shifted", Alignment.of(Alphabet.DNA, "ACG", "AG-", "ACG"));
        NamedAlignment fewer = new NamedAlignment("fewer", Alignment.of(Alphabet.DNA, "ACG", "A-G"));
        Score concord = Concord.of(base, List.of(shifted, fewer));
        assertArrayEquals(new double[] {1, 1, 0.5}, concord.byColumn());
        assertArrayEquals(new double[] {1, 1.0 / 3}, concord.byResidue(1));
        assertArrayEquals(new double[] {1, 1, 0.5}, concord.byResidue(2));
    }

    private static double shared(Set<String> first, Set<String> second) {
        return (double) first.stream().filter(second::contains).count();
    }

    private static Set<String> pairs(Alignment alignment, IntPredicate counted) {
        Set<String> pairs = new HashSet<>();
        int[][] columns = alignment.rows().stream().map(Row::columns).toArray(int[][]::new);
        for (int b = 0; b < columns.length; b++) {
            for (int a = 0; a < b; a++) {
                for (int i = 0; i < columns[a].length; i++) {
                    int j = counted.test(columns[a][i]) ? Arrays.binarySearch(columns[b], columns[a][i]) : -1;
                    if (j >= 0) {
                        pairs.add(a + ":" + i + " " + b + ":" + j);
                    }
                }
            }
        }
        return pairs;
    }
}
