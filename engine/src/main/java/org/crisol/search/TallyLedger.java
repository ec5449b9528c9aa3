package org.crisol.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crisol.score.Symbols;
import org.crisol.score.Tally;
import org.crisol.score.Term;

/**
 * The tally and value of every column of one draft, for one term. A move of a few rows is scored by swapping only
 * their symbols in the tallies. For one thread.
 */
final class TallyLedger {
    /** Up to so many swaps in one column have a code, of ten bits each, under which their outcome is remembered. */
    private static final int CODED_SWAPS = 2;

    private static final int MEMO_BITS = 15;

    private final Term.OfColumn term;
    private final byte[][] symbols;
    private final Tally empty = new Tally();
    private final double emptyValue;

    /** The neighbours of one draft make the same few swaps again and again. Unused if rows differ in weight. */
    private final boolean remembers;

    private final long[] memoKeys = new long[1 << MEMO_BITS];
    private final double[] memoChanges = new double[1 << MEMO_BITS];

    private Draft held;
    private Tally[] tallies = {};
    private double[] values = {};
    /** A column gets a new number whenever its tally changes. All empty columns may share 0. */
    private long[] versions = {};

    private long lastVersion;

    TallyLedger(Term.OfColumn term, byte[][] symbols, Draft draft) {
        this.term = term;
        this.symbols = symbols;
        for (int row = 0; row < symbols.length; row++) {
            empty.add(Symbols.GAP, term.weight(row));
        }
        emptyValue = term.of(empty);
        remembers = IntStream.range(0, symbols.length).allMatch(row -> term.weight(row) == term.weight(0));
        held = draft;
        reframe(0, draft.width());
        for (int row = 0; row < symbols.length; row++) {
            for (int residue = 0; residue < symbols[row].length; residue++) {
                swap(tallies[draft.row(row)[residue]], row, Symbols.GAP, symbols[row][residue]);
            }
        }
        for (int column = 0; column < tallies.length; column++) {
            revalue(column);
        }
    }

    /** How much the term's sum rises from one draft to the other. */
    @SuppressWarnings("ReferenceEquality") // Drafts never change, so the same object needs no comparing.
    double change(Draft before, Draft after, MovedRows moved) {
        if (before != held) {
            hold(before);
        }
        Edit edit = new Edit(after, moved);
        double change = (after.width() - before.width()) * emptyValue;
        for (int column = edit.from; column < edit.to; column++) {
            change += remembers && edit.rows.length <= CODED_SWAPS ? recall(edit, column) : weigh(edit, column);
        }
        return change;
    }

    private double recall(Edit edit, int column) {
        int code = edit.code(column);
        if (code == 0) {
            return 0;
        }
        long key = (isHeld(column) ? versions[column] : 0) << (10 * CODED_SWAPS) | code;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - MEMO_BITS));
        if (memoKeys[slot] != key) {
            memoKeys[slot] = key;
            memoChanges[slot] = weigh(edit, column);
        }
        return memoChanges[slot];
    }

    private double weigh(Edit edit, int column) {
        Tally tally = isHeld(column) ? tallies[column] : empty;
        if (!edit.exchange(tally, column, edit.was, edit.is)) {
            return 0;
        }
        double value = term.of(tally);
        edit.exchange(tally, column, edit.is, edit.was);
        return value - (isHeld(column) ? values[column] : emptyValue);
    }

    private boolean isHeld(int column) {
        return column >= 0 && column < tallies.length;
    }

    private void revalue(int column) {
        values[column] = term.of(tallies[column]);
        versions[column] = ++lastVersion;
    }

    private void hold(Draft draft) {
        MovedRows moved = new MovedRows(held, draft);
        Edit edit = new Edit(draft, moved);
        int shift = moved.shift();
        reframe(shift, draft.width());
        for (int column = Math.max(0, edit.from + shift); column < Math.min(draft.width(), edit.to + shift); column++) {
            if (edit.exchange(tallies[column], column - shift, edit.was, edit.is)) {
                revalue(column);
            }
        }
        held = draft;
    }

    /** Moves the columns to the right, and cuts or pads them to a width. */
    private void reframe(int shift, int width) {
        Tally[] oldTallies = tallies;
        double[] oldValues = values;
        long[] oldVersions = versions;
        versions = new long[width];
        tallies = new Tally[width];
        values = new double[width];
        for (int column = 0; column < width; column++) {
            boolean known = column - shift >= 0 && column - shift < oldTallies.length;
            tallies[column] = known ? oldTallies[column - shift] : empty.copy();
            values[column] = known ? oldValues[column - shift] : emptyValue;
            versions[column] = known ? oldVersions[column - shift] : 0;
        }
    }

    private void swap(Tally tally, int row, int out, int in) {
        double weight = term.weight(row);
        tally.remove(out, weight);
        tally.add(in, weight);
    }

    /** The symbols of the moved rows before and after, over the held draft's columns in which they may differ. */
    private final class Edit {
        private final int[] rows;
        private final byte[][] was;
        private final byte[][] is;
        private final int from;
        private final int to;

        Edit(Draft after, MovedRows moved) {
            rows = moved.rows();
            int shift = moved.shift();
            int first = Integer.MAX_VALUE;
            int end = Integer.MIN_VALUE;
            for (int row : rows) {
                int[] old = held.row(row);
                int[] now = after.row(row);
                int low = 0;
                int high = old.length - 1;
                while (old[low] == now[low] - shift) {
                    low++;
                }
                while (old[high] == now[high] - shift) {
                    high--;
                }
                first = Math.min(first, Math.min(old[low], now[low] - shift));
                end = Math.max(end, Math.max(old[high], now[high] - shift) + 1);
            }
            from = rows.length == 0 ? 0 : first;
            to = rows.length == 0 ? 0 : end;
            was = new byte[rows.length][];
            is = new byte[rows.length][];
            for (int k = 0; k < rows.length; k++) {
                was[k] = spell(symbols[rows[k]], held.row(rows[k]), from, to);
                is[k] = spell(symbols[rows[k]], after.row(rows[k]), from + shift, to + shift);
            }
        }

        /** The symbols that leave and enter a column, five bits each; 0 if nothing changes there. */
        int code(int column) {
            int code = 0;
            for (int k = 0; k < rows.length; k++) {
                int out = was[k][column - from];
                int in = is[k][column - from];
                code = out == in ? code : code << 10 | out << 5 | in;
            }
            return code;
        }

        /** Swaps one column's symbols in a tally, and tells whether any differed. */
        boolean exchange(Tally tally, int column, byte[][] out, byte[][] in) {
            boolean differed = false;
            for (int k = 0; k < rows.length; k++) {
                if (out[k][column - from] != in[k][column - from]) {
                    swap(tally, rows[k], out[k][column - from], in[k][column - from]);
                    differed = true;
                }
            }
            return differed;
        }
    }

    private static byte[] spell(byte[] residues, int[] columns, int from, int to) {
        byte[] cells = new byte[to - from];
        Arrays.fill(cells, (byte) Symbols.GAP);
        int end = Draft.residuesBefore(columns, to);
        for (int residue = Draft.residuesBefore(columns, from); residue < end; residue++) {
            cells[columns[residue] - from] = residues[residue];
        }
        return cells;
    }
}
