package org.crisol.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.cli.Console;
import org.crisol.cli.Main;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Refinement;
import org.crisol.plugin.Refiner;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Score;
import org.crisol.plugin.Scorer;
import org.crisol.seq.Alignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class RefinerCommandTest {
    private static final Path ROUGH = Checkout.testData("search-rough.fasta");

    @TempDir
    Path folder;

    /** The least that a third party writes: it drops every gap, and pads on the right. */
    public static final class LeftPacker implements Refiner {
        @Override
        public Declaration declaration() {
            return Declaration.of("pack-left", "Pack left", "push all residues to the left")
                    .help("Closes every gap.");
        }

        @Override
        public Refinement refine(Alignment start, Arguments arguments, Registry registry, Context context) {
            int[][] columns = start.rows().stream()
                    .map(row -> IntStream.range(0, row.sequence().length()).toArray())
                    .toArray(int[][]::new);
            Alignment packed = Alignment.place(start.sequences(), columns, start.width());
            return new Refinement(start, packed, "leftness", 0, 1);
        }
    }

    /** A scorer with no formula, which a search can only run in full. */
    public static final class EarlyEnd implements Scorer {
        @Override
        public Declaration declaration() {
            return Declaration.of("early-end", "Early end", "reward a last row that ends early");
        }

        @Override
        public Score score(Alignment alignment, Arguments arguments, Context context) {
            int[] columns = alignment.row(alignment.size() - 1).columns();
            return Score.of(-columns[columns.length - 1]);
        }
    }

    private Run withPlugins(Object... words) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Refiner.class.getName()), LeftPacker.class.getName());
        Files.writeString(services.resolve(Scorer.class.getName()), EarlyEnd.class.getName());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                InputStream.nullInputStream(), out, new PrintStream(err, true, StandardCharsets.UTF_8), false);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            int status = Main.run(Arrays.stream(words).map(String::valueOf).toList(), Registry.of(loader), console);
            return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aThirdPartysRefinerBecomesACommandAndAWrapper() throws IOException {
        Run refined = withPlugins("pack-left", ROUGH, "--refine");
        assertTrue(refined.result().endsWith("GDGTQDNL----\n"), refined.out());
        assertTrue(refined.err().contains("leftness went from 0 to 1"), refined.err());
        assertEquals(refined.out(), withPlugins("pack-left", ROUGH).result());

        withPlugins("galaxy-tools", folder.resolve("tools")).result();
        String wrapper = Files.readString(folder.resolve("tools/crisol_pack_left.xml"));
        assertTrue(wrapper.contains("--refine"), wrapper);
    }

    @Test
    void aThirdPartysScorerIsAnObjective() throws IOException {
        Run run = withPlugins(
                "genetic", ROUGH, "--refine", "--objective", "2*early-end", "--preset", "published", "--steps", 20);
        assertTrue(run.result().contains("MKTAYIAKQRQISFVKSHFEERLGLIEVQAPILSRVGDGTQDNL-"), run.out());
        assertTrue(run.err().contains("2*early-end went from -94 to -86, a gain of 8"), run.err());
    }

    @Test
    void noStepsReturnTheStartAndSaySo() throws IOException {
        Run run = Run.crisol("anneal", ROUGH, "--refine", "--steps", 0);
        assertEquals(Files.readString(ROUGH), run.result());
        assertTrue(run.err().contains("consistency stays at 0."), run.err());
    }

    @Test
    void aBudgetInSecondsRunsTheWholeCooling() throws IOException {
        Path trace = folder.resolve("trace.tsv");
        Run.crisol("anneal", ROUGH, "--seconds", 0.2, "--patience", Integer.MAX_VALUE, "--trace", trace, "--trace-time")
                .result();
        List<String> lines = Files.readAllLines(trace);
        assertTrue(lines.get(0).endsWith("\tseconds"), lines.get(0));
        String last = lines.get(lines.size() - 1);
        assertTrue(Double.parseDouble(last.substring(last.lastIndexOf('\t'))) >= 0.2, last);
    }

    @Test
    void aLongTraceIsThinnedEvenlyAndKeepsItsLastStep() throws IOException {
        Path trace = folder.resolve("trace.tsv");
        Run.withInput(">a\nAC\n>b\nA\n", "harmony", "-", "--preset", "published", "--steps", 50_003, "--trace", trace)
                .result();
        List<String> steps = Files.readAllLines(trace).stream()
                .map(line -> line.substring(0, line.indexOf('\t')))
                .toList();
        assertEquals(List.of("step", "0", "2", "4"), steps.subList(0, 4));
        assertEquals(List.of("50000", "50002", "50003"), steps.subList(steps.size() - 3, steps.size()));
    }

    @Test
    void aMatrixFileReachesTheObjective() {
        Path dna = Checkout.testData("score-dna.fasta");
        Path matrix = Checkout.testData("score-transitions.matrix");
        Run run = Run.crisol(
                "anneal", dna, "--refine", "--steps", 0, "--objective", "similarity", "--matrix-file", matrix);
        String score = run.err().replaceAll("(?s).*stays at (\\S+):.*", "$1");
        assertTrue(
                Run.crisol("score", "similarity", dna, "--matrix-file", matrix)
                        .result()
                        .contains("score\t" + score + ".0"),
                run.err());
        Run.crisol("anneal", dna, "--matrix-file", matrix).assertFails(2, "--matrix-file needs an --objective");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    anneal --objective glocza | Did you mean 'glocsa'?
                    anneal --objective glocsa+ | is not of the form
                    anneal --objective glocsa*2 | 'glocsa*2' is not of the form
                    anneal --objective similarity(gep=1) | Did you mean 'gap'?
                    anneal --objective similarity(gap=x) | gap of similarity: 'x' is not a number
                    anneal --objective similarity(gap=1,gap=2) | 'gap' twice
                    anneal --objective similarity(rescale=yes) | not true or false
                    anneal --objective similarity(matrix-file=a) | goes after --matrix-file
                    anneal --start-temperature 1 --end-temperature 2 | is above --start-temperature 1
                    genetic --population 4 --elite 4 | leaves no room
                    genetic --preset published --shortest-gap 5 --longest-gap 2 | is less than
                    harmony --bandwidth 0.1 | applies only with --preset published
                    """)
    void badSettingsAreExplained(String words, String phrase) {
        Run.crisol(Stream.concat(Arrays.stream(words.split(" ", -1)), Stream.of(ROUGH))
                        .toArray())
                .assertFails(2, phrase);
    }

    @Test
    void raggedRowsCannotBeRefined() {
        Run.withInput(">a\nACGT\n>b\nACG\n", "harmony", "-", "--refine").assertFails(2, "standard input", "3 columns");
    }
}
