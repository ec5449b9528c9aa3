package org.crisol.command.align;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crisol.align.large.Directions;
import org.crisol.pairwise.Strands;
import org.crisol.plugin.Job;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.Reporter;
import org.crisol.plugin.Shared;
import org.crisol.seq.Alignment;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;

/** Tells the user of the sequences that were read from the other strand, and turns them round if asked. */
final class Turning {
    static final Parameter<Boolean> ADJUST_DIRECTION = Parameter.flag(
                    "adjust-direction", "Turn reversed sequences round")
            .help(
                    "DNA or RNA that matches the others better as its reverse complement is replaced by that, and named in the messages. Headers stay as they are.");

    private static final int MOST_WARNED_OF = 10;

    private Turning() {}

    /** @param given the alignment that sets the direction, if there is one; if not, the majority sets it */
    static SequenceSet check(Job job, SequenceSet sequences, Optional<Alignment> given) {
        Reporter reporter = job.context().reporter();
        if (!sequences.alphabet().isNucleotide()) {
            if (job.get(ADJUST_DIRECTION)) {
                reporter.note("--adjust-direction has no effect on protein");
            }
            return sequences;
        }
        BitSet reversed = given.isPresent()
                ? Directions.reversed(sequences, given.get().sequences())
                : Directions.reversed(sequences);
        if (reversed.isEmpty()) {
            return sequences;
        }
        String file = job.source(Shared.SEQUENCES).name();
        if (!job.get(ADJUST_DIRECTION)) {
            int more = reversed.cardinality() - MOST_WARNED_OF;
            String named = reversed.stream()
                    .limit(MOST_WARNED_OF)
                    .mapToObj(index ->
                            Sequence.describe(index, sequences.get(index).header()))
                    .collect(Collectors.joining(", "));
            reporter.warn(file + ": " + named + (more > 0 ? " and " + more + " more" : "")
                    + (reversed.cardinality() == 1 ? " looks" : " look")
                    + " reversed, as if read from the other strand; --adjust-direction turns such sequences round");
            return sequences;
        }
        List<Sequence> turned = new ArrayList<>(sequences.sequences());
        reversed.stream().forEach(index -> {
            turned.set(index, Strands.reverseComplement(sequences.get(index), sequences.alphabet()));
            reporter.note(file + ": record " + (index + 1) + " ('"
                    + sequences.get(index).header() + "') was reversed, and is aligned as its reverse complement");
        });
        return new SequenceSet(sequences.alphabet(), turned);
    }
}
