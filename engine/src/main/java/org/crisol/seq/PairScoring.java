package org.crisol.seq;

import java.math.BigDecimal;

/**
 * How two sequences are scored: a value for each pair of residues, and a cost of {@code open + (n − 1) × extend} for a
 * gap of n residues. Scores are whole numbers of units, {@link #scale()} to a point, so that sums are exact. Immutable.
 *
 * <p>Residues are given as codes: those of the {@link Alphabet}, or those of {@link #encode}, which add one code for
 * each ambiguous letter so that a matrix can tell B from X.
 */
public final class PairScoring {
    /** The distance between two rows of {@link #table()}. */
    public static final int STRIDE = 32;

    private static final int[] SCALES = {1, 2, 4, 5, 10, 20, 100, 1000};
    private static final double LARGEST_VALUE = 10_000;

    private final Alphabet alphabet;
    private final String letters;
    private final int scale;
    private final int gapOpen;
    private final int gapExtend;
    private final int[] table = new int[STRIDE * STRIDE];

    private PairScoring(Alphabet alphabet, SubstitutionMatrix matrix, double open, double extend) {
        this.alphabet = alphabet;
        letters = alphabet.letters() + (alphabet.isNucleotide() ? "NRYSWKMBDHV" : "XBZJ*");
        double[] points = new double[table.length + 2];
        for (int x = 0; x < letters.length(); x++) {
            for (int y = 0; y < letters.length(); y++) {
                points[x * STRIDE + y] = matrix.score(letters.charAt(x), letters.charAt(y));
            }
        }
        points[table.length] = open;
        points[table.length + 1] = extend;
        scale = scaleOf(points);
        for (int i = 0; i < table.length; i++) {
            table[i] = (int) Math.round(points[i] * scale);
        }
        gapOpen = (int) Math.round(open * scale);
        gapExtend = (int) Math.round(extend * scale);
    }

    /**
     * From a matrix and gap costs, all in points.
     *
     * @throws BadInputException if {@code extend} is negative or above {@code open}, or if a value is beyond ±10,000 or
     *     has over three decimals
     */
    public static PairScoring of(Alphabet alphabet, SubstitutionMatrix matrix, double open, double extend) {
        if (extend < 0 || extend > open) {
            throw new BadInputException(
                    "the cost of extending a gap, " + extend + ", must be from 0 to that of opening one, " + open);
        }
        return new PairScoring(alphabet, matrix, open, extend);
    }

    /** One score for equal residues and one for different ones. An ambiguous letter equals nothing. */
    public static PairScoring simple(Alphabet alphabet, double match, double mismatch, double open, double extend) {
        return of(alphabet, SubstitutionMatrix.uniform(alphabet, match, mismatch), open, extend);
    }

    /** BLOSUM62 with gaps of 11 and 1 for protein; NUC.4.4 with gaps of 16 and 4 for nucleotides. */
    public static PairScoring usualFor(Alphabet alphabet) {
        SubstitutionMatrix matrix = SubstitutionMatrix.usualFor(alphabet);
        return alphabet.isNucleotide() ? of(alphabet, matrix, 16, 4) : of(alphabet, matrix, 11, 1);
    }

    private static int scaleOf(double[] points) {
        for (int scale : SCALES) {
            boolean whole = true;
            for (double value : points) {
                whole &= Math.abs(value) <= LARGEST_VALUE && Math.abs(value * scale - Math.rint(value * scale)) < 1e-7;
            }
            if (whole) {
                return scale;
            }
        }
        throw new BadInputException("scores and gap costs must lie within ±10000 and have at most three decimals");
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** How many codes there are. */
    public int codes() {
        return letters.length();
    }

    public byte[] encode(Sequence sequence) {
        byte[] encoded = sequence.residues();
        for (int i = 0; i < encoded.length; i++) {
            int code = alphabet.code(encoded[i]);
            if (code == alphabet.unknown()) {
                code = Math.max(code, letters.indexOf(Character.toUpperCase(encoded[i])));
            }
            encoded[i] = (byte) code;
        }
        return encoded;
    }

    public int pair(int codeA, int codeB) {
        return table[codeA * STRIDE + codeB];
    }

    /** A copy of all the pairs' scores, that of x and y at {@code x × STRIDE + y}. */
    public int[] table() {
        return table.clone();
    }

    /** The most that each code can score in a pair, and at least 0. */
    public int[] bestOfEachCode() {
        int[] best = new int[STRIDE];
        for (int at = 0; at < table.length; at++) {
            best[at / STRIDE] = Math.max(best[at / STRIDE], table[at]);
        }
        return best;
    }

    public int gapOpen() {
        return gapOpen;
    }

    public int gapExtend() {
        return gapExtend;
    }

    /** The cost of one gap; 0 for a length of 0. */
    public long gap(int length) {
        return length == 0 ? 0 : gapOpen + (length - 1L) * gapExtend;
    }

    /** The units in a point: 1 unless some value has decimals. */
    public int scale() {
        return scale;
    }

    /** A score in the points that the user gave, with no trailing zero. */
    public BigDecimal points(long units) {
        return scale == 1
                ? BigDecimal.valueOf(units)
                : BigDecimal.valueOf(units).divide(BigDecimal.valueOf(scale));
    }

    /** The most that one column can add to a score or take from it. */
    public int largestStep() {
        int largest = gapOpen;
        for (int value : table) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
