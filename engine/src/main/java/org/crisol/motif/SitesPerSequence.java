package org.crisol.motif;

/** How many sites of one motif a sequence may hold. */
public enum SitesPerSequence {
    ZERO_OR_ONE,
    ONE,
    ANY
}
