package org.crisol.seq;

import java.util.BitSet;

/** A trusted alignment, and the columns of it that count when another alignment is compared with it. */
public record ReferenceAlignment(Alignment alignment, BitSet core, Basis basis) {
    private static final int GAP_PERCENT = 20;

    /** What says which columns are core. */
    public enum Basis {
        CORE_BLOCKS("the annotated core blocks"),
        FEW_GAPS("the columns with under " + GAP_PERCENT + "% gaps"),
        UPPER_CASE("the upper-case columns"),
        ALL_COLUMNS("all columns");

        private final String description;

        Basis(String description) {
            this.description = description;
        }

        /** Words for a report, such as "the upper-case columns". */
        public String description() {
            return description;
        }
    }

    public ReferenceAlignment {
        if (core.length() > alignment.width()) {
            throw new IllegalArgumentException("core column " + (core.length() - 1) + " lies past the alignment");
        }
        core = (BitSet) core.clone();
    }

    public static ReferenceAlignment allColumns(Alignment alignment) {
        BitSet core = new BitSet();
        core.set(0, alignment.width());
        return new ReferenceAlignment(alignment, core, Basis.ALL_COLUMNS);
    }

    /** The columns in which under a fifth of the rows have a gap: BAliBASE's rule where nothing is annotated. */
    public static ReferenceAlignment fewGaps(Alignment alignment) {
        int[] residues = new int[alignment.width()];
        for (Row row : alignment.rows()) {
            for (int column : row.columns()) {
                residues[column]++;
            }
        }
        BitSet core = new BitSet();
        for (int column = 0; column < residues.length; column++) {
            core.set(column, 100L * (alignment.size() - residues[column]) < (long) GAP_PERCENT * alignment.size());
        }
        return new ReferenceAlignment(alignment, core, Basis.FEW_GAPS);
    }

    /** The columns that hold an upper-case letter, or all columns if the alignment does not mix the cases. */
    public static ReferenceAlignment upperCase(Alignment alignment) {
        BitSet core = new BitSet();
        boolean anyLower = false;
        for (Row row : alignment.rows()) {
            int[] columns = row.columns();
            for (int i = 0; i < columns.length; i++) {
                byte letter = row.sequence().residue(i);
                anyLower |= Character.isLowerCase(letter);
                if (Character.isUpperCase(letter)) {
                    core.set(columns[i]);
                }
            }
        }
        return anyLower && !core.isEmpty()
                ? new ReferenceAlignment(alignment, core, Basis.UPPER_CASE)
                : allColumns(alignment);
    }

    /** A copy of the core columns, counted from 0. */
    @Override
    public BitSet core() {
        return (BitSet) core.clone();
    }

    public boolean isCore(int column) {
        return core.get(column);
    }
}
