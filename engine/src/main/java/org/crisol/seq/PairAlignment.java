package org.crisol.seq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An alignment of a stretch of sequence a with a stretch of sequence b. Positions count from 0, and ends are exclusive.
 * What lies outside the stretches is not scored: the flanks of a local alignment, the overhangs of an overlap.
 *
 * @param score in the units of a {@link PairScoring}
 * @param runs from left to right; no two neighbours have the same step
 */
public record PairAlignment(long score, int startA, int startB, List<Run> runs) {
    /** What a column holds. */
    public enum Step {
        PAIR,
        ONLY_A,
        ONLY_B
    }

    /** Neighbouring columns of one kind. */
    public record Run(Step step, int length) {
        public int lengthA() {
            return step == Step.ONLY_B ? 0 : length;
        }

        public int lengthB() {
            return step == Step.ONLY_A ? 0 : length;
        }
    }

    public PairAlignment {
        runs = List.copyOf(runs);
    }

    public int endA() {
        int end = startA;
        for (Run run : runs) {
            end += run.lengthA();
        }
        return end;
    }

    public int endB() {
        int end = startB;
        for (Run run : runs) {
            end += run.lengthB();
        }
        return end;
    }

    public int columns() {
        int columns = 0;
        for (Run run : runs) {
            columns += run.length();
        }
        return columns;
    }

    /** For each of a's {@code lengthA} residues, the residue of b that it is paired with, or −1. */
    public int[] partners(int lengthA) {
        int[] partners = new int[lengthA];
        Arrays.fill(partners, -1);
        int i = startA;
        int j = startB;
        for (Run run : runs) {
            for (int k = 0; run.step() == Step.PAIR && k < run.length(); k++) {
                partners[i + k] = j + k;
            }
            i += run.lengthA();
            j += run.lengthB();
        }
        return partners;
    }

    /** How many columns pair two equal codes. */
    public int identities(byte[] a, byte[] b) {
        int equal = 0;
        int i = startA;
        int j = startB;
        for (Run run : runs) {
            for (int k = 0; run.step() == Step.PAIR && k < run.length(); k++) {
                equal += a[i + k] == b[j + k] ? 1 : 0;
            }
            i += run.lengthA();
            j += run.lengthB();
        }
        return equal;
    }

    /** The score of these columns, counted afresh. */
    public long rescore(byte[] a, byte[] b, PairScoring scoring) {
        long total = 0;
        int i = startA;
        int j = startB;
        for (Run run : runs) {
            if (run.step() == Step.PAIR) {
                for (int k = 0; k < run.length(); k++) {
                    total += scoring.pair(a[i + k], b[j + k]);
                }
            } else {
                total -= scoring.gap(run.length());
            }
            i += run.lengthA();
            j += run.lengthB();
        }
        return total;
    }

    /** The same columns with the overhangs added as end gaps, so that both sequences are whole. The score is kept. */
    public PairAlignment withOverhangs(int lengthA, int lengthB) {
        Builder whole = new Builder().add(Step.ONLY_A, startA).add(Step.ONLY_B, startB);
        whole.addAll(runs).add(Step.ONLY_A, lengthA - endA()).add(Step.ONLY_B, lengthB - endB());
        return new PairAlignment(score, 0, 0, whole.runs());
    }

    /** Collects columns into runs. */
    public static final class Builder {
        private final List<Run> closed = new ArrayList<>();
        private Step step = Step.PAIR;
        private int length;

        public Builder add(Step next, int count) {
            if (count > 0 && next != step) {
                if (length > 0) {
                    closed.add(new Run(step, length));
                }
                step = next;
                length = 0;
            }
            length += count;
            return this;
        }

        public Builder addAll(List<Run> more) {
            for (Run run : more) {
                add(run.step(), run.length());
            }
            return this;
        }

        /** The runs so far, in a new list. */
        public List<Run> runs() {
            List<Run> all = new ArrayList<>(closed);
            if (length > 0) {
                all.add(new Run(step, length));
            }
            return all;
        }
    }
}
