package org.crisol.align.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crisol.kernel.LongGaps;
import org.crisol.kernel.Track;

/**
 * A conditional random field over the alignments of two sequences, with the states of a pair HMM: matches, short gaps,
 * long gaps and unaligned ends. It turns each sequence into a {@link Track}, which holds all that the kernels need.
 */
public final class PairModel {
    /** The names of the built-in models. */
    public static final String PROTEIN = "protein";

    public static final String DISTANT_NUCLEOTIDES = "rna";
    public static final String CLOSE_NUCLEOTIDES = "dna";

    /** The network's output that is added to each of a residue's match scores. */
    public static final int MATCH_BIAS = 0;
    /** The log weight of a short gap in this sequence, just after the residue. */
    public static final int SITE = 1;
    /** The log weight of a short gap in the other sequence beginning or ending just after the residue. */
    public static final int EDGE = 2;
    /** The log weight of the residue facing a short gap. */
    public static final int EXTEND = 3;
    /** This output and those after it are a vector, and two residues' dot product is added to their match score. */
    public static final int CONTEXT = 4;

    /** Short gaps must decay, or their weights could grow without bound. */
    public static final float MOST_EXTEND = 0.98f;

    private static final Map<String, PairModel> BUILT_IN = new ConcurrentHashMap<>();

    private final ContextNetwork network;
    private final float[][] substitution;
    private final float[][] flanks;
    private final float[][] profileWeights;
    private final LongGaps longGaps;

    private final boolean folds;

    public PairModel(ModelWeights weights) {
        this(weights, false);
    }

    private PairModel(ModelWeights weights, boolean folds) {
        this.folds = folds;
        network = new ContextNetwork(weights);
        substitution = weights.table(ModelWeights.SUBSTITUTION);
        flanks = weights.table(ModelWeights.FLANKS);
        profileWeights = weights.table(ModelWeights.PROFILE);
        float[] logs = weights.table(ModelWeights.LONG_GAPS)[0];
        longGaps = new LongGaps(Logarithms.exp(logs[0]), Logarithms.exp(logs[1]), Logarithms.exp(logs[2]));
    }

    public static PairModel builtIn(String name) {
        return BUILT_IN.computeIfAbsent(
                name, key -> new PairModel(ModelWeights.builtIn(key), key.equals(DISTANT_NUCLEOTIDES)));
    }

    /** Whether its sequences have diverged so far that their base pairs are worth a look. */
    public boolean folds() {
        return folds;
    }

    public ContextNetwork network() {
        return network;
    }

    /** The number of residue codes, the unknown one too; a track's first features stand for them. */
    public int letters() {
        return substitution.length;
    }

    /** By adjustment and trait, how a profile's columns differ from the mean of their residues. */
    public float[][] profileWeights() {
        return profileWeights;
    }

    public LongGaps longGaps() {
        return longGaps;
    }

    public Track track(byte[] codes) {
        return track(codes, network.outputs(codes, network.hidden(codes)));
    }

    /** The track for given outputs of the network. */
    public Track track(byte[] codes, float[][] outputs) {
        int length = codes.length;
        int letters = substitution.length;
        float[][] query = new float[letters + outputs.length - CONTEXT][];
        float[][] target = new float[query.length][];
        for (int letter = 0; letter < letters; letter++) {
            query[letter] = new float[length];
            target[letter] = new float[length];
            for (int i = 0; i < length; i++) {
                query[letter][i] = codes[i] == letter ? 1 : 0;
                target[letter][i] = substitution[letter][codes[i]] + outputs[MATCH_BIAS][i];
            }
        }
        System.arraycopy(outputs, CONTEXT, query, letters, outputs.length - CONTEXT);
        System.arraycopy(outputs, CONTEXT, target, letters, outputs.length - CONTEXT);
        float[] site = new float[length + 1];
        float[] edge = new float[length + 1];
        float[] extend = new float[length];
        float[] head = new float[length];
        float[] tail = new float[length];
        for (int i = 0; i < length; i++) {
            site[i + 1] = Logarithms.exp(outputs[SITE][i]);
            edge[i + 1] = Logarithms.exp(outputs[EDGE][i]);
            extend[i] = Math.min(MOST_EXTEND, Logarithms.exp(outputs[EXTEND][i]));
            head[i] = flank(flanks[0], i);
            tail[i] = flank(flanks[1], length - 1 - i);
        }
        return new Track(outputs[MATCH_BIAS], query, target, site, edge, extend, head, tail);
    }

    /** Gives a mean of tracks its target features, which follow from its query features and offsets. */
    public void fillTargets(Track mean) {
        for (int k = 0; k < mean.target().length; k++) {
            System.arraycopy(k < letters() ? mean.offset() : mean.query()[k], 0, mean.target()[k], 0, mean.length());
        }
        for (int letter = 0; letter < letters(); letter++) {
            for (int other = 0; other < letters(); other++) {
                ContextNetwork.addScaled(mean.target()[letter], mean.query()[other], substitution[letter][other]);
            }
        }
    }

    /** Where a flank of so many residues falls among the fitted knots: between two, or on the last. */
    public static float knotOf(int residues, int knots) {
        int below = Math.getExponent(residues + 1f);
        return Math.min(knots - 1, below + (residues + 1f) / (1 << below) - 1);
    }

    private static float flank(float[] logWeights, int residues) {
        float knot = knotOf(residues, logWeights.length);
        int below = Math.min((int) knot, logWeights.length - 2);
        return Logarithms.exp(logWeights[below] + (knot - below) * (logWeights[below + 1] - logWeights[below]));
    }
}
