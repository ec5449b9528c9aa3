package org.crisol.align.large;

import java.util.Arrays;
import org.crisol.seq.SequenceSet;

/**
 * What the time and memory of an alignment depend on.
 *
 * @param typicalLength half of all residues lie in sequences of at least this length
 * @param cells the product of the two lengths, summed over all pairs
 */
record Size(int count, long residues, int longest, int secondLongest, int typicalLength, double cells) {

    static Size of(SequenceSet sequences) {
        int count = sequences.size();
        int[] lengths = new int[count];
        long residues = 0;
        double cells = 0;
        for (int k = 0; k < count; k++) {
            lengths[k] = sequences.get(k).length();
            cells += (double) residues * lengths[k];
            residues += lengths[k];
        }
        Arrays.sort(lengths);
        int typical = count - 1;
        for (long longer = lengths[typical]; 2 * longer < residues; longer += lengths[typical]) {
            typical--;
        }
        return new Size(
                count, residues, lengths[count - 1], count > 1 ? lengths[count - 2] : 0, lengths[typical], cells);
    }

    String describe() {
        return count + (count == 1 ? " sequence of " : " sequences of up to ") + longest + " residues";
    }
}
