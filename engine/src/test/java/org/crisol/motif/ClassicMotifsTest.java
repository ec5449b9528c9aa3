package org.crisol.motif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crisol.Checkout;
import org.crisol.io.InputReader;
import org.crisol.io.Sources;
import org.crisol.seq.Motif;
import org.crisol.seq.MotifSite;
import org.crisol.seq.SequenceSet;
import org.junit.jupiter.api.Test;

/** The public sets with known answers. The lab's MotifStudy runs them with twenty seeds. */
class ClassicMotifsTest {
    @Test
    void crpSites() {
        SequenceSet promoters = read("crp0.fa");
        Motif motif = Planted.find(promoters, "width=22").get(0);
        long known = motif.sites().stream()
                .filter(site -> Arrays.stream(motif.sequence(site).header().split(" +"))
                        .skip(1)
                        .anyMatch(start -> Math.abs(Integer.parseInt(start) - 1 - site.start()) <= 6))
                .count();
        assertTrue(known >= 16 && motif.isSignificant(), known + " known sites");
    }

    @Test
    void bothLipocalinMotifs() {
        SequenceSet proteins = read("lipocalin.fa");
        List<Motif> motifs = Planted.find(proteins, "width=16 motifs=2");
        assertEquals(List.of("GAW", "GTW", "GKW", "GTW", "GEW"), column(motifs.get(0), 'W', -2));
        assertEquals(List.of("TDY", "TDY", "TDN", "TDY", "TDY"), column(motifs.get(1), 'T', 0));
    }

    @Test
    void prenyltransferaseRepeats() {
        SequenceSet proteins = read("farntrans5.fa");
        Motif motif = Planted.find(proteins, "width=12 sites=any").get(0);
        Map<Integer, Long> sites =
                motif.sites().stream().collect(Collectors.groupingBy(MotifSite::sequence, Collectors.counting()));
        assertEquals(5, sites.size());
        assertTrue(Collections.min(sites.values()) >= 4, sites.toString());
    }

    /** Three letters of each site, from an offset to the consensus's first {@code anchor}. */
    private static List<String> column(Motif motif, char anchor, int offset) {
        int from = motif.consensus().indexOf(anchor) + offset;
        return motif.sites().stream()
                .map(site -> motif.letters(site).substring(from, from + 3))
                .toList();
    }

    private static SequenceSet read(String name) {
        return InputReader.standard()
                .sequences(Sources.file(Checkout.besideBalibase("motifs").resolve(name)));
    }
}
