package org.crisol.kernel;

import java.util.Arrays;
import org.crisol.seq.PairScoring;

/**
 * Sweeps a tile in 32-bit lanes, each with a block of the columns (Farrar's layout). Only gaps along a row pass from one
 * lane to the next, and they are carried over once a row, so the time does not depend on the sequences.
 */
public final class StripedSweeper implements TileSweeper {
    private static final int FEWEST_COLUMNS_IN_A_LANE = 4;

    private final PairScoring scoring;
    private final VectorRows loops;
    private final TileSweeper plain;
    private final int lanes;

    public StripedSweeper(PairScoring scoring, VectorRows loops) {
        this.scoring = scoring;
        this.loops = loops;
        plain = new ScalarSweeper(scoring);
        lanes = loops.intLanes();
        int[] row = new int[2 * lanes];
        int[] ends = new int[(VectorRows.PEAK + 1) * lanes];
        WarmUp.once("striped", () -> loops.stripedRow(row, row, row, ends, 0, 0, 0));
    }

    @Override
    public int sweep(byte[] a, byte[] b, Border top, Border left, int floor) {
        int block = b.length / lanes;
        if (block < FEWEST_COLUMNS_IN_A_LANE) {
            return plain.sweep(a, b, top, left, floor);
        }
        int striped = block * lanes;
        Border rest = top.slice(striped, b.length);
        int peak = new Tile(b, block, top).sweep(a, top, left, floor);
        if (striped < b.length) {
            left.best()[0] = rest.best()[0];
            peak = Math.max(peak, plain.sweep(a, Arrays.copyOfRange(b, striped, b.length), rest, left, floor));
            System.arraycopy(rest.best(), 1, top.best(), striped + 1, rest.length());
            System.arraycopy(rest.inGap(), 1, top.inGap(), striped + 1, rest.length());
        }
        return peak;
    }

    /** Column {@code lane × block + k} lies at {@code k × lanes + lane}. */
    private final class Tile {
        private final int block;
        private final byte[] residues;
        private final int[] best;
        private final int[] down;
        private final int[] ends = new int[(VectorRows.PEAK + 1) * lanes];
        private final int[][] pairs = new int[scoring.codes()][];

        Tile(byte[] b, int block, Border top) {
            this.block = block;
            residues = new byte[block * lanes];
            best = new int[residues.length];
            down = new int[residues.length];
            Arrays.fill(ends, Border.UNREACHABLE);
            for (int lane = 0; lane < lanes; lane++) {
                ends[VectorRows.DIAGONAL * lanes + lane] = top.best()[lane * block];
                for (int k = 0; k < block; k++) {
                    residues[k * lanes + lane] = b[lane * block + k];
                    best[k * lanes + lane] = top.best()[lane * block + k + 1];
                    down[k * lanes + lane] = top.inGap()[lane * block + k + 1];
                }
            }
        }

        int sweep(byte[] a, Border top, Border left, int floor) {
            for (int i = 1; i <= a.length; i++) {
                loops.stripedRow(pairsOf(a[i - 1]), best, down, ends, scoring.gapOpen(), scoring.gapExtend(), floor);
                carryAcrossLanes(left, i);
            }
            return unstripe(top);
        }

        private int[] pairsOf(int code) {
            if (pairs[code] == null) {
                pairs[code] = new int[residues.length];
                Arrays.setAll(pairs[code], at -> scoring.pair(code, residues[at]));
            }
            return pairs[code];
        }

        private void carryAcrossLanes(Border left, int i) {
            int extend = scoring.gapExtend();
            int score = left.best()[i];
            int across = left.inGap()[i];
            for (int lane = 0; lane < lanes; lane++) {
                int entering = Math.max(across - extend, score - scoring.gapOpen());
                ends[VectorRows.DIAGONAL * lanes + lane] = score;
                ends[VectorRows.CARRY * lanes + lane] = entering;
                across = Math.max(ends[VectorRows.ACROSS * lanes + lane], entering - (block - 1) * extend);
                score = Math.max(best[best.length - lanes + lane], across);
            }
            left.best()[i] = score;
            left.inGap()[i] = across;
        }

        private int unstripe(Border bottom) {
            int peak = Border.UNREACHABLE;
            for (int lane = 0; lane < lanes; lane++) {
                peak = Math.max(peak, ends[VectorRows.PEAK * lanes + lane]);
                for (int k = 0; k < block; k++) {
                    int carried = ends[VectorRows.CARRY * lanes + lane] - k * scoring.gapExtend();
                    bottom.best()[lane * block + k + 1] = Math.max(best[k * lanes + lane], carried);
                    bottom.inGap()[lane * block + k + 1] = down[k * lanes + lane];
                }
            }
            return peak;
        }
    }
}
