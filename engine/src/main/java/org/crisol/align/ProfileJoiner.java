package org.crisol.align;

import java.util.List;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.Track;
import org.crisol.plugin.Workers;

/** Joins two layouts by the evidence of their pairs and of their two profiles together. Safe to share. */
public final class ProfileJoiner {
    private final PairAligner pairs;
    private final Kinship kinship;
    private final Joiner joiner;

    public ProfileJoiner(PairAligner pairs, Kinship kinship, PosteriorLibrary library) {
        this.pairs = pairs;
        this.kinship = kinship;
        joiner = new Joiner(library, kinship);
    }

    Layout leaf(int sequence) {
        return Layout.ofOne(sequence, pairs.track(sequence).length());
    }

    /** Neither layout may have an empty column. */
    public Layout join(Layout left, Layout right, PosteriorKernel kernel, Workers workers) {
        if (left.size() + right.size() == 2) {
            return joiner.join(left, right);
        }
        List<Track> profiles = workers.map(2, side -> LayoutProfile.of(side == 0 ? left : right, pairs, kinship));
        return joiner.join(left, right, pairs.posteriors(profiles.get(0), profiles.get(1), kernel));
    }
}
