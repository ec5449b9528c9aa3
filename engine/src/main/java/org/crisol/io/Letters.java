package org.crisol.io;

import java.util.Arrays;
import org.crisol.seq.Row;

/** A record as its file has it: a header, and residues among gaps. The array is shared, and never changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Letters(String header, byte[] letters) {
    int width() {
        return letters.length;
    }

    int residueCount() {
        int count = 0;
        for (byte letter : letters) {
            count += letter == Row.GAP ? 0 : 1;
        }
        return count;
    }

    boolean hasResidues() {
        for (byte letter : letters) {
            if (letter != Row.GAP) {
                return true;
            }
        }
        return false;
    }

    Letters withoutGaps() {
        int count = residueCount();
        if (count == letters.length) {
            return this;
        }
        byte[] residues = new byte[count];
        int length = 0;
        for (byte letter : letters) {
            if (letter != Row.GAP) {
                residues[length++] = letter;
            }
        }
        return new Letters(header, residues);
    }

    static byte[] gaps(int width) {
        byte[] gaps = new byte[width];
        Arrays.fill(gaps, Row.GAP);
        return gaps;
    }
}
