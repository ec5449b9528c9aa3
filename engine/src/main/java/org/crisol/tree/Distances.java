package org.crisol.tree;

import org.crisol.kernel.CommonSubsequence;
import org.crisol.seq.Alphabet;

/** Quick estimates of how far apart numbered sequences are, from 0 to 1. Safe to share among threads. */
@FunctionalInterface
public interface Distances {
    From from(int sequence);

    /** The distances from one sequence, for the use of one thread. */
    @FunctionalInterface
    interface From {
        float to(int other);
    }

    /** By the longest common subsequence, which is sensitive but takes time by the product of the lengths. */
    static Distances bySubsequence(byte[][] codes, Alphabet alphabet) {
        return sequence -> {
            CommonSubsequence common = new CommonSubsequence(codes[sequence], alphabet.unknown());
            int length = codes[sequence].length;
            return other -> 1 - 2f * common.lengthWith(codes[other]) / Math.max(1, length + codes[other].length);
        };
    }
}
