package org.crisol.pairwise;

/** A gapless match: {@code length} residues from position {@code a} of one sequence and {@code b} of the other. */
public record Segment(int a, int b, int length) {
    public int endA() {
        return a + length;
    }

    public int endB() {
        return b + length;
    }

    public int diagonal() {
        return a - b;
    }

    /** Without its first {@code head} and last {@code tail} pairs. */
    public Segment trimmed(int head, int tail) {
        return new Segment(a + head, b + head, length - head - tail);
    }
}
