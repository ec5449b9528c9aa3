package org.crisol.align.profile;

import java.util.Arrays;
import java.util.List;
import org.crisol.kernel.CommonSubsequence;
import org.crisol.kernel.HeaviestChain;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.kernel.Track;
import org.crisol.pairwise.AnchoredAligner;
import org.crisol.pairwise.Chain;
import org.crisol.pairwise.KTupleIndex;
import org.crisol.pairwise.KTuples;
import org.crisol.pairwise.Matches;
import org.crisol.pairwise.PairMode;
import org.crisol.pairwise.Segment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairAlignment;

/**
 * Aligns two profiles in two steps. Their main columns come first: by the pair model's posteriors, or, if the profiles
 * are long or much alike, by chained words of their consensus. A {@link StretchAligner} then sees to all that lies
 * between. Each thread needs its own.
 */
public final class ProfileAligner {
    private static final float LEAST_POSTERIOR = 0.01f;
    /** Past this, posteriors take over a second a join. */
    private static final long MOST_POSTERIOR_CELLS = 100_000_000;
    /** Past this, there are words enough to chain even between fairly distant profiles. */
    private static final long MANY_CELLS = 2_000_000;
    /** A consensus cannot place a gap as well as the profile can, so this many columns either side are done again. */
    private static final int GAP_MARGIN = 10;

    private static final int MOST_LOOSE_CELLS = 1600;
    /** The share of the shorter consensus that a chain of long words must cover. */
    private static final double LEAST_COVER = 0.15;

    private final Profiler profiler;
    private final PosteriorKernel posteriors = new PosteriorKernel();
    private final AnchoredAligner anchored;
    private final StretchAligner stretches;

    public ProfileAligner(Profiler profiler) {
        this.profiler = profiler;
        anchored = new AnchoredAligner(profiler.scoring(), PairMode.OVERLAP);
        stretches = new StretchAligner(profiler.scoring());
    }

    /** For each column of a's profile, the column of b's that it shares, or −1. */
    public int[] partners(Outline a, Outline b) {
        long cells = (long) a.length() * b.length();
        boolean wordsOnly = profiler.tracks().isEmpty() || cells > MOST_POSTERIOR_CELLS;
        Alphabet alphabet = profiler.alphabet();
        double alike = Math.min(a.length(), b.length()) * leastIdentity(alphabet, cells);
        // The common subsequence is a quick upper bound on the identities.
        if (wordsOnly || new CommonSubsequence(a.consensus(), alphabet.unknown()).lengthWith(b.consensus()) >= alike) {
            PairAlignment path = byWords(a.consensus(), b.consensus());
            if (wordsOnly || path.identities(a.consensus(), b.consensus()) >= alike) {
                return complete(a, b, awayFromGaps(a.spread(path.partners(a.length()), b)));
            }
        }
        return complete(a, b, a.spread(byPosteriors(a, b), b));
    }

    /** Adds partners for the columns that lie between those that have one. */
    public int[] complete(Outline a, Outline b, int[] known) {
        int[] partners = known.clone();
        stretches.complete(a.profile(), b.profile(), partners);
        return partners;
    }

    /** The identity from which words do as well as posteriors. */
    private static double leastIdentity(Alphabet alphabet, long cells) {
        return (alphabet.isNucleotide() ? 0.85 : 0.75) - (cells > MANY_CELLS ? 0.15 : 0);
    }

    /** Words that seldom match by chance are far quicker to chain, so they are tried first. */
    private PairAlignment byWords(byte[] a, byte[] b) {
        Alphabet alphabet = profiler.alphabet();
        int usual = KTuples.forLength(alphabet, Math.max(a.length, b.length)).k();
        int k = Math.min(KTuples.longest(alphabet), usual + (alphabet.isNucleotide() ? 4 : 2));
        Matches matches = new KTupleIndex(a, new KTuples(alphabet, k)).matches(b);
        List<Segment> chain =
                Chain.best(matches, profiler.scoring(), PairMode.OVERLAP).segments();
        int covered = 0;
        for (Segment segment : chain) {
            covered += segment.length();
        }
        boolean dense = covered >= LEAST_COVER * Math.min(a.length, b.length);
        return dense ? anchored.align(a, b, chain) : anchored.align(a, b);
    }

    private int[] byPosteriors(Outline a, Outline b) {
        ProfileTracks tracks = profiler.tracks().orElseThrow();
        // The shallower profile gives the rows, where each letter that a column lacks saves time.
        boolean turned = a.profile().depth() > b.profile().depth();
        Track rows = tracks.track(turned ? b : a);
        Track columns = tracks.track(turned ? a : b);
        SparseMatrix matches =
                posteriors.posteriors(rows, columns, tracks.model().longGaps(), LEAST_POSTERIOR);
        return HeaviestChain.of(turned ? matches.transpose() : matches);
    }

    private static int[] awayFromGaps(int[] partners) {
        int[] sure = new int[partners.length];
        Arrays.fill(sure, -1);
        int looseA = 0;
        int looseB = 0;
        for (int from = 0, to = 1; from < partners.length; from = to++) {
            if (partners[from] < 0) {
                continue;
            }
            while (to < partners.length && partners[to] == partners[to - 1] + 1) {
                to++;
            }
            // In a large family rare insertions leave only short runs, of which the middle is kept now and then.
            boolean overdue = (long) (from - looseA) * (partners[from] - looseB) > MOST_LOOSE_CELLS;
            int margin = overdue ? Math.min(GAP_MARGIN, (to - from - 1) / 2) : GAP_MARGIN;
            if (to - from > 2 * margin) {
                System.arraycopy(partners, from + margin, sure, from + margin, to - from - 2 * margin);
                looseA = to - margin;
                looseB = partners[looseA - 1] + 1;
            }
        }
        return sure;
    }
}
