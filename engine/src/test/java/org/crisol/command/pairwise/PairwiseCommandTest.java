package org.crisol.command.pairwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.pairwise.TestPairs;
import org.crisol.seq.Alphabet;
import org.crisol.seq.SubstitutionMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairwiseCommandTest {
    private static final Path LEFT = Checkout.testData("read-left.fasta");
    private static final Path RIGHT = Checkout.testData("read-right.fasta");

    @TempDir
    Path scratch;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(scratch.resolve(name), content);
    }

    private static JsonNode json(Run run) throws IOException {
        return new ObjectMapper().readTree(run.result());
    }

    /** Relatives at several distances, and strangers. 46 make 1,035 pairs. */
    private Path family(Alphabet alphabet) throws IOException {
        Random random = new Random(21);
        byte[] root = TestPairs.random(random, 90, alphabet.size());
        StringBuilder fasta = new StringBuilder();
        for (int s = 0; s < 46; s++) {
            byte[] part = Arrays.copyOfRange(root, random.nextInt(40), 50 + random.nextInt(41));
            byte[] codes = TestPairs.mutate(random, part, 0.02 * (s + 1), alphabet.size());
            fasta.append('>')
                    .append(s)
                    .append('\n')
                    .append(TestPairs.text(codes, alphabet))
                    .append('\n');
        }
        return file("family.fa", fasta.toString());
    }

    @Test
    void theReportsExampleScoresTwo() throws IOException {
        Run run = Run.withInput(
                ">s\nGATGC\n>t\nGAGC\n", "pairwise", "-", "--match", 1, "--mismatch", -1, "--gap", -2, "--json");
        assertEquals(2, json(run).get(0).get("score").intValue());
        assertEquals("GA-GC", json(run).get(0).get("second_aligned").textValue());
        assertEquals("", run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "global, nw, PROTEIN, blosum62, 11, 1", "local, sw, PROTEIN, pam250, 9, 2",
                "overlap, sg, PROTEIN, blosum45, 12, 2",
        "global, nw, DNA, nuc44, 6, 6", "local, sw, DNA, nuc44, 16, 4", "overlap, sg, DNA, nuc44, 16, 4"
    })
    void scoresEqualParasailsAndRowsRescoreToThem(
            String method, String function, Alphabet alphabet, String matrix, int open, int extend) throws Exception {
        Path parasail = Checkout.program("parasail_aligner");
        Path input = family(alphabet);
        Path table = scratch.resolve("parasail.csv");
        // It takes an open standard input for a third file, so the shell closes it.
        String command = "exec \"$0\" -x -t 1 -a " + function + " -m " + matrix + " -o " + open + " -e " + extend
                + " -f \"$1\" -g \"$2\" <&-";
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", command, parasail.toString(), input.toString(), table.toString())
                        .start()
                        .waitFor());
        Map<String, Integer> expected = new HashMap<>();
        for (String line : Files.readAllLines(table)) {
            String[] cells = line.split(",");
            expected.put(cells[0] + " " + cells[1], Integer.valueOf(cells[4]));
        }
        List<Object> words = List.of(
                "pairwise",
                input,
                "--method",
                method,
                "--matrix",
                matrix,
                "--gap-open",
                open,
                "--gap-extend",
                extend,
                "--json");
        JsonNode aligned = json(Run.crisol(words.toArray()));
        JsonNode scored = json(Run.crisol(
                Stream.concat(words.stream(), Stream.of("--score-only")).toArray()));
        assertEquals(1035, aligned.size());
        for (int p = 0; p < aligned.size(); p++) {
            JsonNode pair = aligned.get(p);
            int score = pair.get("score").intValue();
            assertEquals(
                    expected.get(pair.get("first").textValue() + " "
                            + pair.get("second").textValue()),
                    score);
            assertEquals(score, scored.get(p).get("score").intValue());
            assertEquals(
                    score, rescore(pair, SubstitutionMatrix.builtIn(matrix), open, extend, method.equals("overlap")));
        }
    }

    private static int rescore(JsonNode pair, SubstitutionMatrix matrix, int open, int extend, boolean freeEnds) {
        String first = pair.get("first_aligned").textValue();
        String second = pair.get("second_aligned").textValue();
        int score = 0;
        for (int column = 0; column < first.length(); column++) {
            if (first.charAt(column) != '-' && second.charAt(column) != '-') {
                score += (int) matrix.score(first.charAt(column), second.charAt(column));
            }
        }
        for (String row : List.of(first, second)) {
            for (String gap : (freeEnds ? row.replaceAll("^-+|-+$", "") : row).split("[^-]+")) {
                score -= gap.isEmpty() ? 0 : open + (gap.length() - 1) * extend;
            }
        }
        return score;
    }

    @Test
    void decimalCostsGiveExactDecimalScores() {
        String out = Run.withInput(">a\nWWWHHWWW\n>b\nwwwwww\n", "pairwise", "-", "--gap-open", 10, "--gap-extend", 0.5)
                .result();
        assertTrue(out.contains("# Score: 55.5\n") && out.contains("# Gaps:           2/8 (25.0%)\n"), out);
        assertTrue(out.contains("\nb                  1 www--www      6\n"), out);
    }

    @Test
    void theOtherStrandIsFoundAndCountedOnTheGivenOne() throws IOException {
        Path probe = file("probe.fa", ">p x\nTTAAAGCTTTTCTTAAAAGGAG\n");
        Object[] words = {"pairwise", probe, LEFT, "--method", "local", "--both-strands", "--format", "tsv"};
        assertTrue(
                Run.crisol(words).result().endsWith("p\tleft\t-\t90\t18\t18\t18\t0\t1.0000\t1.0000\t5\t22\t90\t107\n"),
                Run.crisol(words).out());
        words[7] = "text";
        assertTrue(Run.crisol(words).result().contains("\np                 22 CTCCTTTTAAGAAAAGCT      5\n"));
        words[7] = "fasta";
        assertTrue(Run.crisol(words).result().startsWith(">p x [5-22] [reverse complement]\nCTCCTTTTAAGAAAAGCT\n"));
        assertEquals(
                "first\tsecond\tstrand\tscore\np\tleft\t-\t90\n",
                Run.crisol("pairwise", probe, LEFT, "--method", "local", "--both-strands", "--score-only")
                        .result());
    }

    @Test
    void samPassesStrictValidationWithOddNamesAndEmptyRecords() throws IOException {
        Path reads = file("reads.fa", Files.readString(RIGHT) + ">@odd(1)\nacguuRcaccgaatgcucc\n>right\n");
        Path sam = scratch.resolve("out.sam");
        Run run = Run.crisol("pairwise", reads, LEFT, "--method", "overlap", "--format", "sam", "-o", sam);
        assertTrue(run.result().isEmpty() && run.err().contains("'_odd_1_'"), run.err());
        try (SamReader reader = SamReaderFactory.makeDefault()
                .validationStringency(ValidationStringency.STRICT)
                .open(sam)) {
            List<SAMRecord> records = reader.iterator().toList();
            assertEquals(
                    List.of("right", "_odd_1_", "right_2"),
                    records.stream().map(SAMRecord::getReadName).toList());
            assertEquals("90M2D28M80S", records.get(0).getCigarString());
            assertEquals(81, records.get(0).getAlignmentStart());
            assertEquals(4, records.get(0).getIntegerAttribute("NM"));
            assertEquals("ACGTTRCACCGAATGCTCC", records.get(1).getReadString());
            assertTrue(records.get(2).getReadUnmappedFlag());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"global", "local", "overlap", "fasta", "bestd", "bestc"})
    void threadsChangeNothingAndEmptyRecordsAreAligned(String method) throws IOException {
        Path input = file("in.fa", Files.readString(Checkout.testData("fragments.fasta")) + ">=1+1\n>one\nA\n");
        for (String format : List.of("text", "fasta", "tsv", "json", "sam")) {
            Function<Integer, String> result = threads -> Run.crisol(
                            "pairwise",
                            input,
                            "--method",
                            method,
                            "--both-strands",
                            "--format",
                            format,
                            "--threads",
                            threads)
                    .result();
            assertEquals(result.apply(1), result.apply(3));
        }
        String scores = Run.crisol("pairwise", input, "--method", method, "--score-only")
                .result();
        assertEquals(22, scores.lines().count());
        assertTrue(scores.contains("\n'=1+1\tone\t+\t" + (method.equals("global") ? -16 : 0) + "\n"), scores);
    }

    @Test
    void badRequestsSayWhatToChange() {
        Path proteins = Checkout.testData("globins.fasta");
        Run.crisol("pairwise", LEFT).assertFails(2, "read-left.fasta", "one sequence");
        Run.crisol("pairwise", LEFT, proteins).assertFails(2, "looks like dna", "like protein");
        Run.crisol("pairwise", proteins, "--both-strands").assertFails(2, "--both-strands is for DNA");
        Run.crisol("pairwise", proteins, "--format", "sam").assertFails(2, "--format sam is for DNA");
        Run.crisol("pairwise", proteins, "--method", "bestc", "--k", 9).assertFails(2, "k must be from 1 to 7");
        Run.crisol("pairwise", proteins, "--gap-open", 2, "--gap-extend", 3).assertFails(2, "extending a gap");
        Run.crisol("pairwise", proteins, "--gap-open", 2.00001).assertFails(2, "three decimals");
        Run.crisol("pairwise", proteins, "--match", 1).assertFails(2, "--mismatch together");
        Run.crisol("pairwise", proteins, "--match", 2, "--mismatch", 3).assertFails(2, "below --match");
        Run.crisol("pairwise", proteins, "--score-only", "--format", "fasta").assertFails(2, "--score-only");
        String longRun = ">a\n" + "ACGT".repeat(200) + "\n";
        Run.withInput(longRun + longRun, "pairwise", "-", "--match", 999.999, "--mismatch", -1)
                .assertFails(3, "32 bits");
    }
}
