package org.crisol.kernel;

import java.util.Collections;
import java.util.List;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairAlignment.Run;
import org.crisol.seq.PairAlignment.Step;

/** A walk back through an alignment table. It can pause at a tile's border, even in the middle of a gap. */
final class Traceback {
    // A cell's moves are the sign bits of differences, which cost no branch to compute.
    static final int NOT_PAIR = 1;
    static final int NOT_DOWN = 2;
    static final int DOWN_EXTENDS = 4;
    static final int ACROSS_EXTENDS = 8;
    static final int ABOVE_FLOOR = 16;

    private final PairAlignment.Builder backwards = new PairAlignment.Builder();
    private int row;
    private int column;
    /** {@code PAIR} stands for "not inside a gap". */
    private Step state = Step.PAIR;

    private boolean stopped;

    Traceback(int row, int column) {
        this.row = row;
        this.column = column;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    /** Whether the walk goes on below and to the right of a tile's corner. */
    boolean isInside(int top, int left) {
        return !stopped && row > top && column > left;
    }

    /** Walks out of a tile whose cell (i, j), counted from its corner, has the moves {@code moves[rowAt[i] + j]}. */
    void cross(byte[] moves, int[] rowAt, int top, int left) {
        while (isInside(top, left)) {
            int move = moves[rowAt[row - top] + column - left];
            if (state == Step.PAIR) {
                if ((move & ABOVE_FLOOR) == 0) {
                    stopped = true;
                    return;
                }
                if ((move & NOT_PAIR) != 0) {
                    state = (move & NOT_DOWN) == 0 ? Step.ONLY_A : Step.ONLY_B;
                }
            }
            backwards.add(state, 1);
            row -= state == Step.ONLY_B ? 0 : 1;
            column -= state == Step.ONLY_A ? 0 : 1;
            if ((move & (state == Step.ONLY_A ? DOWN_EXTENDS : ACROSS_EXTENDS)) == 0) {
                state = Step.PAIR;
            }
        }
    }

    PairAlignment finish(int score, PathEnd start) {
        if (start == PathEnd.CORNER) {
            backwards.add(Step.ONLY_A, row).add(Step.ONLY_B, column);
            row = 0;
            column = 0;
        }
        List<Run> runs = backwards.runs();
        Collections.reverse(runs);
        return new PairAlignment(score, row, column, runs);
    }
}
