package org.crisol.plugin;

/** The inputs that {@code crisol pairwise} gives every method, for its examples to name. */
public final class PairFiles {
    public static final Input FIRST = Input.positional("first", DataKind.SEQUENCES, "Sequences")
            .help("With no second file, every two of these are compared.");
    public static final Input SECOND = Input.positional("second", DataKind.SEQUENCES, "Sequences to compare them with")
            .help("Each sequence of the first file is compared with each of these.")
            .count(Input.Count.OPTIONAL);

    private PairFiles() {}
}
