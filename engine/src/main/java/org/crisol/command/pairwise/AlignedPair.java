package org.crisol.command.pairwise;

import org.crisol.seq.Alphabet;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairAlignment.Run;
import org.crisol.seq.PairAlignment.Step;
import org.crisol.seq.PairScoring;
import org.crisol.seq.Row;
import org.crisol.seq.Sequence;

/**
 * One result of {@code crisol pairwise}.
 *
 * @param first as it was aligned, so reverse-complemented if {@code reverse}
 * @param scored the columns that count
 * @param shown those, with any free overhangs
 */
record AlignedPair(
        int firstIndex,
        int secondIndex,
        Sequence first,
        Sequence second,
        boolean reverse,
        PairAlignment scored,
        PairAlignment shown) {
    static final char IDENTICAL = '|';
    static final char SIMILAR = ':';
    static final char DIFFERENT = '.';
    static final char GAP = ' ';

    /** The shown columns as text, with one of the four marks for each. */
    record Columns(String first, String marks, String second) {
        int count(char mark) {
            int count = 0;
            for (int column = 0; column < marks.length(); column++) {
                count += marks.charAt(column) == mark ? 1 : 0;
            }
            return count;
        }

        /** As EMBOSS counts them: pairs that are identical, or score above 0. */
        int similarities() {
            return count(IDENTICAL) + count(SIMILAR);
        }
    }

    /** Positions count from 1 on the strand that was given, with both ends included; 0 and 0 if there is no residue. */
    record Span(int start, int end) {
        static Span of(int from, int to) {
            return from == to ? new Span(0, 0) : new Span(from + 1, to);
        }
    }

    Span firstSpan() {
        return reverse
                ? Span.of(first.length() - scored.endA(), first.length() - scored.startA())
                : Span.of(scored.startA(), scored.endA());
    }

    Span secondSpan() {
        return Span.of(scored.startB(), scored.endB());
    }

    Columns columns(PairScoring scoring) {
        byte[] a = scoring.encode(first);
        byte[] b = scoring.encode(second);
        StringBuilder top = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        StringBuilder bottom = new StringBuilder();
        int i = shown.startA();
        int j = shown.startB();
        for (Run run : shown.runs()) {
            for (int k = 0; k < run.length(); k++) {
                top.append((char) (run.step() == Step.ONLY_B ? Row.GAP : first.residue(i + k)));
                bottom.append((char) (run.step() == Step.ONLY_A ? Row.GAP : second.residue(j + k)));
                if (run.step() != Step.PAIR) {
                    marks.append(GAP);
                } else if (isSame(first.residue(i + k), second.residue(j + k), scoring.alphabet())) {
                    marks.append(IDENTICAL);
                } else {
                    marks.append(scoring.pair(a[i + k], b[j + k]) > 0 ? SIMILAR : DIFFERENT);
                }
            }
            i += run.lengthA();
            j += run.lengthB();
        }
        return new Columns(top.toString(), marks.toString(), bottom.toString());
    }

    /** T is the same as U, but selenocysteine, which only scores as cysteine, is not cysteine. */
    private static boolean isSame(int x, int y, Alphabet alphabet) {
        return Character.toUpperCase(x) == Character.toUpperCase(y)
                || (alphabet.isNucleotide()
                        && alphabet.code(x) == alphabet.code(y)
                        && alphabet.code(x) != alphabet.unknown());
    }
}
