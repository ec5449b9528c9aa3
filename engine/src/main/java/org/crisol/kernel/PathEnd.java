package org.crisol.kernel;

/** Where in the table of two sequences an alignment may start, or end. */
public enum PathEnd {
    /** At the corner, so that end gaps are paid for. */
    CORNER,
    /** Wherever either sequence starts, or ends. */
    EDGE,
    /** At any cell. */
    ANYWHERE
}
