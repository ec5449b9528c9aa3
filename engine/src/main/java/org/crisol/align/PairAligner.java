package org.crisol.align;

import java.util.List;
import org.crisol.align.model.PairModel;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.kernel.Track;
import org.crisol.plugin.Workers;
import org.crisol.seq.SequenceSet;

/**
 * The match probabilities of any pair among a set of sequences, under the built-in model for their alphabet. Safe to
 * share among threads, each with its own {@link PosteriorKernel}.
 */
public final class PairAligner {
    /** Smaller probabilities are dropped. */
    private final float cutoff = Knob.f("cutoff", 0.01);

    private final PairModel model;
    private final List<Track> tracks;
    private final byte[][] codes;

    private PairAligner(PairModel model, byte[][] codes, Workers workers) {
        this.model = model;
        this.codes = codes;
        tracks = workers.map(codes.length, index -> model.track(codes[index]));
    }

    /** Prepares each sequence once, at about 250 bytes a residue. */
    public static PairAligner of(SequenceSet sequences, Workers workers) {
        PairModel model = PairModel.builtIn(sequences.alphabet().isNucleotide() ? "rna" : "protein");
        return new PairAligner(model, sequences.encode(), workers);
    }

    public int size() {
        return codes.length;
    }

    byte[] codes(int sequence) {
        return codes[sequence];
    }

    Track track(int sequence) {
        return tracks.get(sequence);
    }

    PairModel model() {
        return model;
    }

    /** A row for each residue of sequence a, and a column for each of b. */
    public SparseMatrix posteriors(int a, int b, PosteriorKernel kernel) {
        // Long rows fill the vector lanes better.
        return codes[a].length > codes[b].length
                ? posteriors(b, a, kernel).transpose()
                : kernel.posteriors(tracks.get(a), tracks.get(b), model.longGaps(), cutoff);
    }
}
