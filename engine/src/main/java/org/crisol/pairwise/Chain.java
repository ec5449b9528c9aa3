package org.crisol.pairwise;

import java.util.List;
import org.crisol.seq.PairScoring;

/**
 * Matching segments that can all lie in one alignment.
 *
 * @param segments each starts, in both sequences, at or after the end of the last
 * @param score an estimate of that alignment's score, in the scoring's units, from the segments and the gaps between
 */
public record Chain(List<Segment> segments, long score) {
    /** The best chain that a search in linear time finds; it is empty only if there are no matches. */
    public static Chain best(Matches matches, PairScoring scoring, PairMode mode) {
        return new Chainer(matches, scoring, mode).best();
    }
}
