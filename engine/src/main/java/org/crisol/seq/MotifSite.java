package org.crisol.seq;

/**
 * One occurrence of a motif.
 *
 * @param sequence the sequence's index in the input
 * @param start the site's leftmost residue in the sequence as given, counted from 0, on either strand
 * @param reverse whether the motif is read on the reverse complement
 * @param probability the probability that a site starts exactly here, given the motif
 */
public record MotifSite(int sequence, int start, boolean reverse, double probability) {}
