package org.crisol.motif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.crisol.seq.Alphabet;
import org.crisol.seq.Motif;
import org.crisol.seq.MotifSite;
import org.crisol.seq.SequenceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedSamplerTest {
    @Test
    void profileBackgroundAndFFollowTheThesisEquations() {
        // 12 A, 6 C and 6 G at a ratio of 0.5 give pseudocounts of 6, 3, 3 and 0.
        SequenceSet sequences = Planted.set(Alphabet.DNA, "CGCGAAAA", "AACGCGAA", "AAAACGCG");
        Motif motif = Planted.find(sequences, "preset=published width=4 pseudocount-ratio=0.5 shuffles=0")
                .get(0);
        assertEquals(
                List.of(0, 2, 4), motif.sites().stream().map(MotifSite::start).toList());
        assertEquals(List.of(6 / 15.0, 6 / 15.0, 3 / 15.0, 0.0), motif.profile().get(0));
        assertEquals(List.of(18 / 24.0, 3 / 24.0, 3 / 24.0, 0.0), motif.background());
        assertEquals(12 * Math.log((6 / 15.0) / (3 / 24.0)), motif.logLikelihoodRatio(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsAProteinMotifInPhase(boolean shuffled) {
        Planted planted = Planted.of(Alphabet.PROTEIN, "AACLYIACRQ", 23, 150, 0.2, s -> 1, false, 1);
        assertEquals(23, planted.foundBy(planted.find("preset=published width=10 shuffle-order=" + shuffled)));
    }

    @Test
    void theDefaultsAreThePublishedOnes() {
        Planted noise = Planted.once("A", 20, 100, 0, 1);
        String options = "preset=published width=8 shuffles=0";
        assertEquals(
                noise.find(options + " seed=12345 restarts=5 iterations=100 pseudocount-ratio=0.001 tolerance=0.00001"),
                noise.find(options));
        assertNotEquals(noise.find(options + " seed=1"), noise.find(options));
    }
}
