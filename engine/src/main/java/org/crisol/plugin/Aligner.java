package org.crisol.plugin;

import org.crisol.seq.Alignment;
import org.crisol.seq.SequenceSet;

/** Extension point: a multiple aligner. Each becomes the command {@code crisol ID IN}. */
public interface Aligner extends Algorithm {
    /**
     * Aligns one or more sequences, of which some may be empty. The rows have the sequences' order, headers and
     * letters, and depend on the arguments but not on the number of threads.
     */
    Alignment align(SequenceSet sequences, Arguments arguments, Context context);
}
