package org.crisol.score;

import com.google.auto.service.AutoService;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Example;
import org.crisol.plugin.Scorer;
import org.crisol.plugin.Shared;
import org.crisol.seq.Alphabet;

/** The mean over columns of match, mismatch and gap points for all pairs, with points that are hard on gaps. */
@AutoService(Scorer.class)
public final class GlobalScorer implements ColumnScorer {
    private static final MatchMismatch POINTS = MatchMismatch.byDefault(10, -1, -4);

    @Override
    public Declaration declaration() {
        return POINTS.addTo(
                Declaration.of("global", "Global score", "reward matching pairs; punish mismatches and gaps")
                        .help("""
                        Gives every pair of rows in a column points for a match, a mismatch or a gap, and takes the \
                        mean of the columns' sums.

                        Pick it for sequences that are alike from end to end, when no substitution matrix fits. \
                        Compare only alignments of the same sequences.
                        """)
                        .example(Example.of("The column M, V, gap, M")
                                .with(Shared.ALIGNMENT, "score-similarity.fasta")
                                .expect(PER_COLUMN, "^3\\t-4\\.0000$")));
    }

    @Override
    public Term.OfColumn column(Alphabet alphabet, Arguments arguments) {
        return POINTS.column(arguments);
    }
}
