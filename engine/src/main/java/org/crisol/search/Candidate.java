package org.crisol.search;

import java.util.Comparator;

/** A draft with its objective, and the sums from which the objective of a changed copy follows. */
final class Candidate {
    static final Comparator<Candidate> BEST_FIRST = (a, b) -> Double.compare(b.score, a.score);

    private final Draft draft;
    private final double[] sums;
    private final double score;

    Candidate(Draft draft, double[] sums, double score) {
        this.draft = draft;
        this.sums = sums;
        this.score = score;
    }

    Draft draft() {
        return draft;
    }

    double sum(int term) {
        return sums[term];
    }

    double score() {
        return score;
    }

    /** This one, unless the other is better. */
    Candidate orBetter(Candidate other) {
        return other.score > score ? other : this;
    }
}
