package org.crisol.command.pairwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.pairwise.ExactAligner;
import org.crisol.pairwise.PairMode;
import org.crisol.pairwise.Strands;
import org.crisol.pairwise.TestPairs;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;
import org.junit.jupiter.api.Test;

class OverlapsCommandTest {
    private static final int COUNT = 200;

    private final List<byte[]> fragments = new ArrayList<>();
    private final int[] starts = new int[COUNT];
    private final int[] ends = new int[COUNT];

    private String simulate() {
        Random random = new Random(31);
        byte[] genome = TestPairs.random(random, 12_000, 4);
        for (int f = 0; f < COUNT; f++) {
            starts[f] = random.nextInt(genome.length - 400);
            ends[f] = starts[f] + 200 + random.nextInt(200);
            byte[] read = TestPairs.mutate(random, Arrays.copyOfRange(genome, starts[f], ends[f]), 0.02, 4);
            fragments.add(random.nextBoolean() ? read : Strands.reverseComplement(read));
        }
        return fasta(fragments);
    }

    private static String fasta(List<byte[]> sequences) {
        return IntStream.range(0, sequences.size())
                .mapToObj(s -> ">" + s + "\n" + TestPairs.text(sequences.get(s), Alphabet.DNA) + "\n")
                .collect(Collectors.joining());
    }

    private int trueOverlap(int first, int second) {
        return Math.min(ends[first], ends[second]) - Math.max(starts[first], starts[second]);
    }

    @Test
    void findsTheTrueOverlapsWithTheirExactScores() {
        String input = simulate();
        String paf = Run.withInput(input, "overlaps", "-", "--threads", 1).result();
        assertEquals(paf, Run.withInput(input, "overlaps", "-", "--threads", 3).result());
        PairScoring scoring = PairScoring.usualFor(Alphabet.DNA);
        ExactAligner exact = new ExactAligner(scoring, PairMode.OVERLAP);
        int clear = 0;
        for (String line : paf.split("\n")) {
            String[] cells = line.split("\t");
            int query = Integer.parseInt(cells[0]);
            int target = Integer.parseInt(cells[5]);
            assertTrue(query < target && trueOverlap(query, target) > 90, line);
            clear += trueOverlap(query, target) >= 110 ? 1 : 0;
            boolean reverse = cells[4].equals("-");
            byte[] read = reverse ? Strands.reverseComplement(fragments.get(query)) : fragments.get(query);
            assertEquals("AS:i:" + exact.score(fragments.get(target), read), cells[13]);
            PairAlignment described = described(cells, reverse);
            assertEquals("AS:i:" + described.rescore(fragments.get(target), read, scoring), cells[13]);
            assertEquals(cells[8], String.valueOf(described.endA()));
        }
        long expected = IntStream.range(0, COUNT * COUNT)
                .filter(pair -> pair / COUNT < pair % COUNT && trueOverlap(pair / COUNT, pair % COUNT) >= 110)
                .count();
        assertTrue(expected > 500 && clear >= 0.99 * expected, clear + " of " + expected);
    }

    private static PairAlignment described(String[] cells, boolean reverse) {
        PairAlignment.Builder runs = new PairAlignment.Builder();
        Pattern.compile("(\\d+)([MDI])")
                .matcher(cells[14])
                .results()
                .forEach(run -> runs.add(
                        PairAlignment.Step.values()["MDI".indexOf(run.group(2))], Integer.parseInt(run.group(1))));
        int start = reverse ? Integer.parseInt(cells[1]) - Integer.parseInt(cells[3]) : Integer.parseInt(cells[2]);
        return new PairAlignment(0, Integer.parseInt(cells[7]), start, runs.runs());
    }

    @Test
    void anInnerRepeatOrARunOfOneBaseIsNoOverlap() {
        Random random = new Random(32);
        List<byte[]> reads = new ArrayList<>(List.of(new byte[0], new byte[3], TestPairs.dna("N".repeat(300))));
        for (byte[] middle : List.of(TestPairs.random(random, 200, 4), new byte[200])) {
            for (int copy = 0; copy < 5; copy++) {
                reads.add(TestPairs.join(TestPairs.random(random, 200, 4), middle, TestPairs.random(random, 200, 4)));
            }
        }
        assertEquals(
                "",
                Run.withInput(fasta(reads), "overlaps", "-", "--alphabet", "dna")
                        .result());
    }

    @Test
    void proteinIsRefusedAndShortReadsGetAWarning() {
        Run.crisol("overlaps", Checkout.testData("globins.fasta")).assertFails(2, "globins.fasta", "protein");
        assertTrue(Run.withInput(">a\nACGT\n>b\nACGT\n", "overlaps", "-").err().contains("--min-overlap"));
    }
}
