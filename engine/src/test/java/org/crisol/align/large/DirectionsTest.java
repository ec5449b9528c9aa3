package org.crisol.align.large;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.crisol.Checkout;
import org.crisol.io.InputReader;
import org.crisol.io.Sources;
import org.crisol.pairwise.Strands;
import org.crisol.seq.Alphabet;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;
import org.crisol.simulate.SimulatedFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionsTest {
    private static SequenceSet turned(SequenceSet sequences, BitSet chosen) {
        List<Sequence> all = new ArrayList<>(sequences.sequences());
        chosen.stream().forEach(index -> all.set(index, Strands.reverseComplement(all.get(index), Alphabet.DNA)));
        return new SequenceSet(Alphabet.DNA, all);
    }

    @ParameterizedTest
    @CsvSource({"9, 20000, 0.3, 1", "9, 20000, 0.3, 68", "40, 400, 0.2, 1234567", "2, 200, 0.1, 2", "12, 300, 0.3, 0"})
    void findsTheMinorityEvenIfItComesFirst(int count, int length, double divergence, long bits) {
        SequenceSet family = SimulatedFamily.typical(Alphabet.DNA, count, length, divergence, 1)
                .sequences();
        BitSet chosen = BitSet.valueOf(new long[] {bits});
        assertEquals(chosen, Directions.reversed(turned(family, chosen)));
    }

    @Test
    void unrelatedSequencesAndTailsRaiseNoAlarm() {
        for (int seed = 0; seed < 50; seed++) {
            List<Sequence> unrelated = new ArrayList<>();
            for (int k = 0; k < 20; k++) {
                String text = SimulatedFamily.typical(Alphabet.DNA, 2, 50 + 20 * seed, 0.1, 100 * seed + k)
                        .sequences()
                        .get(0)
                        .text();
                unrelated.add(new Sequence("s", text + (k % 3 == 0 ? "T" : "A").repeat(60)));
            }
            assertEquals(new BitSet(), Directions.reversed(new SequenceSet(Alphabet.DNA, unrelated)));
        }
    }

    @Test
    void curatedRnaFamiliesRaiseNoAlarm() throws IOException {
        try (Stream<Path> files = Files.list(Checkout.besideBalibase("rfam").resolve("in"))) {
            for (Path file : files.toList()) {
                assertEquals(
                        new BitSet(),
                        Directions.reversed(InputReader.standard().sequences(Sources.file(file))),
                        file.toString());
            }
        }
    }
}
