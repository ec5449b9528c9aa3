package org.crisol.align.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How one new sequence lies on the columns of an alignment, held as runs so that it costs memory by its gaps. */
final class Fit {
    /** Threes of a run's first residue, its column and its length. */
    private final int[] runs;

    private final int length;

    /** Residues that the alignment has no column for. They go just before the column {@code before}. */
    record Insertion(int start, int length, int before) {}

    /** @param partners each residue's column, or a negative number */
    Fit(int[] partners) {
        length = partners.length;
        IntStream.Builder found = IntStream.builder();
        for (int from = 0, to = 1; from < length; from = to++) {
            if (partners[from] >= 0) {
                while (to < length && partners[to] == partners[to - 1] + 1) {
                    to++;
                }
                found.add(from).add(partners[from]).add(to - from);
            }
        }
        runs = found.build().toArray();
    }

    /** Each follows the residue before it; one that leads the sequence stands next to the residue after it. */
    List<Insertion> insertions() {
        List<Insertion> insertions = new ArrayList<>();
        int start = 0;
        int before = runs.length == 0 ? 0 : runs[1];
        for (int run = 0; run <= runs.length; run += 3) {
            int end = run < runs.length ? runs[run] : length;
            if (end > start) {
                insertions.add(new Insertion(start, end - start, before));
            }
            if (run < runs.length) {
                start = runs[run] + runs[run + 2];
                before = runs[run + 1] + runs[run + 2];
            }
        }
        return insertions;
    }

    /** Each residue's column, given the place of each of the alignment's; −1 for one that is inserted. */
    int[] columns(int[] places) {
        int[] columns = new int[length];
        Arrays.fill(columns, -1);
        for (int run = 0; run < runs.length; run += 3) {
            System.arraycopy(places, runs[run + 1], columns, runs[run], runs[run + 2]);
        }
        return columns;
    }
}
