package org.crisol.align.large;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import org.crisol.seq.Alphabet;
import org.crisol.seq.LimitException;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;
import org.junit.jupiter.api.Test;

class PlanTest {
    /** What Java reports of a 2 GB heap. */
    private static final long HEAP = 1820L << 20;

    private static SequenceSet family(Alphabet alphabet, int count, int length) {
        return new SequenceSet(alphabet, Collections.nCopies(count, new Sequence("s", "A".repeat(length))));
    }

    private static Plan auto(int count, int length) {
        return Plan.of(family(Alphabet.PROTEIN, count, length), Mode.AUTO, HEAP);
    }

    @Test
    void ordinaryFamiliesGetTheAccurateMethod() {
        assertTrue(auto(1, 0).accurate());
        assertTrue(auto(150, 1000).accurate());
        assertTrue(auto(5, 8000).accurate());
    }

    @Test
    void theAccurateShareFallsByDegrees() {
        int before = 160;
        for (int count = 161; count < 400; count++) {
            Plan plan = auto(count, 300);
            assertFalse(plan.accurate());
            assertTrue(plan.groups() >= before - 3 && plan.groups() >= 16, count + ": " + plan);
            before = plan.groups();
        }
    }

    @Test
    void genomesGoByWordsAlone() {
        Plan plan = Plan.of(family(Alphabet.DNA, 2, 30_000), Mode.AUTO, HEAP);
        assertFalse(plan.accurate() || plan.withModel());
    }

    @Test
    void aChoiceForcedByMemorySaysSo() {
        Plan plan = Plan.of(family(Alphabet.PROTEIN, 150, 1000), Mode.AUTO, 200 << 20);
        assertTrue(!plan.accurate() && plan.limitedByMemory() && plan.reason().contains("-Xmx"), plan.reason());
        assertFalse(auto(10_000, 300).limitedByMemory());
    }

    @Test
    void aJobThatCannotFitIsRefusedWithTheOptionThatHelps() {
        SequenceSet many = family(Alphabet.PROTEIN, 100_000, 200);
        assertTrue(assertThrows(LimitException.class, () -> Plan.of(many, Mode.ACCURATE, HEAP))
                .getMessage()
                .contains("--mode fast"));
        assertTrue(assertThrows(LimitException.class, () -> Plan.of(many, Mode.AUTO, 64 << 20))
                .getMessage()
                .contains("-Xmx"));
        SequenceSet huge = family(Alphabet.DNA, 2, 1_000_000);
        assertTrue(assertThrows(LimitException.class, () -> Plan.of(huge, Mode.ACCURATE, HEAP))
                .getMessage()
                .contains("--mode fast"));
    }
}
