package org.crisol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.seq.Row;
import org.junit.jupiter.api.Test;

/** Other people's files give the names and letters that an independent reader finds. */
class PublicFilesTest {
    private static final Map<String, String> FORMAT_BY_ENDING = Map.of(
            ".msf",
            "msf",
            ".aln",
            "clustal",
            ".nex",
            "nexus",
            ".sth",
            "stockholm",
            ".seed.txt",
            "stockholm",
            ".phy",
            "phylip",
            ".xml",
            "xml");

    @Test
    void biopythonsSamples() throws Exception {
        check(Checkout.besideBalibase("formats"), file -> true);
    }

    @Test
    void everyBalibaseReference() throws Exception {
        check(
                Checkout.balibase(),
                file -> file.toString().endsWith(".msf")
                        || (file.toString().endsWith(".xml") && !isRefusedAsCutOff(file)));
    }

    /** Some copies of BAliBASE have a file that ends in the middle of a tag. */
    private static boolean isRefusedAsCutOff(Path xml) {
        try {
            if (Files.readString(xml).contains("</macsim>")) {
                return false;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Run.crisol("convert", xml).assertFails(2, "cut off");
        return true;
    }

    private static void check(Path folder, Predicate<Path> wanted) throws Exception {
        Map<Path, String> formats = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            files.filter(Files::isRegularFile).filter(wanted).forEach(file -> formats.put(file, formatOf(file)));
        }
        assertFalse(formats.isEmpty());
        Map<Path, String> theirs = Programs.readWithBiopython(formats);
        formats.forEach((file, format) -> {
            SequenceFile read = InputReader.standard().read(Sources.file(file));
            List<Row> rows = format.startsWith("fasta")
                    ? read.sequences().sequences().stream()
                            .map(sequence -> Row.of(sequence.header(), sequence.text()))
                            .toList()
                    : read.alignment().rows();
            String ours = rows.stream()
                    .map(row -> (format.startsWith("phylip")
                                    ? row.header()
                                    : row.sequence().id()) + "\t" + row.text() + "\n")
                    .collect(Collectors.joining());
            assertEquals(theirs.get(file), ours, file.toString());
        });
    }

    private static String formatOf(Path file) {
        String name = file.getFileName().toString();
        if (name.startsWith("sequential")) {
            return "phylip-sequential";
        }
        return FORMAT_BY_ENDING.entrySet().stream()
                .filter(format -> name.endsWith(format.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name.contains("pearson") ? "fasta-pearson" : name.contains("blast") ? "fasta-blast" : "fasta");
    }
}
