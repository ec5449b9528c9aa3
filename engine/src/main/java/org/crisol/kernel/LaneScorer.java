package org.crisol.kernel;

import java.util.Arrays;
import org.crisol.seq.PairScoring;

/**
 * Scores queries against a group of targets, one target in each 16-bit lane. The lanes never meet, so no step is spent
 * on shuffling, and the targets' scores against each residue are laid out once for all queries.
 *
 * <p>Global and overlap tables are tilted: cell (i, j) holds its score plus {@code (i + j) × extend}, which makes
 * extending a gap free and saves a quarter of the work. Queries are padded above to whole blocks of rows, and short
 * targets at the side, with residues that leave the scores as they are. Each thread needs its own.
 */
public final class LaneScorer {
    /** Stands for a score that may not have fitted in 16 bits, and must be computed in wider ones. */
    public static final int TOO_WIDE = Integer.MIN_VALUE;

    private static final int PAD = PairScoring.STRIDE - 1;

    private final VectorRows loops;
    private final PathEnd ends;
    private final int lanes;
    private final int extend;
    private final int open;
    private final int headroom;
    private final int[] table;
    private final int[] bestOfCode;
    private final byte[][] targets;
    private final int width;
    private final byte[] residues;
    private final short[][] pairsOfCode = new short[PairScoring.STRIDE][];
    private final short[] top;
    private final short[] topDown;
    private final short[] best;
    private final short[] down;
    private short[] right = new short[0];

    /** Takes up to {@link VectorRows#shortLanes} targets, which waste least if they are of about one length. */
    public LaneScorer(VectorRows loops, PairScoring scoring, PathEnd ends, byte[][] targets) {
        this.loops = loops;
        this.ends = ends;
        this.targets = targets.clone();
        lanes = loops.shortLanes();
        extend = scoring.gapExtend();
        open = ends == PathEnd.ANYWHERE ? scoring.gapOpen() : scoring.gapOpen() - extend;
        headroom = Short.MAX_VALUE - 4 * scoring.largestStep();
        bestOfCode = scoring.bestOfEachCode();
        table = scoring.table();
        for (int at = 0; at < table.length; at++) {
            boolean pad = at / PairScoring.STRIDE == PAD || at % PairScoring.STRIDE == PAD;
            table[at] += ends == PathEnd.EDGE || (ends == PathEnd.CORNER && !pad) ? 2 * extend : 0;
        }
        width = Arrays.stream(targets).mapToInt(target -> target.length).max().orElse(0);
        residues = new byte[(width + 1) * lanes];
        Arrays.fill(residues, (byte) PAD);
        for (int lane = 0; lane < targets.length; lane++) {
            for (int j = 0; j < targets[lane].length; j++) {
                residues[(padding(lane) + j + 1) * lanes + lane] = targets[lane][j];
            }
        }
        top = new short[residues.length];
        topDown = new short[residues.length];
        for (int at = 0; at < top.length; at++) {
            top[at] = outer(at / lanes);
            topDown[at] = (short) (top[at] - open);
        }
        best = new short[residues.length];
        down = new short[residues.length];
        warmUp();
    }

    private void warmUp() {
        short[] row = new short[(VectorRows.ROWS_AT_ONCE + 1) * lanes];
        short[][] pairs = {row, row, row};
        if (ends == PathEnd.ANYWHERE) {
            WarmUp.once("local", () -> loops.localRows(pairs, 0, row, row, 3 * lanes, row, (short) 0, (short) 0));
        } else {
            WarmUp.once("tilted", () -> loops.tiltedRows(pairs, 0, row, row, 3 * lanes, row, row, (short) 0));
        }
    }

    /** The score against each target, or {@link #TOO_WIDE}. Empty sequences get that too. */
    public int[] score(byte[] query) {
        int[] scores = new int[targets.length];
        int padRows = Math.floorMod(-query.length, VectorRows.ROWS_AT_ONCE);
        if (query.length == 0 || !mayFit(query, padRows)) {
            Arrays.fill(scores, TOO_WIDE);
            return scores;
        }
        short[][] pairs = new short[padRows + query.length][];
        for (int row = 0; row < pairs.length; row++) {
            pairs[row] = pairsOf(row < padRows ? PAD : query[row - padRows]);
        }
        System.arraycopy(top, 0, best, 0, top.length);
        System.arraycopy(topDown, 0, down, 0, top.length);
        if (ends == PathEnd.ANYWHERE) {
            scoreLocally(pairs, scores);
        } else {
            scoreTilted(pairs, padRows, scores);
        }
        return scores;
    }

    /** A local score is checked afterwards; a tilted one is bounded here. */
    private boolean mayFit(byte[] query, int padRows) {
        long bound = 0;
        if (ends != PathEnd.ANYWHERE) {
            bound = (long) extend * (padRows + query.length + width);
            for (byte code : query) {
                bound += bestOfCode[code];
            }
        }
        return bound < headroom;
    }

    private void scoreLocally(short[][] pairs, int[] scores) {
        short[] peak = new short[lanes];
        for (int row = 0; row < pairs.length; row += VectorRows.ROWS_AT_ONCE) {
            loops.localRows(pairs, row, best, down, best.length, peak, (short) open, (short) extend);
        }
        // A lane cannot wrap round before one of its cells has come within a step of the top, and its peak keeps that.
        Arrays.setAll(scores, lane -> peak[lane] < headroom && targets[lane].length > 0 ? peak[lane] : TOO_WIDE);
    }

    private void scoreTilted(short[][] pairs, int padRows, int[] scores) {
        int rows = pairs.length;
        short[] left = new short[rows + 1];
        for (int row = 0; row <= rows; row++) {
            left[row] = outer(row);
        }
        if (ends == PathEnd.CORNER) {
            left[padRows] = 0;
        }
        if (right.length < left.length * lanes) {
            right = new short[left.length * lanes];
        }
        for (int row = 0; row < rows; row += VectorRows.ROWS_AT_ONCE) {
            loops.tiltedRows(pairs, row, best, down, best.length, left, right, (short) open);
        }
        for (int lane = 0; lane < scores.length; lane++) {
            int length = targets[lane].length;
            if (length == 0) {
                scores[lane] = TOO_WIDE;
            } else if (ends == PathEnd.CORNER) {
                scores[lane] = best[length * lanes + lane] - extend * (rows - padRows + length);
            } else {
                scores[lane] = bestOnEdges(lane, padRows, rows);
            }
        }
    }

    private int bestOnEdges(int lane, int padRows, int rows) {
        int score = Integer.MIN_VALUE;
        for (int j = padding(lane) + 1; j <= width; j++) {
            score = Math.max(score, best[j * lanes + lane] - extend * (rows + j));
        }
        for (int i = padRows + 1; i <= rows; i++) {
            score = Math.max(score, right[i * lanes + lane] - extend * (i + width));
        }
        return score;
    }

    /** Overlaps end in the last column, so there the targets are set flush right. */
    private int padding(int lane) {
        return ends == PathEnd.EDGE ? width - targets[lane].length : 0;
    }

    /** The cell of row 0 or column 0 that lies so far along it; a global table's own corner apart. */
    private short outer(int distance) {
        return (short)
                switch (ends) {
                    case CORNER -> -open;
                    case EDGE -> extend * distance;
                    case ANYWHERE -> 0;
                };
    }

    private short[] pairsOf(int code) {
        if (pairsOfCode[code] == null) {
            short[] pairs = new short[residues.length];
            for (int at = 0; at < pairs.length; at++) {
                pairs[at] = (short) table[code * PairScoring.STRIDE + residues[at]];
            }
            pairsOfCode[code] = pairs;
        }
        return pairsOfCode[code];
    }
}
