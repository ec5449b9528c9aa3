package org.crisol.seq;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;

/** Reads one substitution matrix in NCBI's format. */
final class MatrixParser {
    private static final double LARGEST_SCORE = 10_000;

    private final StringBuilder letters = new StringBuilder();
    private final Map<Character, double[]> rows = new HashMap<>();
    private int line;

    SubstitutionMatrix parse(String name, String text) {
        for (String content : text.lines().toList()) {
            line++;
            int comment = content.indexOf('#');
            StringTokenizer words = new StringTokenizer(comment < 0 ? content : content.substring(0, comment));
            if (!words.hasMoreTokens()) {
                continue;
            }
            if (letters.isEmpty()) {
                readHeading(words);
            } else {
                readRow(words);
            }
        }
        SubstitutionMatrix matrix = new SubstitutionMatrix(name, letters.toString(), symmetricValues());
        if (!matrix.suits(Alphabet.PROTEIN) && !matrix.suits(Alphabet.DNA)) {
            throw new IllegalArgumentException("a matrix needs a row for each of the 20 amino acids or the 4 bases");
        }
        return matrix;
    }

    private void readHeading(StringTokenizer words) {
        while (words.hasMoreTokens()) {
            char letter = letter(words.nextToken());
            if (letters.indexOf(String.valueOf(letter)) >= 0) {
                throw fault("two columns are headed " + letter);
            }
            letters.append(letter);
        }
    }

    private void readRow(StringTokenizer words) {
        char letter = letter(words.nextToken());
        double[] row = new double[letters.length()];
        if (letters.indexOf(String.valueOf(letter)) < 0) {
            throw fault("row " + letter + " has no column of that letter");
        }
        if (rows.put(letter, row) != null) {
            throw fault("row " + letter + " is given twice");
        }
        if (words.countTokens() != row.length) {
            throw fault("row " + letter + " has " + words.countTokens() + " scores for " + row.length + " columns");
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = number(words.nextToken());
        }
    }

    private double[][] symmetricValues() {
        double[][] values = new double[letters.length()][];
        for (int i = 0; i < values.length; i++) {
            double[] row = rows.get(letters.charAt(i));
            if (row == null) {
                throw new IllegalArgumentException("the matrix has no row " + letters.charAt(i));
            }
            values[i] = row;
            for (int j = 0; j < i; j++) {
                if (row[j] != values[j][i]) {
                    throw new IllegalArgumentException("the matrix must be symmetric, but " + letters.charAt(i)
                            + " against " + letters.charAt(j) + " scores " + row[j] + " one way and " + values[j][i]
                            + " the other");
                }
            }
        }
        return values;
    }

    private char letter(String word) {
        char letter = Character.toUpperCase(word.charAt(0));
        if (word.length() > 1 || !((letter >= 'A' && letter <= 'Z') || letter == '*' || letter == '?')) {
            throw fault(quote(word) + " is not a residue's letter. A matrix in NCBI format is a line of letters,"
                    + " then for each letter a row that starts with it");
        }
        return letter;
    }

    private double number(String word) {
        double value;
        try {
            value = new BigDecimal(word).doubleValue();
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (Double.isNaN(value) || Math.abs(value) > LARGEST_SCORE) {
            throw fault(quote(word) + " is not a number from -10000 to 10000");
        }
        return value;
    }

    private static String quote(String word) {
        return "'" + (word.length() > 20 ? word.substring(0, 20) + "..." : word).replaceAll("\\p{Cntrl}", "?") + "'";
    }

    private IllegalArgumentException fault(String cause) {
        return new IllegalArgumentException("line " + line + ": " + cause);
    }
}
