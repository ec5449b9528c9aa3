package org.crisol.pairwise;

import org.crisol.kernel.PathEnd;

/** Which parts of two sequences an alignment covers. */
public enum PairMode {
    /** Both whole, with end gaps paid for (Needleman and Wunsch). */
    GLOBAL(PathEnd.CORNER),
    /** The best-scoring stretch of each, which may be empty (Smith and Waterman). */
    LOCAL(PathEnd.ANYWHERE),
    /** From the start of either to the end of either, with free overhangs. The two share at least one column. */
    OVERLAP(PathEnd.EDGE);

    private final PathEnd ends;

    PairMode(PathEnd ends) {
        this.ends = ends;
    }

    PathEnd ends() {
        return ends;
    }
}
