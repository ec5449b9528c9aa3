package org.crisol.score;

import org.crisol.seq.Alignment;

/** An alignment with the name, usually its file's, that messages and reports call it by. */
public record NamedAlignment(String name, Alignment alignment) {}
