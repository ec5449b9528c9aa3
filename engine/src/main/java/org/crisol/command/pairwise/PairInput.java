package org.crisol.command.pairwise;

import java.util.Optional;
import org.crisol.io.InputReader;
import org.crisol.plugin.Input;
import org.crisol.plugin.Job;
import org.crisol.plugin.Source;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;
import org.crisol.seq.SequenceSet;

/**
 * The one or two files of a command that compares sequences.
 *
 * @param oneFile whether {@code seconds} is just {@code firsts} again
 */
record PairInput(SequenceSet firsts, SequenceSet seconds, boolean oneFile) {
    static PairInput read(Job job, Input first, Input second) {
        InputReader reader = InputReader.of(job);
        SequenceSet firsts = reader.sequences(job.source(first));
        Optional<Source> other = job.findSource(second);
        if (other.isEmpty()) {
            return new PairInput(firsts, firsts, true);
        }
        SequenceSet seconds = reader.sequences(other.get());
        if (firsts.alphabet().isNucleotide() != seconds.alphabet().isNucleotide()) {
            throw new BadInputException(job.source(first).name() + " looks like "
                    + firsts.alphabet().id() + " and "
                    + other.get().name() + " like " + seconds.alphabet().id()
                    + "; compare sequences of one kind, or set --alphabet if they are");
        }
        return new PairInput(firsts, seconds, false);
    }

    Alphabet alphabet() {
        return firsts.alphabet();
    }
}
