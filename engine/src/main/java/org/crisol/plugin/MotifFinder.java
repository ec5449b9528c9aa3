package org.crisol.plugin;

import java.util.List;
import org.crisol.seq.Motif;
import org.crisol.seq.SequenceSet;

/**
 * Extension point: a method of motif discovery. Each becomes {@code crisol motif --method ID}, which adds the input and
 * all the outputs to its declaration.
 */
public interface MotifFinder extends Algorithm {
    /**
     * The motifs, in the order of finding. They depend on the arguments but not on the number of threads.
     *
     * @throws org.crisol.seq.BadInputException if the arguments do not suit the sequences; the caller adds the file's
     *     name
     */
    List<Motif> find(SequenceSet sequences, Arguments arguments, Context context);

    /** Whether, with these arguments, the table of sites is always followed by the motifs' profiles. */
    default boolean showsProfiles(Arguments arguments) {
        return false;
    }
}
