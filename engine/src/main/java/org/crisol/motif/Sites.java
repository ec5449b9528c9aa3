package org.crisol.motif;

/** A site within a known sequence is one int, its start and its strand, so that it can index an array of windows. */
final class Sites {
    static final int[] NONE = {};

    private Sites() {}

    static int of(int start, boolean reverse) {
        return 2 * start + (reverse ? 1 : 0);
    }

    static int start(int site) {
        return site >> 1;
    }

    static boolean isReverse(int site) {
        return (site & 1) == 1;
    }

    static int opposite(int site) {
        return site ^ 1;
    }

    /** Where a column of the motif falls in the sequence. The column may lie outside the motif. */
    static int position(int site, int column, int width) {
        return start(site) + (isReverse(site) ? width - 1 - column : column);
    }

    /** The site that covers columns {@code from} to {@code to} − 1 of this one. Its start may be negative. */
    static int reframed(int site, int width, int from, int to) {
        return of(start(site) + (isReverse(site) ? width - to : from), isReverse(site));
    }

    /** The codes are in the order A, C, G, T. */
    static int complement(int base) {
        return 3 - base;
    }
}
