package org.crisol.pairwise;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairScoring;
import org.crisol.seq.Sequence;

/** Seeded sequences, as codes, for the tests of two-sequence methods. */
public final class TestPairs {
    public static final PairScoring DNA = PairScoring.simple(Alphabet.DNA, 2, -3, 7, 2);

    private TestPairs() {}

    public static byte[] dna(String letters) {
        return DNA.encode(new Sequence("s", letters));
    }

    public static String text(byte[] codes, Alphabet alphabet) {
        StringBuilder text = new StringBuilder();
        for (byte code : codes) {
            text.append(alphabet.letter(code));
        }
        return text.toString();
    }

    public static byte[] random(Random random, int length, int letters) {
        byte[] codes = new byte[length];
        for (int i = 0; i < length; i++) {
            codes[i] = (byte) random.nextInt(letters);
        }
        return codes;
    }

    /** A copy in which a share {@code rate} of the residues start a change: 60% substitutions, 40% indels of 1 to 3. */
    public static byte[] mutate(Random random, byte[] codes, double rate, int letters) {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        for (int i = 0; i < codes.length; i++) {
            double draw = random.nextDouble() / rate;
            if (draw >= 1) {
                copy.write(codes[i]);
            } else if (draw < 0.6) {
                copy.write((codes[i] + 1 + random.nextInt(letters - 1)) % letters);
            } else if (draw < 0.8) {
                copy.writeBytes(random(random, 1 + random.nextInt(3), letters));
                copy.write(codes[i]);
            } else {
                i += random.nextInt(3);
            }
        }
        return copy.toByteArray();
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }

    /** Any scores, with gaps from free to dear and from linear to affine. */
    public static PairScoring anyScoring(Random random) {
        int extend = random.nextInt(4);
        return PairScoring.simple(
                Alphabet.DNA, 1 + random.nextInt(5), -random.nextInt(9), extend + random.nextInt(6), extend);
    }
}
