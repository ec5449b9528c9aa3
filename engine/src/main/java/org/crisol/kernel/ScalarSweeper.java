package org.crisol.kernel;

import org.crisol.seq.PairScoring;

/** The plain sweep, one cell at a time. It needs no warming up, and is the oracle of the vector kernels. */
public final class ScalarSweeper implements TileSweeper {
    private final int[] table;
    private final int open;
    private final int extend;

    public ScalarSweeper(PairScoring scoring) {
        table = scoring.table();
        open = scoring.gapOpen();
        extend = scoring.gapExtend();
    }

    @Override
    public int sweep(byte[] a, byte[] b, Border top, Border left, int floor) {
        int best = Border.UNREACHABLE;
        int diagonal = left.best()[0];
        for (int i = 1; i <= a.length; i++) {
            int nextDiagonal = left.best()[i];
            best = Math.max(best, sweepRow(a[i - 1], b, top, left, i, diagonal, floor));
            diagonal = nextDiagonal;
        }
        return best;
    }

    private int sweepRow(int code, byte[] b, Border top, Border left, int i, int diagonal, int floor) {
        int[] scores = top.best();
        int[] downs = top.inGap();
        int pairs = code * PairScoring.STRIDE;
        int best = Border.UNREACHABLE;
        int across = left.inGap()[i];
        int opened = left.best()[i] - open;
        for (int j = 1; j <= b.length; j++) {
            int paired = Math.max(diagonal + table[pairs + b[j - 1]], floor);
            diagonal = scores[j];
            int down = Math.max(downs[j] - extend, diagonal - open);
            downs[j] = down;
            across = Math.max(across - extend, opened);
            // Opening a gap straight after another never beats extending it, so only `across` waits for the last cell.
            int notAcross = Math.max(paired, down);
            opened = notAcross - open;
            int score = Math.max(notAcross, across);
            scores[j] = score;
            best = Math.max(best, score);
        }
        left.best()[i] = scores[b.length];
        left.inGap()[i] = across;
        return best;
    }
}
