package org.crisol.score;

import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.Score;
import org.crisol.plugin.Scorer;
import org.crisol.seq.Alignment;
import org.crisol.seq.SequenceSet;

/** A scorer whose total is a {@link Formula}, so that a search can score a move by what it changes. */
public interface FormulaScorer extends Scorer {
    /** Does all the work that is the same for every alignment of these sequences. */
    Formula formula(SequenceSet sequences, Arguments arguments, Context context);

    @Override
    default Score score(Alignment alignment, Arguments arguments, Context context) {
        return Score.of(formula(alignment.sequences(), arguments, context).evaluate(Placement.of(alignment)));
    }
}
