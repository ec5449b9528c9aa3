package org.crisol.pairwise;

import com.google.auto.service.AutoService;
import java.util.List;
import org.crisol.kernel.Band;
import org.crisol.kernel.BandAligner;
import org.crisol.kernel.PathEnd;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.PairwiseMethod;
import org.crisol.plugin.Parameter;
import org.crisol.seq.PairScoring;

/** Counts the shared words on each diagonal, and aligns along the one with the most. */
@AutoService(PairwiseMethod.class)
public final class FastaMethod extends KTupleMethod {
    /** Wider than the others, since it does not bend. */
    private static final Parameter<Integer> STRAIGHT_BAND = BAND.byDefault(16);

    @Override
    public Declaration declaration() {
        return Declaration.of("fasta", "FASTA diagonal search", "align along the diagonal with the most shared words")
                .operation("operation_0491")
                .help("""
                        Counts the words of k residues that two sequences share at each offset, and aligns them in a \
                        straight band around the offset with the most. With a band of 0 the alignment is that bare \
                        diagonal, with no gap.

                        Pick it for a quick look at sequences that differ mostly by substitutions. If insertions and \
                        deletions add up to more than the band, pick BestD or BestC, which follow them. The score is \
                        that of the alignment returned, counted as for an exact overlap, and never above the exact one.
                        """)
                .with(K, STRAIGHT_BAND)
                .example(overlapExample())
                .cite(Works.REPORT, Works.PEARSON_LIPMAN);
    }

    @Override
    Finisher finisher(PairScoring scoring, Arguments arguments) {
        BandAligner kernel = new BandAligner(scoring);
        int radius = arguments.get(STRAIGHT_BAND);
        return (a, b, matches) -> {
            List<Matches.Diagonal> best = matches.bestDiagonals(1);
            int diagonal = best.isEmpty() ? 0 : best.get(0).offset();
            Band band = Band.ofDiagonals(a.length, b.length, diagonal - radius, diagonal + radius);
            return kernel.align(a, b, band, PathEnd.EDGE, PathEnd.EDGE);
        };
    }
}
