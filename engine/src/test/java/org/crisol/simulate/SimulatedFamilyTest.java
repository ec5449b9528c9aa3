package org.crisol.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crisol.Run;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.Row;
import org.crisol.seq.SequenceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedFamilyTest {
    private static final int LONG = 200_000;

    @Test
    void transitionsAndTransversionsFollowKimurasFormula() {
        double distance = 0.4;
        double kappa = 5;
        SequenceSet pair = pair(SubstitutionModel.hky(Alphabet.DNA, kappa, 0.5), distance, 0);
        double transversions = 0.5 - 0.5 * Math.exp(-4 * distance / (kappa + 2));
        double transitions = 0.5 - transversions / 2 - 0.5 * Math.exp(-2 * distance * (kappa + 1) / (kappa + 2));
        assertEquals(transitions, share(pair, "AG", "GA", "CT", "TC"), 0.004);
        assertEquals(1 - transitions - transversions, share(pair, "AA", "CC", "GG", "TT"), 0.004);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2})
    void rateVariationFollowsJinAndNeisFormula(double shape) {
        SequenceSet pair = pair(SubstitutionModel.hky(Alphabet.RNA, 1, 0.5), 0.6, shape);
        double different = 0.75 * (1 - Math.pow(1 + 4 * 0.6 / (3 * shape), -shape));
        assertEquals(1 - different, share(pair, "AA", "CC", "GG", "UU"), 0.004);
    }

    @Test
    void proteinsKeepLgsCompositionAndExchangeLikeResidues() {
        SequenceSet pair = pair(SubstitutionModel.lg(), 0.5, 0);
        assertEquals(0.099, pair.get(1).text().chars().filter(c -> c == 'L').count() / (double) LONG, 0.003);
        assertEquals(0.012, pair.get(1).text().chars().filter(c -> c == 'W').count() / (double) LONG, 0.001);
        assertTrue(share(pair, "IV") > 20 * share(pair, "ID"));
    }

    @Test
    void divergenceIsTheMeanOverPairsOfSubstitutionsPerSite() {
        Evolution plain = new Evolution(SubstitutionModel.hky(Alphabet.DNA, 1, 0.5), 0, 0.05, 1.7, 30);
        Alignment truth = SimulatedFamily.evolve(new SimulatedFamily.Shape(12, 30_000, 0.3, 0.5), plain, 3)
                .alignment();
        double total = 0;
        for (int a = 0; a < truth.size(); a++) {
            for (int b = 0; b < a; b++) {
                byte[] x = truth.row(a).letters();
                byte[] y = truth.row(b).letters();
                double different = IntStream.range(0, x.length)
                        .filter(i -> x[i] != Row.GAP && y[i] != Row.GAP)
                        .map(i -> x[i] == y[i] ? 0 : 1)
                        .average()
                        .orElseThrow();
                total += -0.75 * Math.log(1 - different / 0.75);
            }
        }
        assertEquals(0.3, total / 66, 0.006);
    }

    @Test
    void indelsComeAtTheirRateAndLeaveTheLengthSteady() {
        Alignment truth =
                SimulatedFamily.typical(Alphabet.DNA, 2, 1_000_000, 0.05, 1).alignment();
        long gaps = truth.rows().stream()
                .mapToLong(row ->
                        Pattern.compile("-+").matcher(row.text()).results().count())
                .sum();
        assertEquals(1_000_000 * 0.05 * 0.05, (double) gaps, 150);
        assertEquals(1_000_000, truth.row(0).sequence().length(), 1500.0);
    }

    @Test
    void theTruthHoldsTheSequencesAndNoEmptyRowOrColumn() {
        for (int seed = 0; seed < 200; seed++) {
            Evolution violent = Evolution.typical(Alphabet.values()[seed % 3]).withIndelRate(seed % 5 / 4.0);
            SimulatedFamily family = SimulatedFamily.evolve(
                    new SimulatedFamily.Shape(2 + seed % 7, 1 + seed % 20, seed % 4, 1), violent, seed);
            assertEquals(family.sequences(), family.alignment().sequences());
            for (Alignment truth : List.of(family.alignment(), family.alignment(2))) {
                assertTrue(truth.rows().stream().allMatch(row -> row.sequence().length() > 0));
                long used = truth.rows().stream()
                        .flatMapToInt(row -> Arrays.stream(row.columns()))
                        .distinct()
                        .count();
                assertEquals(truth.width(), used);
            }
        }
    }

    @Test
    void theCommandGivesTheTypicalFamilyOfItsSeed() {
        String printed =
                Run.crisol("simulate", "--length", 50, "--seed", 7).result().replace("\n", "");
        assertEquals(
                SimulatedFamily.typical(Alphabet.DNA, 20, 50, 0.2, 7).sequences().sequences().stream()
                        .map(sequence -> ">" + sequence.header() + sequence.text())
                        .collect(Collectors.joining()),
                printed);
        assertNotEquals(printed, Run.crisol("simulate", "--length", 50).result().replace("\n", ""));
    }

    @Test
    void aFamilyTooLargeForMemoryIsRefusedAtOnce() {
        Run.crisol("simulate", "--sequences", 1_000_000, "--length", 100_000_000)
                .assertFails(3, "--sequences");
    }

    private static SequenceSet pair(SubstitutionModel model, double distance, double gammaShape) {
        Evolution evolution = new Evolution(model, gammaShape, 0, 1.7, 30);
        return SimulatedFamily.evolve(new SimulatedFamily.Shape(2, LONG, distance, 0.3), evolution, 1)
                .sequences();
    }

    private static double share(SequenceSet pair, String... columns) {
        Set<String> counted = Set.of(columns);
        return IntStream.range(0, LONG)
                        .filter(i -> counted.contains("" + (char) pair.get(0).residue(i)
                                + (char) pair.get(1).residue(i)))
                        .count()
                / (double) LONG;
    }
}
