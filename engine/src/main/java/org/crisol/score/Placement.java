package org.crisol.score;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.crisol.seq.Alignment;

/** An alignment unpacked for scoring. It shares the arrays that it is given and hands out: do not change them. */
public final class Placement {
    /** Columns are tallied this many at a time, so that their counts stay in the cache while the rows go by. */
    private static final int STRIP = 64;

    private final byte[][] symbols;
    private final int[][] columns;
    private final int width;

    /** Residue i of row r is {@code symbols[r][i]}, one of the {@link Symbols}, and stands in {@code columns[r][i]}. */
    public Placement(byte[][] symbols, int[][] columns, int width) {
        this.symbols = symbols;
        this.columns = columns;
        this.width = width;
    }

    public static Placement of(Alignment alignment) {
        byte[][] symbols = new byte[alignment.size()][];
        int[][] columns = new int[alignment.size()][];
        for (int row = 0; row < columns.length; row++) {
            symbols[row] = Symbols.of(
                    alignment.alphabet(), alignment.row(row).sequence().residues());
            columns[row] = alignment.row(row).columns();
        }
        return new Placement(symbols, columns, alignment.width());
    }

    public int size() {
        return columns.length;
    }

    public int width() {
        return width;
    }

    /** The column of each residue of a row. */
    public int[] columns(int row) {
        return columns[row];
    }

    /** The symbol of each residue of a row. */
    public byte[] symbols(int row) {
        return symbols[row];
    }

    /** Gives each column's tally with its number, from left to right. The tally is reused after the call. */
    public void forEachTally(IntToDoubleFunction weightOfRow, ObjIntConsumer<Tally> action) {
        Tally[] strip = new Tally[Math.min(STRIP, width)];
        Arrays.setAll(strip, unused -> new Tally());
        int[] next = new int[size()];
        for (int from = 0; from < width; from += STRIP) {
            int to = Math.min(width, from + STRIP);
            for (int row = 0; row < size(); row++) {
                double weight = weightOfRow.applyAsDouble(row);
                int[] placed = columns[row];
                int residue = next[row];
                for (int column = from; column < to; column++) {
                    boolean filled = residue < placed.length && placed[residue] == column;
                    strip[column - from].add(filled ? symbols[row][residue++] : Symbols.GAP, weight);
                }
                next[row] = residue;
            }
            for (int column = from; column < to; column++) {
                action.accept(strip[column - from], column);
                strip[column - from].clear();
            }
        }
    }
}
