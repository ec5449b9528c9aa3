package org.crisol.align;

import java.util.Arrays;
import java.util.function.Supplier;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.seq.SequenceSet;

/** For every pair of sequences, the probability that each two of their residues belong in one column. Immutable. */
public final class PosteriorLibrary {
    /** The posteriors of one pair, computed with a thread's own scratch object. */
    @FunctionalInterface
    interface PairSource<S> {
        SparseMatrix posteriors(int a, int b, S scratch);
    }

    private final int[] lengths;
    private final SparseMatrix[][] pairs;

    private PosteriorLibrary(int[] lengths) {
        this.lengths = lengths;
        pairs = new SparseMatrix[lengths.length][lengths.length];
    }

    /** The library after consistency, as the aligner uses it. Time and memory grow with the number of pairs. */
    public static PosteriorLibrary of(SequenceSet sequences, Context context) {
        PairAligner aligner = PairAligner.of(sequences, context.workers());
        PosteriorLibrary direct = direct(aligner, context);
        return Consistency.transform(direct, Kinship.of(direct, aligner, context.workers()), context);
    }

    /** Each pair's posteriors from that pair alone. */
    public static PosteriorLibrary direct(PairAligner aligner, Context context) {
        int[] lengths = new int[aligner.size()];
        Arrays.setAll(lengths, sequence -> aligner.codes(sequence).length);
        return compute(lengths, "Comparing pairs", PosteriorKernel::new, aligner::posteriors, context);
    }

    static <S> PosteriorLibrary compute(
            int[] lengths, String stage, Supplier<S> newScratch, PairSource<S> source, Context context) {
        PosteriorLibrary library = new PosteriorLibrary(lengths);
        int count = Math.toIntExact((long) lengths.length * (lengths.length - 1) / 2);
        Reporter.Progress progress = context.reporter().start(stage, count);
        context.workers().forEach(count, newScratch, (scratch, task) -> {
            int b = (int) ((1 + Math.sqrt(1 + 8.0 * task)) / 2);
            int a = task - (int) ((long) b * (b - 1) / 2);
            library.pairs[a][b] = source.posteriors(a, b, scratch);
            library.pairs[b][a] = library.pairs[a][b].transpose();
            progress.advance(1);
        });
        return library;
    }

    /** The number of sequences. */
    public int size() {
        return lengths.length;
    }

    public int length(int sequence) {
        return lengths[sequence];
    }

    int[] lengths() {
        return lengths.clone();
    }

    /** A row for each residue of sequence a, and a column for each of another sequence b. */
    public SparseMatrix pair(int a, int b) {
        return pairs[a][b];
    }
}
