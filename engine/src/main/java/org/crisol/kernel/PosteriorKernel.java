package org.crisol.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The probability of each match between two {@link Track}s, by the forward-backward algorithm. An instance keeps its
 * work space from pair to pair, so give each thread its own.
 *
 * <p>Memory stays small for any size: a table too large to keep is cut into blocks of rows, and each block is swept
 * again from a saved state when its turn comes.
 */
public final class PosteriorKernel {
    private static final int CELLS_KEPT = 1 << 21;

    private final int cellsKept;
    private final List<KeptRow> rows = new ArrayList<>();
    private final SparseMatrix.Builder posteriors = new SparseMatrix.Builder();
    private int capacity;

    public PosteriorKernel() {
        this(CELLS_KEPT);
    }

    PosteriorKernel(int cellsKept) {
        this.cellsKept = cellsKept;
    }

    /** The posteriors from {@code cutoff} up, with a row for each position of x. */
    public SparseMatrix posteriors(Track x, Track y, LongGaps gaps, float cutoff) {
        return inLanes(x, y, gaps, cutoff).orElseGet(() -> scalar(x, y, gaps, cutoff));
    }

    /** The same, by the plain scalar sweep. */
    public SparseMatrix scalar(Track x, Track y, LongGaps gaps, float cutoff) {
        ScalarSweep backward = new ScalarSweep(Direction.backward(x), Direction.backward(y), gaps);
        ScalarSweep forward = new ScalarSweep(Direction.forward(x), Direction.forward(y), gaps);
        return run(x, y, backward, forward, cutoff).orElseThrow();
    }

    /** Empty if the pair needs more range than floats have. */
    Optional<SparseMatrix> inLanes(Track x, Track y, LongGaps gaps, float cutoff) {
        LaneSweep backward = new LaneSweep(Direction.backward(x), Direction.backward(y), gaps);
        LaneSweep forward = new LaneSweep(Direction.forward(x), Direction.forward(y), gaps);
        return run(x, y, backward, forward, cutoff);
    }

    private <S extends Sweep<S>> Optional<SparseMatrix> run(Track x, Track y, S backward, S forward, float cutoff) {
        int length = x.length();
        posteriors.begin(length, y.length());
        if (length == 0 || y.length() == 0) {
            return Optional.of(posteriors.build());
        }
        int block = Math.min(length, Math.max(cellsKept / y.length(), 2 * (int) Math.sqrt(length)));
        reserve(block, y.length());
        Deque<S> saved = new ArrayDeque<>();
        for (int from = (length - 1) / block * block; from >= 0; from -= block) {
            if (from > 0) {
                saved.push(backward.copy());
            }
            sweepBlock(backward, x, y, from, block);
        }
        Sweep.Weight total = backward.total();
        if (!Double.isFinite(total.mantissa())) {
            return Optional.empty();
        }
        for (int i = 0; i < length; i++) {
            if (i > 0 && i % block == 0) {
                sweepBlock(saved.pop(), x, y, i, block);
            }
            if (!forward.meet(i, rows.get(i % block), total, cutoff, posteriors)) {
                return Optional.empty();
            }
        }
        return Optional.of(posteriors.build());
    }

    private void sweepBlock(Sweep<?> backward, Track x, Track y, int from, int block) {
        for (int i = Math.min(x.length(), from + block) - 1; i >= from; i--) {
            KeptRow row = rows.get(i - from);
            MatchOdds.fill(x, i, y, row.odds);
            backward.advance(i, row);
        }
    }

    private void reserve(int rowCount, int width) {
        if (width > capacity || (long) rowCount * capacity > 3L * Math.max(cellsKept, (long) rowCount * width)) {
            rows.clear();
            capacity = width + width / 4;
        }
        while (rows.size() < rowCount) {
            rows.add(new KeptRow(capacity));
        }
    }
}
