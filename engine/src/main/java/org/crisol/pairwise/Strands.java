package org.crisol.pairwise;

import org.crisol.seq.Alphabet;
import org.crisol.seq.PairScoring;
import org.crisol.seq.Sequence;

/** The other strand of DNA or RNA. */
public final class Strands {
    private static final String LETTERS = "ACGTURYKMBVDHacgturykmbvdh";
    private static final String COMPLEMENTS = "TGCAAYRMKVBHDtgcaayrmkvbhd";

    /** Chance chains are about as good on either strand; a real one is many times better. */
    private static final int CLEAR_LEAD = 2;

    private static final int LEAST_MATCHES = 30;

    private Strands() {}

    /** Keeps the header and each letter's case. A becomes U in RNA; letters such as N are their own complements. */
    public static Sequence reverseComplement(Sequence sequence, Alphabet alphabet) {
        String complements =
                alphabet == Alphabet.RNA ? COMPLEMENTS.replace('T', 'U').replace('t', 'u') : COMPLEMENTS;
        byte[] reversed = new byte[sequence.length()];
        for (int i = 0; i < reversed.length; i++) {
            byte letter = sequence.residue(reversed.length - 1 - i);
            int index = LETTERS.indexOf(letter);
            reversed[i] = index < 0 ? letter : (byte) complements.charAt(index);
        }
        return new Sequence(sequence.header(), reversed);
    }

    /** For the codes of an {@link Alphabet}: an ambiguous one becomes the unknown one. */
    public static byte[] reverseComplement(byte[] codes) {
        int bases = Alphabet.DNA.size();
        byte[] reversed = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) {
            int code = codes[codes.length - 1 - i];
            reversed[i] = (byte) (code < bases ? bases - 1 - code : bases);
        }
        return reversed;
    }

    /** Whether the other strand of {@code b} matches the indexed sequence clearly better than b does. */
    public static boolean looksReversed(KTupleIndex reference, byte[] b) {
        PairScoring scoring = PairScoring.usualFor(Alphabet.DNA);
        long forward = Chain.best(reference.matches(b), scoring, PairMode.LOCAL).score();
        long reverse = Chain.best(reference.matches(reverseComplement(b)), scoring, PairMode.LOCAL)
                .score();
        return reverse >= (long) LEAST_MATCHES * scoring.pair(0, 0) && reverse > CLEAR_LEAD * forward;
    }
}
