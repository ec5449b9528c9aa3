package org.crisol.score;

import java.util.List;

/**
 * A scorer made ready for one set of sequences: a few sums, and the way in which they give the total. A search keeps
 * the sums up to date through its moves, so the definition of each scorer stands in one place.
 */
public record Formula(List<Term> terms, Total total) {
    /** Combines the terms' sums, given in the terms' order, with the alignment's width. */
    @FunctionalInterface
    public interface Total {
        double of(double[] sums, int width);
    }

    public Formula {
        terms = List.copyOf(terms);
    }

    public static Formula sumOf(Term term) {
        return new Formula(List.of(term), (sums, width) -> sums[0]);
    }

    /** The sum divided by the number of columns. */
    public static Formula meanOf(Term term) {
        return new Formula(List.of(term), (sums, width) -> width == 0 ? 0 : sums[0] / width);
    }

    public double[] sums(Placement placement) {
        return terms.stream().mapToDouble(term -> term.sum(placement)).toArray();
    }

    /** Scores an alignment of the sequences that the formula was made for. */
    public double evaluate(Placement placement) {
        return total.of(sums(placement), placement.width());
    }
}
