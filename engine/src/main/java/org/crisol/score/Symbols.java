package org.crisol.score;

import org.crisol.seq.Alphabet;
import org.crisol.seq.Row;

/** The codes under which scorers count letters. Unlike an alphabet's codes, they keep the ambiguous letters apart. */
public final class Symbols {
    /** A to Z are 0 to 25, and the stop sign follows. */
    static final int STOP = 26;
    /** A question mark: a residue or a gap, it is not known which. */
    static final int MISSING = 27;

    public static final int GAP = 28;
    public static final int COUNT = 29;

    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ*?-";

    private Symbols() {}

    /** The symbol of a letter in either case. T and U are one base, written as the alphabet writes it. */
    public static int of(Alphabet alphabet, int letter) {
        int upper = letter >= 'a' ? letter - ('a' - 'A') : letter;
        if ((upper == 'T' || upper == 'U') && alphabet.isNucleotide()) {
            return alphabet.letter(alphabet.code(upper)) - 'A';
        }
        if (upper >= 'A' && upper <= 'Z') {
            return upper - 'A';
        }
        if (Row.isGap(letter)) {
            return GAP;
        }
        return letter == '*' ? STOP : MISSING;
    }

    /** Turns letters, with or without gaps, into a new array of symbols. */
    public static byte[] of(Alphabet alphabet, byte[] letters) {
        byte[] symbols = new byte[letters.length];
        for (int i = 0; i < letters.length; i++) {
            symbols[i] = (byte) of(alphabet, letters[i]);
        }
        return symbols;
    }

    public static char letter(int symbol) {
        return LETTERS.charAt(symbol);
    }
}
