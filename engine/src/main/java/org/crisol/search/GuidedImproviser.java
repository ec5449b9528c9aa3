package org.crisol.search;

import java.util.List;
import java.util.SplittableRandom;

/** The default preset's improvisations. Its variables are the stretches between shared column boundaries. */
final class GuidedImproviser implements Improviser {
    private final Move local;
    private final Move sweeping;

    GuidedImproviser(GuidedMoves moves) {
        local = moves.local();
        sweeping = moves.sweeping();
    }

    /** Falling odds give every member the same chance at each stretch. */
    @Override
    public Draft recall(List<Candidate> memory, SplittableRandom random) {
        Draft draft = memory.get(0).draft();
        for (int member = 1; member < memory.size(); member++) {
            draft = Splice.of(draft, memory.get(member).draft(), 1.0 / (member + 1), random);
        }
        return draft;
    }

    @Override
    public Draft adjust(Draft draft, SplittableRandom random) {
        return local.apply(draft, random);
    }

    @Override
    public Draft invent(Draft base, SplittableRandom random) {
        return sweeping.apply(base, random);
    }
}
