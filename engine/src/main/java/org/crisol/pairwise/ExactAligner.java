package org.crisol.pairwise;

import org.crisol.kernel.Band;
import org.crisol.kernel.BandAligner;
import org.crisol.kernel.PathEnd;
import org.crisol.kernel.ScalarSweeper;
import org.crisol.kernel.StripedSweeper;
import org.crisol.kernel.TileSweeper;
import org.crisol.kernel.TiledAligner;
import org.crisol.kernel.VectorSupport;
import org.crisol.plugin.PairAligner;
import org.crisol.plugin.Workers;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;

/**
 * Optimal alignment of two sequences with affine gaps, in memory linear in their lengths once they are long. It keeps
 * its buffers from one pair to the next, so each thread needs its own.
 *
 * <pre>{@code
 * ExactAligner aligner = new ExactAligner(scoring, PairMode.GLOBAL);
 * int[] partners = aligner.align(a, b).partners(a.length);
 * }</pre>
 */
public final class ExactAligner implements PairAligner {
    private static final long WHOLE_TABLE_CELLS = 4_000_000;
    private static final int TRACED_SIDE = 512;

    private final PairScoring scoring;
    private final PathEnd ends;
    private final Workers workers;
    private final double jobCells;
    private final BandAligner whole;

    public ExactAligner(PairScoring scoring, PairMode mode) {
        this(scoring, mode, new Workers(1));
    }

    /** Shares the table of a long pair among {@code workers}; the result does not depend on their number. */
    public ExactAligner(PairScoring scoring, PairMode mode, Workers workers) {
        this(scoring, mode, workers, 0);
    }

    /** As one of many that fill {@code jobCells} between them, which may repay the vector kernel where no pair would. */
    ExactAligner(PairScoring scoring, PairMode mode, Workers workers, double jobCells) {
        this.jobCells = jobCells;
        this.scoring = scoring;
        this.ends = mode.ends();
        this.workers = workers;
        this.whole = new BandAligner(scoring);
    }

    /** Aligns two sequences of codes, either of which may be empty. */
    @Override
    public PairAlignment align(byte[] a, byte[] b) {
        if ((long) a.length * b.length <= WHOLE_TABLE_CELLS) {
            return whole.align(a, b, Band.whole(a.length, b.length), ends, ends);
        }
        return tiled(a, b).align(a, b, ends);
    }

    /** The score of {@link #align}, sooner. */
    @Override
    public long score(byte[] a, byte[] b) {
        return a.length == 0 || b.length == 0
                ? align(a, b).score()
                : tiled(a, b).score(a, b, ends);
    }

    private TiledAligner tiled(byte[] a, byte[] b) {
        TileSweeper sweeper = VectorSupport.forCells(Math.max(jobCells, (double) a.length * b.length))
                .<TileSweeper>map(loops -> new StripedSweeper(scoring, loops))
                .orElseGet(() -> new ScalarSweeper(scoring));
        return new TiledAligner(scoring, sweeper, workers::forEach, TRACED_SIDE);
    }
}
