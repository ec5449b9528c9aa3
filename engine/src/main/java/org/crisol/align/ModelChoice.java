package org.crisol.align;

import java.util.Arrays;
import org.crisol.align.model.PairModel;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.seq.SequenceSet;

/**
 * Picks the pair model for a set of sequences. Nucleotides have two, chosen by how alike the sequences are and not by
 * whether they are spelt with T or U: one fitted on diverged RNA families, and one for close relatives.
 */
final class ModelChoice {
    private static final double LEAST_CLOSE_IDENTITY = 0.7;
    private static final int PROBES = 8;
    private static final int PROBE_LENGTH = 300;
    private static final float CUTOFF = 0.05f;

    private ModelChoice() {}

    static PairModel of(SequenceSet sequences) {
        if (!sequences.alphabet().isNucleotide()) {
            return PairModel.builtIn(PairModel.PROTEIN);
        }
        PairModel distant = PairModel.builtIn(PairModel.DISTANT_NUCLEOTIDES);
        return identity(distant, sequences) < LEAST_CLOSE_IDENTITY
                ? distant
                : PairModel.builtIn(PairModel.CLOSE_NUCLEOTIDES);
    }

    /** The expected identity of matched residues, for the middles of a few sequences against whole others. */
    private static double identity(PairModel model, SequenceSet sequences) {
        PosteriorKernel kernel = new PosteriorKernel();
        int unknown = model.letters() - 1;
        int half = sequences.size() / 2;
        int probes = Math.min(PROBES, half);
        double matched = 0;
        double identical = 0;
        for (int probe = 0; probe < probes; probe++) {
            byte[] one = sequences.alphabet().encode(sequences.get(probe * half / probes));
            byte[] other = sequences.alphabet().encode(sequences.get(probe * half / probes + half));
            byte[] x = middle(one.length < other.length ? one : other);
            byte[] y = one.length < other.length ? other : one;
            SparseMatrix pair = kernel.posteriors(model.track(x), model.track(y), model.longGaps(), CUTOFF);
            for (int i = 0; i < x.length; i++) {
                for (int entry = pair.start(i); entry < pair.end(i); entry++) {
                    if (x[i] != unknown && y[pair.column(entry)] != unknown) {
                        matched += pair.probability(entry);
                        identical += x[i] == y[pair.column(entry)] ? pair.probability(entry) : 0;
                    }
                }
            }
        }
        return matched > 0 ? identical / matched : 1;
    }

    private static byte[] middle(byte[] codes) {
        int margin = Math.max(0, codes.length - PROBE_LENGTH) / 2;
        return Arrays.copyOfRange(codes, margin, codes.length - margin);
    }
}
