package org.crisol.plugin;

import org.crisol.seq.PairScoring;

/** Extension point: a way to align two sequences. Each becomes {@code crisol pairwise --method ID}. */
public interface PairwiseMethod extends Algorithm {
    /** An aligner for one thread to use on some of {@code pairs}, whose size may guide its choice of kernel. */
    PairAligner aligner(PairSet pairs, PairScoring scoring, Arguments arguments, Context context);

    /** Whether what lies outside an alignment is left out when it is shown. If not, it is shown against end gaps. */
    default boolean isLocal() {
        return false;
    }

    /** Each pair's score, laid out as {@link PairSet#newScores} says. */
    default long[][] scores(PairSet pairs, PairScoring scoring, Arguments arguments, Context context) {
        long[][] scores = pairs.newScores();
        Reporter.Progress progress = context.reporter().start("Scoring pairs", pairs.count());
        // The threads share the rows if there are many, and else the pairs of each row.
        Workers byRow = scores.length > 4 * context.workers().threads() ? context.workers() : new Workers(1);
        byRow.forEach(scores.length, i -> {
            byte[] a = pairs.a()[i];
            int first = pairs.firstPartner(i);
            long[] row = scores[i];
            context.workers().forEach(row.length, () -> aligner(pairs, scoring, arguments, context), (aligner, k) -> {
                row[k] = aligner.score(a, pairs.b()[first + k]);
                progress.advance(1);
            });
        });
        return scores;
    }
}
