package org.crisol.align.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crisol.align.profile.Profiler;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;
import org.crisol.seq.Alignment;
import org.crisol.seq.Row;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;

/** Adds sequences or fragments to an alignment, whose rows keep their relation to each other. */
public final class Adder {
    /** Where the insertions at one place are all shorter than this, they are set side by side and not aligned. */
    private static final int SHORTEST_ALIGNED_INSERTION = 12;

    private final Alignment alignment;
    private final SequenceSet sequences;
    private final long seed;
    private final Context context;
    private final Copies copies;
    private final Profiler profiler;
    /** One for each different sequence. */
    private final List<Fit> fits;

    /**
     * Residues that were left out to keep the alignment's length.
     *
     * @param sequence its number among the added sequences, from 0
     * @param start the first residue's place in that sequence, from 0
     * @param afterColumns how many of the alignment's columns come before them
     */
    public record Dropped(int sequence, int start, String residues, int afterColumns) {}

    /** An alignment with the columns that it had before, and what had no place in them. */
    public record SameLength(Alignment alignment, List<Dropped> dropped) {}

    /**
     * Aligns each sequence to the alignment.
     *
     * @throws LimitException if the job cannot fit in the heap
     */
    public Adder(Alignment alignment, SequenceSet sequences, long seed, Context context) {
        this.alignment = alignment;
        this.sequences = sequences;
        this.seed = seed;
        this.context = context;
        Size added = Size.of(sequences);
        boolean withModel = Plan.suitsModel(Size.of(alignment.sequences())) && Plan.suitsModel(added);
        Memory.requireJoin(Math.max(alignment.width(), added.longest()), withModel);
        profiler = Profiler.of(alignment.sequences(), withModel);
        copies = new Copies(sequences.encode());
        fits = new Fitter(alignment, copies.spellings(), profiler, context.workers()).fitAll(seed, context);
    }

    /** The old rows and then the new, without the residues that would need new columns. */
    public SameLength keepingLength() {
        int[] places = IntStream.range(0, alignment.width()).toArray();
        List<Row> rows = new ArrayList<>(alignment.rows());
        List<Dropped> dropped = new ArrayList<>();
        for (int index = 0; index < sequences.size(); index++) {
            Sequence sequence = sequences.get(index);
            Fit fit = fits.get(copies.spellingOf(index));
            int[] columns = fit.columns(places);
            byte[] letters = new byte[alignment.width()];
            Arrays.fill(letters, Row.GAP);
            for (int i = 0; i < columns.length; i++) {
                if (columns[i] >= 0) {
                    letters[columns[i]] = sequence.residue(i);
                }
            }
            rows.add(Row.of(sequence.header(), letters));
            String text = sequence.text();
            for (Fit.Insertion insertion : fit.insertions()) {
                String residues = text.substring(insertion.start(), insertion.start() + insertion.length());
                dropped.add(new Dropped(index, insertion.start(), residues, insertion.before()));
            }
        }
        return new SameLength(new Alignment(alignment.alphabet(), rows), List.copyOf(dropped));
    }

    /** The old rows and then the new, with columns added for the insertions. */
    public Alignment widening() {
        Scaffold scaffold = new Scaffold(alignment.width(), fits, this::arrange, context.workers());
        List<Row> rows = new ArrayList<>(scaffold.widen(alignment));
        rows.addAll(context.workers()
                .map(
                        sequences.size(),
                        index -> Row.place(
                                sequences.get(index), scaffold.place(copies.spellingOf(index)), scaffold.width())));
        return new Alignment(alignment.alphabet(), rows);
    }

    private Scaffold.Block arrange(List<Scaffold.Piece> pieces) {
        if (pieces.size() == 1 || Scaffold.longest(pieces) < SHORTEST_ALIGNED_INSERTION) {
            return Scaffold.stack(pieces);
        }
        List<Sequence> inserted = new ArrayList<>();
        for (Scaffold.Piece piece : pieces) {
            int start = piece.insertion().start();
            byte[] residues = sequences.get(copies.firstWith(piece.fit())).residues();
            inserted.add(new Sequence(
                    "",
                    Arrays.copyOfRange(
                            residues, start, start + piece.insertion().length())));
        }
        SequenceSet family = new SequenceSet(alignment.alphabet(), inserted);
        Context quiet = new Context(context.workers(), Reporter.SILENT);
        Alignment aligned = new FastAligner(family, profiler, seed, quiet)
                .align(1, Optional.empty())
                .alignment();
        return new Scaffold.Block(
                aligned.width(), aligned.rows().stream().map(Row::columns).toList());
    }
}
