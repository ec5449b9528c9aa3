package org.crisol.kernel;

/**
 * One side of a pair as the posterior kernels see it: a sequence or a profile of n positions, with n + 1 boundaries
 * around them. Nobody writes to the arrays once the track is made.
 *
 * <p>An alignment of tracks x and y is a rising list of one or more matches. Its weight is the product of:
 *
 * <ul>
 *   <li>for a match (i, j), {@link MatchOdds#odds} of {@code x.offset[i] + Σ x.query[k][i] · y.target[k][j]};
 *   <li>for the positions before the first match, {@code head} of each track, and likewise {@code tail} after the last;
 *   <li>for positions of x alone that lie between two matches, a short gap plus a long one. The short gap weighs {@code
 *       y.site} at its place in y, {@code x.edge} at both its ends, and {@code x.extend} of each position;
 *   <li>for positions of both between two matches, a double long gap: see {@link LongGaps}.
 * </ul>
 *
 * @param query features by position, used when this track gives the rows; zeros cost no time
 * @param target features by position, used when it gives the columns
 * @param head by position: the weight of leaving all earlier positions out
 * @param tail by position: the weight of leaving all later positions out
 */
public record Track(
        float[] offset,
        float[][] query,
        float[][] target,
        float[] site,
        float[] edge,
        float[] extend,
        float[] head,
        float[] tail) {

    public int length() {
        return offset.length;
    }
}
