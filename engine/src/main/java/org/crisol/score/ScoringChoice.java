package org.crisol.score;

import org.crisol.plugin.Arguments;
import org.crisol.plugin.MatrixChoice;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.Setting;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairScoring;

/** The parameters that say how a pair of rows is scored, with the defaults of pairwise alignment. */
final class ScoringChoice {
    private static final Parameter<Double> GAP_OPEN = Parameter.real(
                    "gap-open", "Cost of a gap's first residue", 0, 1000)
            .help("Left out, it is as in pairwise alignment.");
    private static final Parameter<Double> GAP_EXTEND = Parameter.real(
                    "gap-extend", "Cost of each further residue", 0, 1000)
            .help("Left out, it is as in pairwise alignment.");

    private ScoringChoice() {}

    static Setting[] settings() {
        return new Setting[] {MatrixChoice.MATRIX, GAP_OPEN, GAP_EXTEND, MatrixChoice.FILE};
    }

    static PairScoring of(Arguments arguments, Alphabet alphabet) {
        PairScoring usual = PairScoring.usualFor(alphabet);
        double open = arguments.find(GAP_OPEN).orElse((double) usual.gapOpen());
        double extend = arguments.find(GAP_EXTEND).orElse(Math.min(open, usual.gapExtend()));
        return PairScoring.of(alphabet, MatrixChoice.of(arguments, alphabet), open, extend);
    }
}
