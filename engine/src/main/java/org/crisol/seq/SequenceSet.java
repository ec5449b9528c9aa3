package org.crisol.seq;

import java.util.List;

/** Unaligned sequences of one alphabet, in the order of their file. Some may be empty, and headers may repeat. */
public record SequenceSet(Alphabet alphabet, List<Sequence> sequences) {
    public SequenceSet {
        sequences = List.copyOf(sequences);
    }

    public int size() {
        return sequences.size();
    }

    public Sequence get(int index) {
        return sequences.get(index);
    }

    /** Each sequence as the alphabet's codes. */
    public byte[][] encode() {
        byte[][] encoded = new byte[size()][];
        for (int i = 0; i < encoded.length; i++) {
            encoded[i] = alphabet.encode(get(i));
        }
        return encoded;
    }
}
