package org.crisol.simulate;

import java.util.Arrays;
import java.util.List;

/** Every site that has existed in any lineage, with its rate, linked in the order of the true alignment's columns. */
final class Sites {
    /** Stands before the first site, and after the last. */
    static final int EDGE = 0;

    private int[] next = new int[1024];
    private float[] rates = new float[next.length];
    private int count = 1;

    int addAfter(int site, double rate) {
        if (count == next.length) {
            next = Arrays.copyOf(next, Math.multiplyExact(2, count));
            rates = Arrays.copyOf(rates, next.length);
        }
        next[count] = next[site];
        next[site] = count;
        rates[count] = (float) rate;
        return count++;
    }

    double rate(int site) {
        return rates[site];
    }

    /** The column of each site that one of the lineages has, and at {@link #EDGE} the number of columns. */
    int[] columnsAmong(List<Lineage> lineages) {
        int[] columns = new int[count];
        for (Lineage lineage : lineages) {
            for (int i = 0; i < lineage.length(); i++) {
                columns[lineage.site(i)] = 1;
            }
        }
        for (int site = next[EDGE]; site != EDGE; site = next[site]) {
            if (columns[site] == 1) {
                columns[site] = columns[EDGE]++;
            }
        }
        return columns;
    }
}
