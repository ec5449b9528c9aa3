package org.crisol.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;

/**
 * Exact alignment in memory linear in the sequences' lengths. The table is cut into a fixed grid of tiles and swept once,
 * keeping only their borders. The traceback then enters just the tiles that it crosses and treats each in the same way,
 * until one is small enough to trace whole. That costs about an eighth more than one sweep, where halving costs double,
 * and it returns the very alignment that a whole table would.
 */
public final class TiledAligner {
    /** Runs tasks 0 to {@code count} − 1, perhaps side by side. */
    @FunctionalInterface
    public interface Parallel {
        void forEach(int count, IntConsumer task);
    }

    private static final int GRID = 16;
    private static final int WIDEST_VECTOR = 16;

    private final PairScoring scoring;
    private final BandAligner tracer;
    private final TileSweeper sweeper;
    private final Parallel parallel;
    private final int tracedSide;

    /** A tile is traced whole if it has no more cells than a square of {@code tracedSide}. */
    public TiledAligner(PairScoring scoring, TileSweeper sweeper, Parallel parallel, int tracedSide) {
        this.scoring = scoring;
        this.tracer = new BandAligner(scoring);
        this.sweeper = sweeper;
        this.parallel = parallel;
        this.tracedSide = tracedSide;
    }

    /** The best alignment of two sequences, neither of them empty, that starts and ends as {@code ends} allows. */
    public PairAlignment align(byte[] a, byte[] b, PathEnd ends) {
        Grid grid = sweepWhole(a, b, ends);
        BestCell best = grid.bestEnd(ends);
        Traceback walk = new Traceback(best.row(), best.column());
        grid.cross(walk);
        return walk.finish(best.score(), ends);
    }

    /** The score of {@link #align}. */
    public int score(byte[] a, byte[] b, PathEnd ends) {
        Grid grid = sweepWhole(a, b, ends);
        return ends == PathEnd.ANYWHERE ? grid.peak() : grid.bestEnd(ends).score();
    }

    private Grid sweepWhole(byte[] a, byte[] b, PathEnd start) {
        tracer.checkRange(a.length, b.length);
        Border top = Border.outer(b.length, start, scoring.gapOpen(), scoring.gapExtend());
        Border left = Border.outer(a.length, start, scoring.gapOpen(), scoring.gapExtend());
        return new Grid(a, b, 0, 0, top, left, BandAligner.floor(start));
    }

    private static int wholeVectors(int columns) {
        return columns < 8 * WIDEST_VECTOR ? columns : columns + Math.floorMod(-columns, WIDEST_VECTOR);
    }

    /** A swept part of the table, whose corner is the cell ({@code firstRow}, {@code firstColumn}). */
    private final class Grid {
        private final byte[] a;
        private final byte[] b;
        private final int firstRow;
        private final int firstColumn;
        private final int floor;
        private final int height;
        private final int width;
        private final int rows;
        private final int columns;
        private final Border[][] tops;
        private final Border[][] lefts;
        private final int[] peaks;

        Grid(byte[] a, byte[] b, int firstRow, int firstColumn, Border top, Border left, int floor) {
            this.a = a;
            this.b = b;
            this.firstRow = firstRow;
            this.firstColumn = firstColumn;
            this.floor = floor;
            height = Math.max(tracedSide, (a.length - 1) / GRID + 1);
            width = Math.max(tracedSide, wholeVectors((b.length - 1) / GRID + 1));
            rows = (a.length - 1) / height + 1;
            columns = (b.length - 1) / width + 1;
            tops = new Border[rows + 1][columns];
            lefts = new Border[rows][columns + 1];
            peaks = new int[rows * columns];
            for (int c = 0; c < columns; c++) {
                tops[0][c] = top.slice(c * width, Math.min(b.length, (c + 1) * width));
            }
            for (int r = 0; r < rows; r++) {
                lefts[r][0] = left.slice(r * height, Math.min(a.length, (r + 1) * height));
            }
            for (int wave = 0; wave < rows + columns - 1; wave++) {
                int sum = wave;
                int first = Math.max(0, wave - columns + 1);
                parallel.forEach(Math.min(wave, rows - 1) - first + 1, k -> sweep(first + k, sum - first - k));
            }
        }

        private void sweep(int r, int c) {
            Border bottom = tops[r][c].copy();
            Border right = lefts[r][c].copy();
            peaks[r * columns + c] = sweeper.sweep(rowsOf(r), columnsOf(c), bottom, right, floor);
            bottom.best()[0] = lefts[r][c].best()[right.length()];
            right.best()[0] = tops[r][c].best()[bottom.length()];
            tops[r + 1][c] = bottom;
            lefts[r][c + 1] = right;
        }

        int peak() {
            int peak = 0;
            for (int value : peaks) {
                peak = Math.max(peak, value);
            }
            return peak;
        }

        BestCell bestEnd(PathEnd end) {
            BestCell best = new BestCell();
            if (end == PathEnd.CORNER) {
                Border last = tops[rows][columns - 1];
                best.offer(last.best()[last.length()], a.length, b.length);
            } else if (end == PathEnd.EDGE) {
                offerEdges(best);
            } else {
                best.offer(0, 0, 0);
                int peak = peak();
                for (int tile = 0; tile < peaks.length; tile++) {
                    int r = tile / columns;
                    if (peaks[tile] == peak && (best.score() < peak || r * height < best.row())) {
                        offerCells(best, r, tile % columns);
                    }
                }
            }
            return best;
        }

        private void offerEdges(BestCell best) {
            for (int c = 0; c < columns; c++) {
                best.offerRow(tops[rows][c].best(), 1, tops[rows][c].length(), a.length, c * width);
            }
            for (int r = 0; r < rows; r++) {
                Border right = lefts[r][columns];
                for (int i = 1; i <= right.length(); i++) {
                    best.offer(right.best()[i], r * height + i, b.length);
                }
            }
        }

        private void offerCells(BestCell best, int r, int c) {
            TileSweeper byRow = new ScalarSweeper(scoring);
            Border row = tops[r][c].copy();
            byte[] across = columnsOf(c);
            for (int i = 1; i <= lefts[r][c].length(); i++) {
                byte[] residue = {a[r * height + i - 1]};
                if (byRow.sweep(residue, across, row, lefts[r][c].slice(i - 1, i), floor) >= best.score()) {
                    best.offerRow(row.best(), 1, across.length, r * height + i, c * width);
                }
            }
        }

        /** Takes a walk out of this grid. In each tile, only the cells above and to the left of the walk matter. */
        void cross(Traceback walk) {
            while (walk.isInside(firstRow, firstColumn)) {
                int r = (walk.row() - firstRow - 1) / height;
                int c = (walk.column() - firstColumn - 1) / width;
                byte[] down = Arrays.copyOfRange(a, r * height, walk.row() - firstRow);
                byte[] across = Arrays.copyOfRange(b, c * width, walk.column() - firstColumn);
                Border top = tops[r][c].slice(0, across.length);
                Border left = lefts[r][c].slice(0, down.length);
                int row = firstRow + r * height;
                int column = firstColumn + c * width;
                if ((long) down.length * across.length <= (long) tracedSide * tracedSide) {
                    tracer.trace(down, across, top, left, floor, walk, row, column);
                } else {
                    new Grid(down, across, row, column, top, left, floor).cross(walk);
                }
            }
        }

        private byte[] rowsOf(int r) {
            return Arrays.copyOfRange(a, r * height, Math.min(a.length, (r + 1) * height));
        }

        private byte[] columnsOf(int c) {
            return Arrays.copyOfRange(b, c * width, Math.min(b.length, (c + 1) * width));
        }
    }
}
