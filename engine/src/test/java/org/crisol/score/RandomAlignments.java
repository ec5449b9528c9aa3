package org.crisol.score;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;

/** Small seeded alignments, rich in what scorers get wrong: gaps, empty rows, ties, both cases and odd letters. */
final class RandomAlignments {
    private RandomAlignments() {}

    static Alignment of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Alphabet alphabet = Alphabet.values()[random.nextInt(3)];
        String letters = alphabet.isNucleotide() ? "AaCGTUtRYBN?" : "MmVILWDNBZXUJ?*";
        int variety = 2 + random.nextInt(letters.length() - 1);
        double gaps = random.nextDouble(0.7);
        // Some are wider than the strips in which columns are tallied.
        int width = 1 + random.nextInt(seed % 10 == 0 ? 2 * Grid.STRIP + 50 : 12);
        String[] rows = new String[1 + random.nextInt(7)];
        for (int row = 0; row < rows.length; row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < width; column++) {
                text.append(random.nextDouble() < gaps ? '-' : letters.charAt(random.nextInt(variety)));
            }
            rows[row] = text.toString();
        }
        return Alignment.of(alphabet, rows);
    }

    /** The same sequences with their gaps in other places, and two more columns. */
    static Alignment regapped(Alignment alignment, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        int width = alignment.width() + 2;
        int[][] columns = alignment.rows().stream()
                .map(row -> random.ints(0, width)
                        .distinct()
                        .limit(row.sequence().length())
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        return Alignment.place(alignment.sequences(), columns, width);
    }

    /** The rows in upper case, with T for U among nucleotides. */
    static List<String> plainRows(Alignment alignment) {
        return alignment.rows().stream()
                .map(row -> row.text().toUpperCase(Locale.ROOT))
                .map(text -> alignment.alphabet().isNucleotide() ? text.replace('U', 'T') : text)
                .toList();
    }

    static List<String> plainColumns(Alignment alignment) {
        List<String> rows = plainRows(alignment);
        return IntStream.range(0, alignment.width())
                .mapToObj(c -> rows.stream().map(row -> row.substring(c, c + 1)).collect(Collectors.joining()))
                .toList();
    }

    /** An alignment of one column. */
    static Alignment column(Alphabet alphabet, String letters) {
        return Alignment.of(alphabet, letters.split("", letters.length()));
    }
}
