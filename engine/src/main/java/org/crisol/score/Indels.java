package org.crisol.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crisol.seq.Alignment;
import org.crisol.seq.Row;

/** An alignment's inner gap blocks: their statistics, and the simple indel coding of Simmons and Ochoterena. */
public final class Indels {
    private final Alignment alignment;
    /** Each distinct block, with the number of rows that have it. */
    private final SortedMap<GapBlock, Integer> rowsByBlock = new TreeMap<>();

    public Indels(Alignment alignment) {
        this.alignment = alignment;
        Map<GapBlock, Integer> counts = new HashMap<>();
        for (Row row : alignment.rows()) {
            GapBlock.inRow(row.columns()).forEach(block -> counts.merge(block, 1, Integer::sum));
        }
        rowsByBlock.putAll(counts);
    }

    /** The distinct blocks, by start and then by end. Each is one character of the coding. */
    public List<GapBlock> characters() {
        return List.copyOf(rowsByBlock.keySet());
    }

    public int rowsWith(GapBlock block) {
        return rowsByBlock.getOrDefault(block, 0);
    }

    /** How many blocks of each length the rows have between them. */
    public SortedMap<Integer, Long> blocksByLength() {
        SortedMap<Integer, Long> counts = new TreeMap<>();
        rowsByBlock.forEach((block, rows) -> counts.merge(block.length(), (long) rows, Long::sum));
        return counts;
    }

    /**
     * A row's state for each of the {@link #characters}: {@code 1} if it has just that block, {@code -} (inapplicable)
     * if the block lies within a longer one of its own, {@code ?} if it lies beyond the row's ends or among its missing
     * data, and {@code 0} otherwise.
     */
    public String states(int row) {
        byte[] letters = alignment.row(row).letters();
        int[] residuesBefore = new int[letters.length + 1];
        int[] knownBefore = new int[letters.length + 1];
        for (int column = 0; column < letters.length; column++) {
            boolean residue = letters[column] != Row.GAP;
            residuesBefore[column + 1] = residuesBefore[column] + (residue ? 1 : 0);
            knownBefore[column + 1] = knownBefore[column] + (residue && letters[column] != '?' ? 1 : 0);
        }
        StringBuilder states = new StringBuilder(rowsByBlock.size());
        for (GapBlock block : rowsByBlock.keySet()) {
            int before = residuesBefore[block.start()];
            int through = residuesBefore[block.end()];
            if (knownBefore[block.end()] > knownBefore[block.start()]) {
                states.append('0');
            } else if (through > before || before == 0 || through == residuesBefore[letters.length]) {
                states.append('?');
            } else {
                states.append(letters[block.start() - 1] != Row.GAP && letters[block.end()] != Row.GAP ? '1' : '-');
            }
        }
        return states.toString();
    }
}
