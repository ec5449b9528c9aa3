package org.crisol.align;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crisol.seq.Alignment;
import org.crisol.seq.Row;
import org.crisol.seq.SequenceSet;

/**
 * An alignment in the making, of some of the sequences. Nobody writes to the arrays once it is made.
 *
 * @param members the sequences' numbers
 * @param columns for each member, the column of each residue
 */
public record Layout(int[] members, int[][] columns, int width) {

    public static Layout ofOne(int sequence, int length) {
        int[] columns = new int[length];
        Arrays.setAll(columns, residue -> residue);
        return new Layout(new int[] {sequence}, new int[][] {columns}, length);
    }

    /** The layout of an alignment, whose members are its row numbers. */
    public static Layout of(Alignment alignment) {
        int[][] columns = alignment.rows().stream().map(Row::columns).toArray(int[][]::new);
        return new Layout(IntStream.range(0, alignment.size()).toArray(), columns, alignment.width());
    }

    public int size() {
        return members.length;
    }

    /** The alignment of a layout whose members are all the sequences. */
    public Alignment toAlignment(SequenceSet sequences) {
        int[][] bySequence = new int[size()][];
        for (int member = 0; member < size(); member++) {
            bySequence[members[member]] = columns[member];
        }
        return Alignment.place(sequences, bySequence, width);
    }

    /** The members that pass a test of their number, without the columns that they leave empty. */
    public Layout select(IntPredicate chosen) {
        int[] kept = IntStream.range(0, size())
                .filter(member -> chosen.test(members[member]))
                .toArray();
        int[] moved = new int[width];
        int[] keptMembers = new int[kept.length];
        int[][] keptColumns = new int[kept.length][];
        for (int k = 0; k < kept.length; k++) {
            keptMembers[k] = members[kept[k]];
            keptColumns[k] = columns[kept[k]];
            for (int column : keptColumns[k]) {
                moved[column] = 1;
            }
        }
        int used = 0;
        for (int column = 0; column < width; column++) {
            int filled = moved[column];
            moved[column] = used;
            used += filled;
        }
        return new Layout(keptMembers, keptColumns, width).moved(moved, used);
    }

    /**
     * Both layouts in one, each keeping its own columns.
     *
     * @param partners for each of this layout's columns, the other's column that it shares, or a negative number
     */
    public Layout join(Layout other, int[] partners) {
        int[] mine = new int[width];
        int[] theirs = new int[other.width];
        int joined = 0;
        int next = 0;
        for (int column = 0; column < width; column++) {
            while (next < partners[column]) {
                theirs[next++] = joined++;
            }
            if (partners[column] >= 0) {
                theirs[next++] = joined;
            }
            mine[column] = joined++;
        }
        while (next < other.width) {
            theirs[next++] = joined++;
        }
        int[] allMembers = Arrays.copyOf(members, size() + other.size());
        int[][] allColumns = Arrays.copyOf(moved(mine, joined).columns, allMembers.length);
        System.arraycopy(other.members, 0, allMembers, size(), other.size());
        System.arraycopy(other.moved(theirs, joined).columns, 0, allColumns, size(), other.size());
        return new Layout(allMembers, allColumns, joined);
    }

    private Layout moved(int[] newColumnOf, int newWidth) {
        int[][] moved = new int[size()][];
        for (int member = 0; member < moved.length; member++) {
            moved[member] = new int[columns[member].length];
            for (int residue = 0; residue < moved[member].length; residue++) {
                moved[member][residue] = newColumnOf[columns[member][residue]];
            }
        }
        return new Layout(members, moved, newWidth);
    }
}
