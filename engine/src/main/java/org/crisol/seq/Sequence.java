package org.crisol.seq;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable, ungapped sequence with its whole header. Residues are ASCII letters, in the case they came in. */
public final class Sequence {
    private static final int LONGEST_SHOWN_HEADER = 60;

    private final String header;
    private final byte[] residues;

    public Sequence(String header, byte[] residues) {
        this.header = header;
        this.residues = residues.clone();
    }

    public Sequence(String header, String residues) {
        this(header, residues.getBytes(StandardCharsets.US_ASCII));
    }

    /** How messages name a record; {@code index} counts from 0. */
    public static String describe(int index, String header) {
        String shown =
                header.length() > LONGEST_SHOWN_HEADER ? header.substring(0, LONGEST_SHOWN_HEADER) + "..." : header;
        return "record " + (index + 1) + " ('" + shown + "')";
    }

    public String header() {
        return header;
    }

    /** The header's first word. */
    public String id() {
        int end = 0;
        while (end < header.length() && !Character.isWhitespace(header.charAt(end))) {
            end++;
        }
        return header.substring(0, end);
    }

    public int length() {
        return residues.length;
    }

    public byte residue(int index) {
        return residues[index];
    }

    /** A copy of the letters. */
    public byte[] residues() {
        return residues.clone();
    }

    public String text() {
        return new String(residues, StandardCharsets.US_ASCII);
    }

    void copyTo(int from, byte[] target, int at, int count) {
        System.arraycopy(residues, from, target, at, count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sequence that && header.equals(that.header) && Arrays.equals(residues, that.residues);
    }

    @Override
    public int hashCode() {
        return 31 * header.hashCode() + Arrays.hashCode(residues);
    }

    @Override
    public String toString() {
        return ">" + header + "\n" + text();
    }
}
