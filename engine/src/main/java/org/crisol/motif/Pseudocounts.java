package org.crisol.motif;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.crisol.plugin.ValueType;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;

/**
 * A user's prior for each column of a motif.
 *
 * @param total the sum to share out by composition, unless there are counts for each letter
 */
public record Pseudocounts(double total, Map<Character, Double> byLetter) {
    static final String PATTERN = "[0-9]*\\.?[0-9]+|[A-Za-z]=[0-9]*\\.?[0-9]+(, ?[A-Za-z]=[0-9]*\\.?[0-9]+)*";

    private static final double LEAST = 0.001;
    private static final double MOST = 1000;

    public Pseudocounts {
        byLetter = Collections.unmodifiableMap(new TreeMap<>(byLetter));
    }

    static Pseudocounts parse(String text) {
        if (!text.contains("=")) {
            return new Pseudocounts(number(text), Map.of());
        }
        Map<Character, Double> byLetter = new TreeMap<>();
        for (String entry : text.toUpperCase(Locale.ROOT).split(", ?", -1)) {
            if (byLetter.put(entry.charAt(0), number(entry.substring(2))) != null) {
                throw new IllegalArgumentException(entry.charAt(0) + " is given twice");
            }
        }
        return new Pseudocounts(0, byLetter);
    }

    /** One count for each of the alphabet's codes. */
    double[] resolve(Alphabet alphabet, double[] composition) {
        if (byLetter.isEmpty()) {
            return Arrays.stream(composition).map(share -> share * total).toArray();
        }
        double[] counts = new double[alphabet.size() + 1];
        byLetter.forEach((letter, count) -> counts[alphabet.code(letter)] = count);
        if (byLetter.size() != alphabet.size()
                || Arrays.stream(counts, 0, alphabet.size()).anyMatch(count -> count == 0)) {
            throw new BadInputException("--pseudocounts needs one count for each of " + alphabet.letters());
        }
        return Arrays.copyOf(counts, alphabet.size());
    }

    private static double number(String text) {
        return new ValueType.Real(LEAST, MOST).parse(text);
    }
}
