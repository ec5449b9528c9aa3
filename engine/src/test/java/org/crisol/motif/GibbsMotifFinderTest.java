package org.crisol.motif;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crisol.seq.Alphabet;
import org.crisol.seq.Motif;
import org.crisol.seq.MotifSite;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GibbsMotifFinderTest {
    private static final String WORD = "TGCCATAGTCAGAC";

    @Test
    void findsAMutatedWordInLongSequences() {
        long found = 0;
        for (int seed = 1; seed <= 3; seed++) {
            Planted planted = Planted.once(WORD, 30, 500, 0.12, seed);
            Motif motif = planted.find("width=14 seed=" + seed);
            assertEquals(WORD, motif.consensus());
            assertTrue(motif.pValue() < 1e-20);
            found += planted.foundBy(motif);
        }
        assertTrue(found >= 81, found + " of 90");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TGCCATAG", "TGCCATAGTCAGAC", "TGCCATAGTCAGACCGTTAGCA"})
    void choosesTheTrueWidthFromARange(String word) {
        // Now and then a flanking column is uneven enough by chance to be taken in.
        int[] widths = IntStream.rangeClosed(1, 5)
                .map(seed -> Planted.once(word, 25, 80, 0.05, seed)
                        .find("width=5-30 restarts=3 shuffles=0")
                        .width())
                .sorted()
                .toArray();
        assertEquals(word.length(), widths[0]);
        assertEquals(word.length(), widths[2]);
        assertTrue(widths[4] <= word.length() + 2);
    }

    @Test
    void leavesSequencesWithNoSiteEmptyUnlessToldOtherwise() {
        Planted planted = Planted.of(Alphabet.DNA, WORD, 30, 100, 0, s -> s % 2, false, 2);
        Motif motif = planted.find("width=14");
        assertEquals(15, planted.foundBy(motif));
        assertEquals(15, motif.sites().size());
        assertEquals(30, planted.find("width=14 sites=one").sites().size());
    }

    @Test
    void findsARareSiteAmongManySequences() {
        Planted planted = Planted.of(Alphabet.DNA, WORD, 200, 100, 0, s -> s < 14 ? 1 : 0, false, 2);
        assertEquals(14, planted.foundBy(planted.find("width=14 restarts=3")));
    }

    @ParameterizedTest
    @CsvSource({"DNA,TGCCATAGTCAGAC", "PROTEIN,WHKDCYFMPE"})
    void findsRepeats(Alphabet alphabet, String word) {
        Planted planted = Planted.of(alphabet, word, 8, 200, 0.04, s -> s % 4, false, 3);
        Motif motif = planted.find("sites=any width=" + word.length());
        assertEquals(12, planted.foundBy(motif));
        assertTrue(motif.sites().size() <= 13);
    }

    @Test
    void searchesBothStrandsOfDnaAndOneOfRna() {
        Planted planted = Planted.of(Alphabet.DNA, WORD, 21, 80, 0, s -> 1, true, 4);
        assertEquals(21, planted.foundBy(planted.find("width=14")));
        assertTrue(planted.find("width=14 strands=forward").sites().stream().noneMatch(MotifSite::reverse));

        Planted rna = Planted.of(Alphabet.RNA, WORD, 21, 80, 0, s -> 1, true, 4);
        assertFalse(rna.find("width=14").bothStrands());
        Motif both = rna.find("width=14 strands=both");
        both.sites().forEach(site -> assertEquals(WORD.replace('T', 'U'), both.letters(site)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TGTGACGTCACA", "TGTGACAGTCACA"})
    void aPalindromesProfileIsItsOwnReverseComplement(String word) {
        Planted planted = Planted.once(word, 20, 80, 0.05, 5);
        Motif motif = planted.find("width=8-18 palindrome=true");
        assertEquals(word.length(), motif.width());
        assertTrue(planted.foundBy(motif) >= 19);
        for (int column = 0; column < motif.width(); column++) {
            for (int base = 0; base < 4; base++) {
                double mirrored =
                        motif.profile().get(motif.width() - 1 - column).get(3 - base);
                assertEquals(motif.profile().get(column).get(base), mirrored, 1e-12);
            }
        }
    }

    @Test
    void findsSeveralMotifsThatDoNotOverlap() {
        SequenceSet left = Planted.once(WORD, 15, 50, 0, 6).sequences();
        SequenceSet right = Planted.once("GGATTCACGT", 15, 50, 0, 7).sequences();
        String[] joined = new String[15];
        Arrays.setAll(joined, s -> left.get(s).text() + right.get(s).text());
        List<Motif> motifs =
                Planted.find(Planted.set(Alphabet.DNA, joined), "width=8-16 motifs=3 shuffles=0 restarts=6");
        assertEquals(WORD, motifs.get(0).consensus());
        assertEquals("GGATTCACGT", motifs.get(1).consensus());
        assertEquals(
                List.of(true, true, false),
                motifs.stream().map(Motif::isSignificant).toList());
    }

    @Test
    void aMarkovBackgroundSeesPastSimpleRepeats() {
        SequenceSet planted = Planted.once("TGCCATAGTC", 20, 40, 0, 8).sequences();
        String[] texts = new String[20];
        Arrays.setAll(texts, s -> planted.get(s).text() + "AGCT".repeat(15));
        SequenceSet sequences = Planted.set(Alphabet.DNA, texts);
        String options = "width=10 shuffles=0 restarts=6";
        assertEquals("TGCCATAGTC", Planted.find(sequences, options).get(0).consensus());
        assertTrue(Planted.find(sequences, options + " background-order=0")
                .get(0)
                .consensus()
                .contains("AGCTAGC"));
    }

    @Test
    void usesTheGivenPseudocounts() {
        Motif motif = Planted.once(WORD, 10, 40, 0, 9).find("width=14 pseudocounts=A=1,C=2,G=3,T=4 strands=forward");
        assertArrayEquals(
                new double[] {0.05, 0.1, 0.15, 0.7},
                motif.profile().get(0).stream().mapToDouble(p -> p).toArray(),
                1e-12);
    }

    @Test
    void theWidestMotifOfRareLettersDoesNotOverflow() {
        String word = Planted.text(Alphabet.PROTEIN, 100, new SplittableRandom(1));
        Planted planted = Planted.of(Alphabet.PROTEIN, word, 4, 330, 0, s -> 3, false, 1);
        Motif motif = planted.find("width=100 sites=any pseudocounts=0.001 restarts=3");
        assertEquals(12, planted.foundBy(motif));
        assertEquals(1e-300, motif.pValue());
    }

    /** Tiny, masked and repetitive inputs under every mode: whatever is reported must be well formed. */
    @Test
    void oddInputsGiveValidSites() {
        SplittableRandom random = new SplittableRandom(10);
        List<String> modes =
                List.of("sites=one", "sites=any", "palindrome=true", "background-order=3", "preset=published");
        for (int trial = 0; trial < 200; trial++) {
            String pool = List.of("A", "AT", "ACGT", "ACGTACGTN").get(trial % 4);
            String[] texts = new String[random.nextInt(1, 5)];
            Arrays.setAll(
                    texts,
                    s -> random.ints(random.nextInt(25), 0, pool.length())
                            .mapToObj(i -> pool.substring(i, i + 1))
                            .collect(Collectors.joining()));
            texts[0] += "AAAAA";
            List<Sequence> sequences =
                    Arrays.stream(texts).map(text -> new Sequence("s", text)).toList();
            String mode = modes.get(trial % modes.size());
            String width = random.nextInt(2, 6) + (mode.contains("published") ? "" : "-12");
            Set<List<Integer>> covered = new HashSet<>();
            for (Motif motif : Planted.find(
                    new SequenceSet(Alphabet.DNA, sequences),
                    mode + " motifs=3 restarts=3 iterations=7 shuffles=2 width=" + width)) {
                assertTrue(motif.pValue() > 0 && motif.pValue() <= 1);
                assertTrue(Double.isFinite(motif.logLikelihoodRatio()));
                for (MotifSite site : motif.sites()) {
                    assertTrue(motif.letters(site).matches("[ACGT]{" + motif.width() + "}"));
                    assertTrue(site.probability() >= 0 && site.probability() <= 1);
                    for (int i = 0; i < motif.width(); i++) {
                        assertTrue(
                                covered.add(List.of(site.sequence(), site.start() + i)), "overlap in trial " + trial);
                    }
                }
            }
        }
    }
}
