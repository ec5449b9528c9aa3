package org.crisol.plugin;

import org.crisol.seq.PairAlignment;

/** Aligns pairs of sequences, given as the codes of its scoring; either may be empty. It serves one thread at a time. */
@FunctionalInterface
public interface PairAligner {
    PairAlignment align(byte[] a, byte[] b);

    /** The score of {@link #align}, which some methods can tell sooner. */
    default long score(byte[] a, byte[] b) {
        return align(a, b).score();
    }
}
