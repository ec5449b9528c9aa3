package org.crisol.score;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crisol.align.PosteriorLibrary;
import org.crisol.kernel.SparseMatrix;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.seq.Alignment;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;

/** What the aligner's match probabilities say of each residue's place in an alignment, before any calibration. */
public final class Support {
    private final Placement placement;
    /** For each residue, how many of the rows compared with its own have a residue in its column. */
    private final int[][] partners;
    /** The sum of its match probabilities with those residues. */
    private final float[][] placed;
    /** The sum of its match probabilities with all residues of the rows compared. */
    private final float[][] possible;

    private Support(Placement placement) {
        this.placement = placement;
        partners = new int[placement.size()][];
        placed = new float[placement.size()][];
        possible = new float[placement.size()][];
        for (int row = 0; row < placement.size(); row++) {
            partners[row] = new int[placement.columns(row).length];
            placed[row] = new float[partners[row].length];
            possible[row] = new float[partners[row].length];
        }
    }

    /** From a library of the alignment's own sequences, in its order. */
    public static Support of(Alignment alignment, PosteriorLibrary library) {
        Support support = new Support(Placement.of(alignment));
        List<Integer> rows = IntStream.range(0, alignment.size()).boxed().toList();
        if (library.size() != rows.size()
                || rows.stream().anyMatch(row -> library.length(row) != support.partners[row].length)) {
            throw new IllegalArgumentException("the library is of other sequences");
        }
        support.add(new Patch(rows, 0, alignment.width()), library, new int[rows.size()]);
        return support;
    }

    /** Computes the match probabilities that the sampling asks for. */
    public static Support of(Alignment alignment, Sampling sampling, Context context) {
        Support support = new Support(Placement.of(alignment));
        List<Patch> patches = sampling.patches(support.placement);
        if (patches.size() == 1) {
            support.compare(alignment, patches.get(0), context);
        } else {
            Reporter.Progress progress = context.reporter().start("Weighing the evidence", patches.size());
            Context quiet = new Context(context.workers(), Reporter.SILENT);
            context.workers().forEach(patches.size(), patch -> {
                support.compare(alignment, patches.get(patch), quiet);
                progress.advance(1);
            });
        }
        return support;
    }

    public Placement placement() {
        return placement;
    }

    public int partners(int row, int residue) {
        return partners[row][residue];
    }

    public double placed(int row, int residue) {
        return placed[row][residue];
    }

    public double possible(int row, int residue) {
        return possible[row][residue];
    }

    private void compare(Alignment alignment, Patch patch, Context context) {
        List<Sequence> pieces = new ArrayList<>();
        int[] offsets = new int[patch.rows().size()];
        for (int k = 0; k < offsets.length; k++) {
            int row = patch.rows().get(k);
            int[] columns = placement.columns(row);
            int from = Patch.residuesBefore(columns, patch.from());
            int to = Patch.residuesBefore(columns, patch.to());
            offsets[k] = Math.max(0, from - Patch.MARGIN);
            byte[] piece = new byte[from == to ? 0 : Math.min(columns.length, to + Patch.MARGIN) - offsets[k]];
            Sequence sequence = alignment.row(row).sequence();
            for (int i = 0; i < piece.length; i++) {
                piece[i] = sequence.residue(offsets[k] + i);
            }
            pieces.add(new Sequence(sequence.header(), piece));
        }
        add(patch, PosteriorLibrary.of(new SequenceSet(alignment.alphabet(), pieces), context), offsets);
    }

    /** The library's k-th sequence starts at residue {@code offsets[k]} of the patch's k-th row. */
    private void add(Patch patch, PosteriorLibrary library, int[] offsets) {
        for (int a = 0; a < offsets.length; a++) {
            for (int b = 0; b < offsets.length; b++) {
                if (a != b) {
                    addPair(
                            patch,
                            patch.rows().get(a),
                            offsets[a],
                            patch.rows().get(b),
                            offsets[b],
                            library.pair(a, b));
                }
            }
        }
    }

    private void addPair(Patch patch, int row, int offset, int other, int otherOffset, SparseMatrix pair) {
        int[] columns = placement.columns(row);
        int[] otherColumns = placement.columns(other);
        int j = Patch.residuesBefore(otherColumns, patch.from());
        int end = Patch.residuesBefore(columns, patch.to());
        for (int i = Patch.residuesBefore(columns, patch.from()); i < end; i++) {
            while (j < otherColumns.length && otherColumns[j] < columns[i]) {
                j++;
            }
            boolean paired = j < otherColumns.length && otherColumns[j] == columns[i];
            partners[row][i] += paired ? 1 : 0;
            for (int entry = pair.start(i - offset); entry < pair.end(i - offset); entry++) {
                possible[row][i] += pair.probability(entry);
                placed[row][i] += paired && pair.column(entry) == j - otherOffset ? pair.probability(entry) : 0;
            }
        }
    }
}
