package org.crisol.align.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.crisol.pairwise.Strands;
import org.crisol.seq.Alphabet;
import org.crisol.seq.SequenceSet;

/**
 * Finds the DNA or RNA sequences that were read from the other strand. Starting from the longest, each sequence that
 * shares clearly more words with the settled ones in one direction than in the other is settled, and adds its own words.
 * It takes at most a few passes over the residues, so every alignment can afford it.
 */
public final class Directions {
    /** The table has this many places for each word that it takes, so that few words are found by chance. */
    private static final int PLACES_PER_WORD = 32;
    /** The table takes the words of about this many unrelated sequences. */
    private static final int SEQUENCES_HELD = 32;

    private static final int SHORTEST_WORD = 8;
    private static final int LONGEST_WORD = 14;
    /** Sets of sequences that share nothing with each other, such as different genes, are judged apart. */
    private static final int MOST_SETS = 4;
    /** One chance match of 16 bases gives some 8 words at once, and a file offers many chances. */
    private static final int LEAST_LEAD = 12;

    private static final int LEAST_LEAD_TO_TURN = 24;

    private static final int WINDOWS = 32;
    private static final int WINDOW = 128;

    private final byte[][] codes;
    private final int wordLength;
    private final BitSet words = new BitSet();
    private final BitSet reversed = new BitSet();
    private int wordCount;

    private Directions(byte[][] codes, byte[][] fixed) {
        this.codes = codes;
        long total = 0;
        long longest = 0;
        for (byte[][] set : List.of(codes, fixed)) {
            for (byte[] sequence : set) {
                total += sequence.length;
                longest = Math.max(longest, sequence.length);
            }
        }
        long places = PLACES_PER_WORD * Math.min(total, SEQUENCES_HELD * longest);
        int length = (Long.SIZE - Long.numberOfLeadingZeros(places) + 1) / 2;
        wordLength = Math.max(SHORTEST_WORD, Math.min(LONGEST_WORD, length));
    }

    /** The sequences that run against most of their relatives; on a tie, against the first. */
    public static BitSet reversed(SequenceSet sequences) {
        Directions directions = new Directions(sequences.encode(), new byte[0][]);
        List<Integer> open = directions.longestFirst();
        for (int set = 0; set < MOST_SETS && open.size() > 1; set++) {
            open = directions.settleSet(open);
        }
        return directions.reversed;
    }

    /** The sequences that run against those whose direction is given. */
    public static BitSet reversed(SequenceSet sequences, SequenceSet given) {
        byte[][] fixed = given.encode();
        Directions directions = new Directions(sequences.encode(), fixed);
        for (byte[] sequence : fixed) {
            directions.learn(sequence);
        }
        directions.settle(directions.longestFirst());
        return directions.reversed;
    }

    private List<Integer> longestFirst() {
        long[] keys = new long[codes.length];
        for (int sequence = 0; sequence < codes.length; sequence++) {
            keys[sequence] = (long) -codes[sequence].length << Integer.SIZE | sequence;
        }
        Arrays.sort(keys);
        List<Integer> order = new ArrayList<>();
        for (long key : keys) {
            order.add((int) key);
        }
        return order;
    }

    /** Settles the relatives of the first of some sequences, and returns the rest. */
    private List<Integer> settleSet(List<Integer> open) {
        words.clear();
        wordCount = 0;
        learn(codes[open.get(0)]);
        List<Integer> rest = settle(open.subList(1, open.size()));
        BitSet set = new BitSet();
        for (int sequence : open) {
            set.set(sequence);
        }
        for (int sequence : rest) {
            set.clear(sequence);
        }
        BitSet against = (BitSet) set.clone();
        against.and(reversed);
        int lead = 2 * against.cardinality() - set.cardinality();
        if (lead > 0 || (lead == 0 && reversed.get(set.nextSetBit(0)))) {
            reversed.xor(set);
        }
        return rest;
    }

    /** Returns those that are still in doubt. */
    private List<Integer> settle(List<Integer> open) {
        // A hairpin is much like its own reverse complement, so those that agree are heard before any is turned.
        // The last pass is for a sequence that is related only through one that comes after it.
        return pass(pass(pass(open, false), true), true);
    }

    /** More known words than this do not come by chance. */
    private double least(byte[] sequence) {
        double byChance = (double) sequence.length * wordCount / (1 << (2 * wordLength));
        return LEAST_LEAD + byChance + 8 * Math.sqrt(byChance);
    }

    private List<Integer> pass(List<Integer> open, boolean mayTurn) {
        List<Integer> doubtful = new ArrayList<>();
        for (int sequence : open) {
            byte[] forward = sample(codes[sequence]);
            byte[] backward = Strands.reverseComplement(forward);
            int along = known(forward);
            int against = known(backward);
            double least = least(forward);
            if (along > least && along > against) {
                // One whose words are mostly known has little to teach.
                if (along < forward.length / 2) {
                    learn(codes[sequence]);
                }
            } else if (mayTurn && against > least && against > LEAST_LEAD_TO_TURN + 2 * along) {
                reversed.set(sequence);
                learn(Strands.reverseComplement(codes[sequence]));
            } else {
                doubtful.add(sequence);
            }
        }
        return doubtful;
    }

    /** Evenly spread windows of a long sequence, which tell its direction as well as the whole does. */
    private static byte[] sample(byte[] sequence) {
        if (sequence.length <= WINDOWS * WINDOW) {
            return sequence;
        }
        byte[] sample = new byte[WINDOWS * WINDOW];
        for (int window = 0; window < WINDOWS; window++) {
            System.arraycopy(sequence, window * (sequence.length / WINDOWS), sample, window * WINDOW, WINDOW);
        }
        return sample;
    }

    private void learn(byte[] sequence) {
        if (wordCount < (1 << (2 * wordLength)) / PLACES_PER_WORD) {
            wordCount += scan(sequence, true);
        }
    }

    private int known(byte[] sequence) {
        return scan(sequence, false);
    }

    /** Counts the words that are new, and notes them, if {@code learning}; or else counts those that are known. */
    private int scan(byte[] sequence, boolean learning) {
        int mask = (1 << (2 * wordLength)) - 1;
        int count = 0;
        int clean = 0;
        int word = 0;
        for (byte code : sequence) {
            word = ((word << 2) | (code & 3)) & mask;
            clean = code < Alphabet.DNA.unknown() ? clean + 1 : 0;
            if (clean >= wordLength && words.get(word) != learning && !isRepeat(word, mask)) {
                count++;
                if (learning) {
                    words.set(word);
                }
            }
        }
        return count;
    }

    /** A tail of A in one sequence and a run of T in another say nothing about their strands. */
    private static boolean isRepeat(int word, int mask) {
        return word >>> 4 == (word & (mask >>> 4)) || word >>> 6 == (word & (mask >>> 6));
    }
}
