package org.crisol.kernel;

import java.util.Arrays;
import java.util.List;
import org.crisol.seq.LimitException;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;

/**
 * Gotoh's recurrence over a {@link Band}, with a byte of traceback for each cell. It keeps its buffers from one call to
 * the next, so each thread needs its own.
 */
public final class BandAligner {
    private static final int LARGEST_SCORE = 1 << 29;
    private static final int MOST_CELLS = Integer.MAX_VALUE - 16;

    private final int[] table;
    private final int open;
    private final int extend;
    private final int largestStep;
    private byte[] moves = new byte[0];

    public BandAligner(PairScoring scoring) {
        table = scoring.table();
        open = scoring.gapOpen();
        extend = scoring.gapExtend();
        largestStep = scoring.largestStep();
    }

    /**
     * The best alignment that stays in a band, which must hold a start and an end of the given kinds. One that ends at
     * an {@link PathEnd#EDGE} takes at least a residue of each sequence, if each has one.
     */
    public PairAlignment align(byte[] a, byte[] b, Band band, PathEnd start, PathEnd end) {
        checkRange(a.length, b.length);
        if (a.length == 0 || b.length == 0) {
            return withoutPairs(a.length, b.length, start, end);
        }
        Border top = Border.outer(b.length, start, open, extend);
        int topCells = band.firstRow() == 0 ? band.to()[0] + 1 : 1;
        Arrays.fill(top.best(), topCells, b.length + 1, Border.UNREACHABLE);
        BestCell best = new BestCell();
        if (end == PathEnd.ANYWHERE) {
            best.offer(0, 0, 0);
        }
        int[] rowAt = fill(a, b, band, top, Border.outer(a.length, start, open, extend), floor(start), end, best);
        Traceback walk = new Traceback(best.row(), best.column());
        walk.cross(moves, rowAt, 0, 0);
        return walk.finish(best.score(), start);
    }

    /** Takes a walk through one tile, whose corner is the cell ({@code row}, {@code column}); uses up {@code top}. */
    void trace(byte[] a, byte[] b, Border top, Border left, int floor, Traceback walk, int row, int column) {
        int[] rowAt = fill(a, b, Band.whole(a.length, b.length), top, left, floor, PathEnd.CORNER, new BestCell());
        walk.cross(moves, rowAt, row, column);
    }

    static int floor(PathEnd start) {
        return start == PathEnd.ANYWHERE ? 0 : Border.UNREACHABLE;
    }

    void checkRange(int lengthA, int lengthB) {
        long reach = (long) Math.min(lengthA, lengthB) * largestStep + ((long) lengthA + lengthB) * extend + 2L * open;
        if (reach >= LARGEST_SCORE) {
            throw new LimitException("the score of sequences of " + lengthA + " and " + lengthB
                    + " residues could pass 32 bits; use smaller scores and gap costs, with fewer decimals");
        }
    }

    private PairAlignment withoutPairs(int lengthA, int lengthB, PathEnd start, PathEnd end) {
        if (end != PathEnd.CORNER) {
            return new PairAlignment(0, 0, 0, List.of());
        }
        int gap = lengthA + lengthB;
        int score = start == PathEnd.CORNER && gap > 0 ? -open - (gap - 1) * extend : 0;
        return new Traceback(lengthA, lengthB).finish(score, start);
    }

    /** Fills {@link #moves} and finds the best end. Returns where each row's column 0 would lie in the moves. */
    private int[] fill(byte[] a, byte[] b, Band band, Border top, Border left, int floor, PathEnd end, BestCell best) {
        reserve(band.cells());
        int[] scores = top.best();
        int[] rowAt = new int[a.length + 1];
        int used = 0;
        for (int i = Math.max(1, band.firstRow()); i <= band.lastRow(); i++) {
            int from = band.from()[i - band.firstRow()];
            int to = band.to()[i - band.firstRow()];
            int first = Math.max(1, from);
            int diagonal = i == band.firstRow() ? Border.UNREACHABLE : scores[first - 1];
            scores[first - 1] = from == 0 ? left.best()[i] : Border.UNREACHABLE;
            int across = from == 0 ? left.inGap()[i] : Border.UNREACHABLE;
            rowAt[i] = used - first;
            used += to - first + 1;
            fillRow(a[i - 1], b, first, to, top, diagonal, across, floor, rowAt[i]);
            if (end == PathEnd.ANYWHERE || (end == PathEnd.EDGE && i == a.length)) {
                best.offerRow(scores, first, to, i, 0);
            } else if (to == b.length && (end == PathEnd.EDGE || i == a.length)) {
                best.offer(scores[to], i, to);
            }
        }
        return rowAt;
    }

    private void fillRow(
            int code, byte[] b, int from, int to, Border row, int diagonal, int across, int floor, int at) {
        int[] scores = row.best();
        int[] downs = row.inGap();
        int pairs = code * PairScoring.STRIDE;
        int left = scores[from - 1];
        for (int j = from; j <= to; j++) {
            int paired = diagonal + table[pairs + b[j - 1]];
            diagonal = scores[j];
            int opened = diagonal - open;
            int down = downs[j] - extend;
            int move = (opened - down) >>> 31 << 2;
            down = Math.max(down, opened);
            downs[j] = down;
            opened = left - open;
            across -= extend;
            move |= (opened - across) >>> 31 << 3;
            across = Math.max(across, opened);
            left = Math.max(Math.max(Math.max(paired, floor), down), across);
            scores[j] = left;
            moves[at + j] =
                    (byte) (move | (paired - left) >>> 31 | (down - left) >>> 31 << 1 | (floor - left) >>> 31 << 4);
        }
    }

    private void reserve(long cells) {
        if (cells > MOST_CELLS) {
            throw new LimitException("the band has " + cells + " cells, and at most " + MOST_CELLS
                    + " can be traced; use a narrower band, or --method bestc");
        }
        if (moves.length < cells) {
            moves = new byte[(int) cells];
        }
    }
}
