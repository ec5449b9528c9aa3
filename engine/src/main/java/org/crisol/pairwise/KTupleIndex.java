package org.crisol.pairwise;

import java.util.ArrayList;
import java.util.List;

/**
 * The look-up table of one sequence's k-tuples. It is immutable, so threads can share it.
 *
 * <pre>{@code
 * Matches matches = new KTupleIndex(a, KTuples.forLength(alphabet, a.length)).matches(b);
 * Chain chain = Chain.best(matches, scoring, PairMode.GLOBAL);
 * PairAlignment alignment = new AnchoredAligner(scoring, PairMode.GLOBAL).align(a, b, chain.segments());
 * }</pre>
 */
public final class KTupleIndex {
    private static final int HITS_PER_RESIDUE = 4;
    private static final int HITS_ALWAYS_ALLOWED = 500_000;

    private final byte[] a;
    private final KTuples tuples;
    private final WordTable table;

    /** Keeps {@code a}, a sequence of codes, without copying it. */
    public KTupleIndex(byte[] a, KTuples tuples) {
        this.a = a;
        this.tuples = tuples;
        table = new WordTable(tuples.of(a), tuples.count());
    }

    /** How many pairs of positions, one in each sequence, start the same word. None is skipped. */
    public long countHits(byte[] b) {
        long hits = 0;
        for (int word : tuples.of(b)) {
            hits += table.occurrences(table.slot(word));
        }
        return hits;
    }

    /**
     * The exact matches with another sequence. If repeats would make the hits outgrow the two lengths, the most frequent
     * words start no match, though a match that starts before them runs on through them.
     */
    public Matches matches(byte[] b) {
        int[] slots = tuples.of(b);
        for (int j = 0; j < slots.length; j++) {
            slots[j] = table.slot(slots[j]);
        }
        int mostOccurrences =
                mostOccurrences(slots, HITS_ALWAYS_ALLOWED + HITS_PER_RESIDUE * ((long) a.length + b.length));
        int[] coveredTo = new int[a.length + b.length + 1];
        List<Segment> segments = new ArrayList<>();
        int skipped = 0;
        for (int j = 0; j < slots.length; j++) {
            if (table.occurrences(slots[j]) > mostOccurrences) {
                skipped++;
            } else {
                extendHits(b, j, slots[j], coveredTo, segments);
            }
        }
        return new Matches(segments, tuples.k(), a.length, b.length, skipped);
    }

    private void extendHits(byte[] b, int j, int slot, int[] coveredTo, List<Segment> segments) {
        int unknown = tuples.alphabet().unknown();
        for (int entry = table.from(slot); entry < table.to(slot); entry++) {
            int i = table.place(entry);
            // Most hits are chance ones of just k residues, which are kept from touching the large table.
            if (i == 0 || j == 0 || a[i - 1] != b[j - 1] || j >= coveredTo[i - j + b.length]) {
                int room = Math.min(a.length - i, b.length - j);
                int length = tuples.k();
                while (length < room && a[i + length] == b[j + length] && a[i + length] < unknown) {
                    length++;
                }
                if (length > tuples.k()) {
                    coveredTo[i - j + b.length] = j + length;
                }
                segments.add(new Segment(i, j, length));
            }
        }
    }

    /** The highest frequency such that all words up to it, rarest first, give no more hits than the budget. */
    private int mostOccurrences(int[] slots, long budget) {
        long hits = 0;
        for (int slot : slots) {
            hits += table.occurrences(slot);
        }
        if (hits <= budget) {
            return Integer.MAX_VALUE;
        }
        int[] wordsByFrequency = new int[a.length + 1];
        for (int slot : slots) {
            wordsByFrequency[table.occurrences(slot)]++;
        }
        int frequency = 0;
        for (long spent = 0; spent <= budget; spent += (long) frequency * wordsByFrequency[frequency]) {
            frequency++;
        }
        return frequency - 1;
    }
}
