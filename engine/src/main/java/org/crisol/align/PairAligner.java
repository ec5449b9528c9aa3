package org.crisol.align;

import java.util.List;
import org.crisol.align.model.PairModel;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.kernel.Track;
import org.crisol.plugin.Workers;
import org.crisol.seq.SequenceSet;

/**
 * The match probabilities of any pair among a set of sequences, under one model. Safe to share among threads, each with
 * its own {@link PosteriorKernel}.
 */
public final class PairAligner {
    /** Smaller probabilities are dropped. */
    static final float CUTOFF = 0.01f;

    private final PairModel model;
    private final List<Track> tracks;
    private final List<Summands> summands;
    private final byte[][] codes;

    private PairAligner(PairModel model, List<Track> tracks, byte[][] codes) {
        this.model = model;
        this.tracks = List.copyOf(tracks);
        summands = tracks.stream().map(Summands::of).toList();
        this.codes = codes;
    }

    /** With the built-in model that suits the sequences. Each is prepared once, at about 250 bytes a residue. */
    public static PairAligner of(SequenceSet sequences, Workers workers) {
        byte[][] codes = sequences.encode();
        PairModel model = modelFor(sequences);
        return new PairAligner(model, workers.map(codes.length, index -> model.track(codes[index])), codes);
    }

    /** For tracks made elsewhere, such as profiles; {@code codes} is the likeliest residue at each position. */
    public static PairAligner of(PairModel model, List<Track> tracks, byte[][] codes) {
        return new PairAligner(model, tracks, codes);
    }

    /** The built-in model that suits the sequences. */
    public static PairModel modelFor(SequenceSet sequences) {
        return ModelChoice.of(sequences);
    }

    public int size() {
        return codes.length;
    }

    byte[] codes(int sequence) {
        return codes[sequence];
    }

    PairModel model() {
        return model;
    }

    Track track(int sequence) {
        return tracks.get(sequence);
    }

    Summands summands(int sequence) {
        return summands.get(sequence);
    }

    /** A row for each residue of sequence a, and a column for each of b. */
    public SparseMatrix posteriors(int a, int b, PosteriorKernel kernel) {
        return posteriors(tracks.get(a), tracks.get(b), kernel);
    }

    SparseMatrix posteriors(Track x, Track y, PosteriorKernel kernel) {
        // Long rows fill the vector lanes better.
        return x.length() > y.length()
                ? kernel.posteriors(y, x, model.longGaps(), CUTOFF).transpose()
                : kernel.posteriors(x, y, model.longGaps(), CUTOFF);
    }

    SparseMatrix posteriors(Track x, Track y, SparseMatrix bonus, PosteriorKernel kernel) {
        return kernel.posteriors(x, y, model.longGaps(), CUTOFF, bonus);
    }
}
