package org.crisol.pairwise;

import java.util.ArrayList;
import java.util.List;

/**
 * The exact matches of at least k residues between two sequences.
 *
 * @param segments in the order of their starts in b; none overlaps another on its diagonal
 * @param skipped how many of b's words were too frequent to look up
 */
public record Matches(List<Segment> segments, int k, int lengthA, int lengthB, int skipped) {
    private static final int STRIP = 64;
    private static final int DIAGONALS_PER_STRIP = 4;

    /** The k-tuples that two sequences share on one diagonal, which is a's position minus b's. */
    public record Diagonal(int offset, int hits) {}

    /** How many k-tuples a segment holds. */
    public int hits(Segment segment) {
        return segment.length() - k + 1;
    }

    /** The hits on each diagonal, at the index {@code diagonal + lengthB}. */
    public int[] hitsByDiagonal() {
        int[] hits = new int[lengthA + lengthB + 1];
        for (Segment segment : segments) {
            hits[segment.diagonal() + lengthB] += hits(segment);
        }
        return hits;
    }

    /** Up to {@code count} diagonals with the most hits, best first; of equal ones, the lowest first. */
    public List<Diagonal> bestDiagonals(int count) {
        int[] hits = hitsByDiagonal();
        List<Diagonal> best = new ArrayList<>();
        int toBeat = 0;
        for (int index = 0; index < hits.length && count > 0; index++) {
            if (hits[index] > toBeat) {
                int rank = Math.min(best.size(), count - 1);
                while (rank > 0 && best.get(rank - 1).hits() < hits[index]) {
                    rank--;
                }
                best.add(rank, new Diagonal(index - lengthB, hits[index]));
                if (best.size() > count) {
                    best.remove(count);
                }
                toBeat = best.size() == count ? best.get(count - 1).hits() : 0;
            }
        }
        return best;
    }

    /** Without most of the chance matches, of which there is about one for each residue. */
    Matches onLocallyBestDiagonals() {
        return onBestDiagonals(STRIP, DIAGONALS_PER_STRIP);
    }

    /** Only the segments on the {@code count} diagonals with the most hits in each {@code strip} residues of b. */
    public Matches onBestDiagonals(int strip, int count) {
        int[] hits = new int[lengthA + lengthB + 1];
        List<Segment> kept = new ArrayList<>();
        int to = 0;
        for (int from = 0; from < segments.size(); from = to) {
            int stripEnd = segments.get(from).b() + strip;
            for (; to < segments.size() && segments.get(to).b() < stripEnd; to++) {
                hits[segments.get(to).diagonal() + lengthB] += hits(segments.get(to));
            }
            int least = lastOfBest(hits, from, to, count);
            for (int s = from; s < to; s++) {
                if (-hits[segments.get(s).diagonal() + lengthB] >= least) {
                    kept.add(segments.get(s));
                }
            }
            for (int s = from; s < to; s++) {
                hits[segments.get(s).diagonal() + lengthB] = 0;
            }
        }
        return new Matches(kept, k, lengthA, lengthB, skipped);
    }

    /** The hits of the {@code count}th best diagonal of some segments. Negates each diagonal's, to see it only once. */
    private int lastOfBest(int[] hits, int from, int to, int count) {
        int[] best = new int[count];
        for (int s = from; s < to; s++) {
            int index = segments.get(s).diagonal() + lengthB;
            int value = hits[index];
            hits[index] = -Math.abs(value);
            for (int rank = 0; rank < count && value > best[count - 1]; rank++) {
                int displaced = Math.min(best[rank], value);
                best[rank] = Math.max(best[rank], value);
                value = displaced;
            }
        }
        return best[count - 1];
    }
}
