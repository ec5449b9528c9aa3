package org.crisol.command.pairwise;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crisol.io.Names;
import org.crisol.plugin.Reporter;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;

/** The names of records in SAM and PAF, where a name is one word and stands for one sequence. */
final class RecordNames {
    private RecordNames() {}

    /** Each sequence's id after {@code repair}, numbered where it repeats, with one warning if any had to change. */
    static List<String> of(SequenceSet sequences, UnaryOperator<String> repair, String format, Reporter reporter) {
        List<String> ids = sequences.sequences().stream().map(Sequence::id).toList();
        List<String> repaired = ids.stream().map(repair).toList();
        boolean distinct = !repaired.contains("") && Set.copyOf(repaired).size() == ids.size();
        List<String> names = distinct ? repaired : Names.FIRST_WORD.of(repaired);
        int[] changed = IntStream.range(0, ids.size())
                .filter(s -> !names.get(s).equals(ids.get(s)))
                .toArray();
        if (changed.length > 0) {
            reporter.warn(format + " cannot hold " + changed.length + " of the names as they are; "
                    + Sequence.describe(changed[0], sequences.get(changed[0]).header()) + " is written as '"
                    + names.get(changed[0]) + "'");
        }
        return names;
    }
}
