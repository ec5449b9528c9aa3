package org.crisol.command.pairwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.crisol.Run;
import org.crisol.pairwise.Strands;
import org.crisol.pairwise.TestPairs;
import org.crisol.seq.Alphabet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DotPlotCommandTest {
    private static String plot(byte[] a, byte[] b, Object... options) throws Exception {
        String input =
                "><script>&\n" + TestPairs.text(a, Alphabet.DNA) + "\n>b\n" + TestPairs.text(b, Alphabet.DNA) + "\n";
        String svg = Run.withInput(
                        input,
                        Stream.concat(Stream.of("dotplot", "-"), Stream.of(options))
                                .toArray())
                .result();
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        assertEquals(0, document.getElementsByTagName("script").getLength());
        assertTrue(svg.length() < 200_000, svg.length() + " characters");
        return svg;
    }

    @Test
    void listsAndMarksTheReportsDiagonals(@TempDir Path scratch) throws Exception {
        Path table = scratch.resolve("diagonals.tsv");
        String svg = plot(
                TestPairs.dna("AATACGTAGCCTA"), TestPairs.dna("ATACCTACACCCTACCT"), "--k", 2, "--diagonals", table);
        assertTrue(svg.contains(">Diagonal 1: 4 words<"), svg);
        assertEquals(
                "-10:2 -6:1 -5:3 -3:2 -1:3 0:1 1:4 5:1 6:3 10:1",
                Files.readAllLines(table).stream()
                        .filter(line -> line.startsWith("+"))
                        .map(line -> line.substring(2).replace('\t', ':'))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aReversedGenomeIsChainedOnTheOtherStrand() throws Exception {
        Random random = new Random(41);
        byte[] genome = TestPairs.random(random, 200_000, 4);
        String svg = plot(genome, Strands.reverseComplement(TestPairs.mutate(random, genome, 0.05, 4)));
        assertTrue(Pattern.compile("from \\d{1,2} to (1999\\d\\d|200000) of the first sequence, reversed")
                .matcher(svg)
                .find());
    }

    @Test
    void denseAndEmptyPlotsStaySmall() throws Exception {
        Random random = new Random(42);
        assertTrue(plot(TestPairs.random(random, 2000, 4), TestPairs.random(random, 2000, 4), "--k", 4)
                .contains("Best chain"));
        assertTrue(plot(TestPairs.dna("A"), TestPairs.dna("C")).contains(">Matches: 0<"));
        Run.withInput(">a\nACGT\n>b\n", "dotplot", "-").assertFails(2, "record 2", "no residues");
    }
}
