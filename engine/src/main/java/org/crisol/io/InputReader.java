package org.crisol.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crisol.plugin.Job;
import org.crisol.plugin.Shared;
import org.crisol.plugin.Source;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;
import org.crisol.seq.Row;
import org.crisol.seq.SequenceSet;

/** The one way in which commands read their files. */
public final class InputReader {
    private final Optional<Alphabet> alphabet;

    private InputReader(Optional<Alphabet> alphabet) {
        this.alphabet = alphabet;
    }

    public static InputReader of(Job job) {
        return new InputReader(job.get(Shared.ALPHABET));
    }

    /** With default settings, and silent. */
    public static InputReader standard() {
        return new InputReader(Optional.empty());
    }

    /** Reads sequences and drops their gaps. */
    public SequenceSet sequences(Source source) {
        List<Row> rows = rows(source);
        return new SequenceSet(
                alphabetOf(rows), rows.stream().map(Row::sequence).toList());
    }

    /** Reads rows that must be of equal width. */
    public Alignment alignment(Source source) {
        List<Row> rows = rows(source);
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).width() != rows.get(0).width()) {
                String cause = "it has " + rows.get(i).width() + " columns and the first has "
                        + rows.get(0).width() + "; align the file first";
                throw BadInputException.inRecord(source.name(), i, rows.get(i).header(), cause);
            }
        }
        return new Alignment(alphabetOf(rows), rows);
    }

    /** Reads a small text file, such as a matrix or a tree, with its line ends made {@code \n}. */
    public String text(Source source) {
        try (InputStream in = source.open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\r\n?", "\n");
        } catch (IOException e) {
            throw Sources.unreadable(source, e);
        }
    }

    private List<Row> rows(Source source) {
        String[] records = ("\n" + text(source)).split("\n>", -1);
        if (records.length < 2) {
            throw new BadInputException(source.name() + ": no line starts with '>', so this is not FASTA");
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < records.length; i++) {
            String[] parts = (records[i] + "\n").split("\n", 2);
            rows.add(Row.of(parts[0].strip(), parts[1].replaceAll("\\s", "")));
        }
        return rows;
    }

    private Alphabet alphabetOf(List<Row> rows) {
        long[] counts = new long[256];
        for (Row row : rows) {
            for (byte letter : row.sequence().residues()) {
                counts[Character.toUpperCase(letter & 0x7f)]++;
            }
        }
        long bases = counts['A'] + counts['C'] + counts['G'] + counts['T'] + counts['U'] + counts['N'];
        if (bases < 0.9 * Arrays.stream(counts).sum()) {
            return alphabet.orElse(Alphabet.PROTEIN);
        }
        return alphabet.orElse(counts['U'] > counts['T'] ? Alphabet.RNA : Alphabet.DNA);
    }
}
