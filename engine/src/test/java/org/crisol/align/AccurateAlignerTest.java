package org.crisol.align;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.io.InputReader;
import org.crisol.io.Sources;
import org.crisol.plugin.Context;
import org.crisol.score.Comparison;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.ReferenceAlignment;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;
import org.crisol.simulate.Evolution;
import org.crisol.simulate.SimulatedFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccurateAlignerTest {
    private static final Context CONTEXT = Context.silent(2);

    @Provide
    Arbitrary<List<String>> oddFamilies() {
        return Arbitraries.strings()
                .withChars("AAAACGTacgtNX*")
                .ofMaxLength(40)
                .list()
                .ofMinSize(1)
                .ofMaxSize(7);
    }

    @Property(seed = "11")
    void onlyGapsAreAddedAndNoColumnIsEmpty(@ForAll("oddFamilies") List<String> texts, @ForAll Alphabet alphabet) {
        SequenceSet sequences = new SequenceSet(
                alphabet, texts.stream().map(text -> new Sequence("same", text)).toList());
        Alignment alignment = align(sequences);
        assertEquals(sequences, alignment.sequences());
        assertEquals(alignment.width(), Layout.of(alignment).select(row -> true).width());
    }

    @ParameterizedTest
    @EnumSource(Alphabet.class)
    void threadsChangeNoByte(Alphabet alphabet) {
        SequenceSet sequences =
                SimulatedFamily.typical(alphabet, 14, 150, 0.8, 2).sequences();
        String input = sequences.sequences().stream().map(Sequence::toString).collect(Collectors.joining("\n"));
        Run one = Run.withInput(input, "align", "-", "--threads", 1, "--quiet");
        assertEquals(new Run(0, one.out(), ""), Run.withInput(input, "align", "-", "--threads", 2, "--quiet"));
        assertEquals(one, Run.withInput(input, "align", "-", "--threads", 5, "--quiet"));
    }

    @ParameterizedTest
    @CsvSource({"DNA, 0.05, 0.99", "DNA, 0.3, 0.95", "PROTEIN, 1, 0.9"})
    void recoversSimulatedAlignments(Alphabet alphabet, double divergence, double leastSp) {
        SimulatedFamily family = SimulatedFamily.typical(alphabet, 10, 300, divergence, 3);
        double sp = Comparison.of(align(family.sequences()), ReferenceAlignment.allColumns(family.alignment()))
                .sp();
        assertTrue(sp >= leastSp, "SP " + sp);
    }

    @ParameterizedTest
    @EnumSource(names = {"DNA", "PROTEIN"})
    void anInsertionOfTwoThousandBecomesOneGap(Alphabet alphabet) {
        SimulatedFamily family = SimulatedFamily.evolve(
                new SimulatedFamily.Shape(2, 400, 0.2, 0),
                Evolution.typical(alphabet).withIndelRate(0),
                4);
        String host = family.sequences().get(0).text();
        String foreign = SimulatedFamily.typical(alphabet, 2, 2000, 0, 99)
                .sequences()
                .get(0)
                .text();
        Sequence longer = new Sequence("longer", host.substring(0, 200) + foreign + host.substring(200));
        String row = align(new SequenceSet(
                        alphabet, List.of(longer, family.sequences().get(1))))
                .row(1)
                .text();
        assertTrue(row.matches("[A-Z]{190,210}-{2000}[A-Z]{190,210}"), row);
    }

    @Test
    void aFragmentStaysInOnePieceWhereItCameFrom() {
        SequenceSet globins = InputReader.standard().sequences(Sources.file(Checkout.testData("globins.fasta")));
        List<Sequence> all = new ArrayList<>(globins.sequences());
        all.add(new Sequence("fragment", globins.get(1).text().substring(90, 115)));
        Alignment alignment = align(new SequenceSet(Alphabet.PROTEIN, all));
        assertArrayEquals(
                Arrays.copyOfRange(alignment.row(1).columns(), 90, 115),
                alignment.row(5).columns());
    }

    @ParameterizedTest
    @CsvSource({"RV11/BB11001, 0.9", "RV12/BB12002, 0.8", "RV12/BB12041, 0.6"})
    void alignsRealFamilies(String name, double leastSp) {
        InputReader reader = InputReader.standard();
        Alignment alignment =
                align(reader.sequences(Sources.file(Checkout.balibase().resolve(name + ".tfa"))));
        double sp = Comparison.of(
                        alignment,
                        reader.reference(Sources.file(Checkout.balibase().resolve(name + ".xml"))))
                .sp();
        assertTrue(sp >= leastSp, "SP " + sp);
    }

    /** Their letters alone give 0.84. */
    @Test
    void stemsHelpToAlignTheRnaFamiliesThatWereHeldOut() throws IOException {
        InputReader reader = InputReader.standard();
        Path rfam = Checkout.besideBalibase("rfam");
        try (Stream<Path> files = Files.list(rfam.resolve("ref"))) {
            List<Path> references = files.sorted().toList();
            double sp = IntStream.iterate(0, k -> k < references.size(), k -> k + 5)
                    .mapToObj(references::get)
                    .mapToDouble(file -> Comparison.of(
                                    align(reader.sequences(
                                            Sources.file(rfam.resolve("in").resolve(file.getFileName())))),
                                    reader.reference(Sources.file(file)))
                            .sp())
                    .average()
                    .orElseThrow();
            assertTrue(sp > 0.85, "SP " + sp);
        }
    }

    private static Alignment align(SequenceSet sequences) {
        return AccurateAligner.align(sequences, CONTEXT).alignment();
    }
}
