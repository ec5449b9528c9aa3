package org.crisol.seq;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A symmetric table of scores for pairs of letters, in either case. A letter that the table lacks scores as its nearest
 * relative (T and U for each other, protein U as C and O as K), or else as the table's N or X, or else 0.
 */
public final class SubstitutionMatrix {
    /** The ids that {@link #builtIn} accepts. */
    public static final List<String> BUILT_IN =
            List.of("blosum45", "blosum62", "blosum80", "pam120", "pam250", "gonnet92", "nuc44");

    private static final Map<String, SubstitutionMatrix> LOADED = new ConcurrentHashMap<>();
    private static final int LARGEST_SCALE = 1000;

    private final String name;
    private final String letters;
    /** Has one more row and column than there are letters, of zeros. */
    private final double[][] scores;

    private final byte[] indexOfLetter = new byte[256];

    SubstitutionMatrix(String name, String letters, double[][] values) {
        this.name = name;
        this.letters = letters;
        scores = new double[letters.length() + 1][letters.length() + 1];
        for (int i = 0; i < letters.length(); i++) {
            System.arraycopy(values[i], 0, scores[i], 0, letters.length());
        }
        boolean protein = suits(Alphabet.PROTEIN);
        for (int letter = 0; letter < indexOfLetter.length; letter++) {
            indexOfLetter[letter] = (byte) indexOf(Character.toUpperCase((char) letter), protein);
        }
    }

    /** One of {@link #BUILT_IN}. */
    public static SubstitutionMatrix builtIn(String id) {
        if (!BUILT_IN.contains(id)) {
            throw new IllegalArgumentException("there is no built-in matrix '" + id + "'");
        }
        return LOADED.computeIfAbsent(id, SubstitutionMatrix::load);
    }

    /** BLOSUM62 for protein and NUC.4.4 for nucleotides. */
    public static SubstitutionMatrix usualFor(Alphabet alphabet) {
        return builtIn(alphabet.isNucleotide() ? "nuc44" : "blosum62");
    }

    /**
     * Reads NCBI's format: comments after {@code #}, a line of letters, then a row for each that starts with its letter.
     *
     * @throws IllegalArgumentException with the line and the cause, worded for the user
     */
    public static SubstitutionMatrix parse(String name, String text) {
        return new MatrixParser().parse(name, text);
    }

    /** One score for equal residues and one for all other pairs, among them those with an ambiguous letter. */
    public static SubstitutionMatrix uniform(Alphabet alphabet, double match, double mismatch) {
        double[][] values = new double[alphabet.size() + 1][alphabet.size() + 1];
        for (int i = 0; i < values.length; i++) {
            Arrays.fill(values[i], mismatch);
            values[i][i] = i == alphabet.unknown() ? mismatch : match;
        }
        return new SubstitutionMatrix(
                "match/mismatch", alphabet.letters() + alphabet.letter(alphabet.unknown()), values);
    }

    public String name() {
        return name;
    }

    /** The letters that have a row, in upper case. */
    public String letters() {
        return letters;
    }

    public double score(int firstLetter, int secondLetter) {
        return scores[indexOfLetter[firstLetter & 0xff]][indexOfLetter[secondLetter & 0xff]];
    }

    /** The scores by the alphabet's codes, with {@link Alphabet#unknown()} last. */
    public double[][] table(Alphabet alphabet) {
        double[][] table = new double[alphabet.size() + 1][alphabet.size() + 1];
        for (int a = 0; a < table.length; a++) {
            for (int b = 0; b < table.length; b++) {
                table[a][b] = score(alphabet.letter(a), alphabet.letter(b));
            }
        }
        return table;
    }

    /** The least of 1, 10, 100 and 1000 that makes every score whole, for integer kernels; 1000 if none does. */
    public int scale() {
        int scale = 1;
        for (double[] row : scores) {
            for (double score : row) {
                while (scale < LARGEST_SCALE && Math.abs(score * scale - Math.rint(score * scale)) > 1e-7) {
                    scale *= 10;
                }
            }
        }
        return scale;
    }

    /** Whether this is a matrix for that kind of residue. */
    public boolean suits(Alphabet alphabet) {
        boolean protein = hasAll(Alphabet.PROTEIN);
        return alphabet.isNucleotide() ? !protein && (hasAll(Alphabet.DNA) || hasAll(Alphabet.RNA)) : protein;
    }

    private boolean hasAll(Alphabet alphabet) {
        for (int code = 0; code < alphabet.size(); code++) {
            if (letters.indexOf(alphabet.letter(code)) < 0) {
                return false;
            }
        }
        return true;
    }

    private int indexOf(char letter, boolean protein) {
        char relative =
                switch (letter) {
                    case 'U' -> protein ? 'C' : 'T';
                    case 'O' -> protein ? 'K' : letter;
                    case 'T' -> 'U';
                    default -> letter;
                };
        for (char candidate : new char[] {letter, relative, protein ? 'X' : 'N'}) {
            if (letters.indexOf(candidate) >= 0) {
                return letters.indexOf(candidate);
            }
        }
        return letters.length();
    }

    private static SubstitutionMatrix load(String id) {
        try (InputStream in = Objects.requireNonNull(SubstitutionMatrix.class.getResourceAsStream(id + ".matrix"))) {
            return parse(id, new String(in.readAllBytes(), StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
