package org.crisol.pairwise;

import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;

/** The words of k unambiguous residues, each numbered by reading its codes as digits. */
public record KTuples(Alphabet alphabet, int k) {
    /** Stands for a word with an ambiguous residue. */
    public static final int NONE = -1;

    public KTuples {
        if (k < 1 || k > longest(alphabet)) {
            throw new BadInputException(
                    "k must be from 1 to " + longest(alphabet) + " for " + alphabet.id() + ", and is " + k);
        }
    }

    /**
     * With k the logarithm of the length to the base of the alphabet's size, rounded. A word then occurs about once by
     * chance, so that the hits grow in step with the length.
     */
    public static KTuples forLength(Alphabet alphabet, int length) {
        long k = Math.round(Math.log(Math.max(1, length)) / Math.log(alphabet.size()));
        return new KTuples(alphabet, (int) Math.max(1, Math.min(longest(alphabet), k)));
    }

    /** The largest k whose words can be numbered in an int. */
    public static int longest(Alphabet alphabet) {
        return alphabet.isNucleotide() ? 15 : 7;
    }

    /** How many different words there are. */
    public int count() {
        return (int) Math.pow(alphabet.size(), k);
    }

    /** The word that starts at each position of a sequence of codes, or {@link #NONE}. */
    public int[] of(byte[] codes) {
        int[] words = new int[Math.max(0, codes.length - k + 1)];
        int base = alphabet.size();
        int leading = count() / base;
        int word = 0;
        int clean = 0;
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] >= base) {
                word = 0;
                clean = 0;
            } else if (clean < k) {
                word = word * base + codes[i];
                clean++;
            } else {
                word = (word - codes[i - k] * leading) * base + codes[i];
            }
            if (i >= k - 1) {
                words[i - k + 1] = clean == k ? word : NONE;
            }
        }
        return words;
    }
}
