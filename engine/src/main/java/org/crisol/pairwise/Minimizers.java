package org.crisol.pairwise;

import java.util.Arrays;

/**
 * A sample of a fragment's k-tuples: the one that hashes lowest in each window of neighbouring ones. A word and its
 * reverse complement count as one, so two fragments that share a stretch on either strand pick the same words in it.
 *
 * @param places twice each word's position, plus one if it is the reverse complement that was numbered
 */
record Minimizers(int[] words, int[] places) {
    /** A word that one fragment holds more often says little about where it overlaps, and multiplies the hits. */
    private static final int MOST_COPIES = 4;

    static Minimizers of(byte[] fragment, KTuples tuples, int window) {
        int[] forward = tuples.of(fragment);
        int[] reverse = tuples.of(Strands.reverseComplement(fragment));
        int count = forward.length;
        int[] hashes = new int[count];
        for (int i = 0; i < count; i++) {
            int other = reverse[count - 1 - i];
            // A palindrome has no strand. Two ambiguous words are equal too.
            hashes[i] = forward[i] == other ? Integer.MAX_VALUE : scramble(Math.min(forward[i], other));
        }
        int[] places = lowestOfEachWindow(hashes, Math.min(window, count));
        int[] words = new int[places.length];
        for (int m = 0; m < places.length; m++) {
            words[m] = Math.min(forward[places[m]], reverse[count - 1 - places[m]]);
            places[m] = 2 * places[m] + (words[m] == forward[places[m]] ? 0 : 1);
        }
        WordTable copies = new WordTable(words, tuples.count());
        for (int m = 0; m < words.length; m++) {
            words[m] = copies.occurrences(copies.slot(words[m])) > MOST_COPIES ? KTuples.NONE : words[m];
        }
        return new Minimizers(words, places);
    }

    private static int[] lowestOfEachWindow(int[] hashes, int window) {
        int[] chosen = new int[hashes.length];
        int size = 0;
        int lowest = 0;
        for (int end = 0; end < hashes.length; end++) {
            if (lowest <= end - window) {
                lowest = end;
                for (int i = end - window + 1; i <= end; i++) {
                    lowest = hashes[i] < hashes[lowest] ? i : lowest;
                }
            } else if (hashes[end] < hashes[lowest]) {
                lowest = end;
            }
            if (end >= window - 1 && hashes[lowest] != Integer.MAX_VALUE && (size == 0 || chosen[size - 1] != lowest)) {
                chosen[size++] = lowest;
            }
        }
        return Arrays.copyOf(chosen, size);
    }

    /** Alphabetical order would favour runs of A. */
    private static int scramble(int word) {
        int mixed = (word + 1) * 0x85EBCA6B;
        return ((mixed ^ (mixed >>> 15)) * 0xC2B2AE35) >>> 1;
    }
}
