package org.crisol.pairwise;

import com.google.auto.service.AutoService;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.PairwiseMethod;
import org.crisol.seq.PairScoring;

/** BestC: connects the matching segments into an overlap alignment. */
@AutoService(PairwiseMethod.class)
public final class BestConnectMethod extends KTupleMethod {
    /** Beyond this, most of the time would go in chaining chance matches. */
    private static final int MOST_CHAINED_UNSIFTED = 4096;

    @Override
    public Declaration declaration() {
        return Declaration.of("bestc", "BestC chained alignment", "align by connecting the matching segments")
                .operation("operation_0491")
                .help("""
                        Finds the exact matches of at least k residues between two sequences, picks the best chain of \
                        them, and aligns what lies between to make an overlap alignment.

                        Pick it for the longest sequences, up to whole bacterial genomes in the same gene order: time \
                        and memory grow in step with the length. For sequences that share few words, such as distant \
                        proteins, pick an exact method. The score is that of the alignment returned, counted as for an \
                        exact overlap, and never above the exact one.
                        """)
                .with(K)
                .example(overlapExample())
                .cite(Works.REPORT);
    }

    @Override
    Finisher finisher(PairScoring scoring, Arguments arguments) {
        AnchoredAligner aligner = new AnchoredAligner(scoring, PairMode.OVERLAP);
        return (a, b, matches) -> {
            Matches likely =
                    matches.segments().size() > MOST_CHAINED_UNSIFTED ? matches.onLocallyBestDiagonals() : matches;
            return aligner.align(
                    a, b, Chain.best(likely, scoring, PairMode.OVERLAP).segments());
        };
    }
}
