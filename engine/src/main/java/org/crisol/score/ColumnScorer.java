package org.crisol.score;

import java.util.Arrays;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.Score;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.SequenceSet;

/** A scorer that gives each column a value from its tally, and takes their mean or their sum. */
public interface ColumnScorer extends FormulaScorer {
    Term.OfColumn column(Alphabet alphabet, Arguments arguments);

    /** Whether the total is the columns' mean; if not, it is their sum. */
    default boolean takesMean() {
        return true;
    }

    @Override
    default Formula formula(SequenceSet sequences, Arguments arguments, Context context) {
        Term term = column(sequences.alphabet(), arguments);
        return takesMean() ? Formula.meanOf(term) : Formula.sumOf(term);
    }

    @Override
    default Score score(Alignment alignment, Arguments arguments, Context context) {
        double[] values = column(alignment.alphabet(), arguments).byColumn(Grid.of(alignment));
        double sum = Arrays.stream(values).sum();
        double mean = values.length == 0 ? 0 : sum / values.length;
        return Score.of(takesMean() ? mean : sum)
                .part("column_sum", sum)
                .part("column_mean", mean)
                .byColumn(values);
    }
}
