package org.crisol.seq;

import java.util.ArrayList;
import java.util.List;

/** One or more rows of equal width. Columns of nothing but gaps are allowed. */
public record Alignment(Alphabet alphabet, List<Row> rows) {
    public Alignment {
        rows = List.copyOf(rows);
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("an alignment needs a row");
        }
        for (Row row : rows) {
            if (row.width() != rows.get(0).width()) {
                throw new IllegalArgumentException("row '" + row.header() + "' differs in width from the first");
            }
        }
    }

    /** Puts residue i of sequence s in {@code columns[s][i]}. */
    public static Alignment place(SequenceSet sequences, int[][] columns, int width) {
        List<Row> rows = new ArrayList<>(sequences.size());
        for (int s = 0; s < sequences.size(); s++) {
            rows.add(Row.place(sequences.get(s), columns[s], width));
        }
        return new Alignment(sequences.alphabet(), rows);
    }

    /** From gapped text, with the rows named s1, s2 and so on. */
    public static Alignment of(Alphabet alphabet, String... texts) {
        List<Row> rows = new ArrayList<>();
        for (String text : texts) {
            rows.add(Row.of("s" + (rows.size() + 1), text));
        }
        return new Alignment(alphabet, rows);
    }

    public int size() {
        return rows.size();
    }

    public int width() {
        return rows.get(0).width();
    }

    public Row row(int index) {
        return rows.get(index);
    }

    /** The rows without their gaps. */
    public SequenceSet sequences() {
        return new SequenceSet(alphabet, rows.stream().map(Row::sequence).toList());
    }
}
