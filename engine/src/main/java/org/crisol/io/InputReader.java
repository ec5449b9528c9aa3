package org.crisol.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crisol.plugin.Job;
import org.crisol.plugin.Shared;
import org.crisol.plugin.Source;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;
import org.crisol.seq.ReferenceAlignment;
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

    /** Reads an alignment with its core: annotated blocks, or else as the format's convention has it. */
    public ReferenceAlignment reference(Source source) {
        String text = text(source);
        Alignment alignment = alignment(Sources.text(source.name(), text));
        int name = text.indexOf("coreblock</colsco-name>");
        if (name < 0) {
            return isXml(text) || isMsf(text)
                    ? ReferenceAlignment.fewGaps(alignment)
                    : ReferenceAlignment.upperCase(alignment);
        }
        String[] flags = elements(text.substring(name), "colsco-data").get(0).split("\\s+");
        BitSet core = new BitSet();
        for (int column = 0; column < flags.length; column++) {
            core.set(column, flags[column].equals("1"));
        }
        return new ReferenceAlignment(alignment, core, ReferenceAlignment.Basis.CORE_BLOCKS);
    }

    private static boolean isXml(String text) {
        return text.startsWith("<");
    }

    private static boolean isMsf(String text) {
        return !text.startsWith(">") && text.contains("MSF:") && text.contains("\n//");
    }

    private static List<String> elements(String xml, String tag) {
        return Pattern.compile("<" + tag + ">([^<]*)<")
                .matcher(xml)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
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
        String text = text(source);
        if (isXml(text)) {
            Iterator<String> data = elements(text, "seq-data").iterator();
            return elements(text, "seq-name").stream()
                    .map(name -> Row.of(name, data.next().replaceAll("\\s", "")))
                    .toList();
        }
        if (isMsf(text)) {
            Map<String, String> letters = new LinkedHashMap<>();
            text.substring(text.indexOf("\n//") + 3)
                    .lines()
                    .map(line -> line.strip().split("\\s+", 2))
                    .filter(words -> words.length == 2 && !words[1].matches("[\\d ]+"))
                    .forEach(words -> letters.merge(words[0], words[1].replace(" ", ""), String::concat));
            return letters.entrySet().stream()
                    .map(row -> Row.of(row.getKey(), row.getValue()))
                    .toList();
        }
        String[] records = ("\n" + text).split("\n>", -1);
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
