package org.crisol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.crisol.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionsTest {
    private static final String LONG = new Random(1)
            .ints(100_020, 0, 4)
            .mapToObj(i -> "ACGT".substring(i, i + 1))
            .collect(Collectors.joining());
    private static final String GENOME = ">chr1 first\n" + LONG.replaceAll(".{60}", "$0\n") + ">HLA:1-2\nacgtAC\nGT\n";

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void regionsAreTheSameWithOrWithoutIndexAndCompression(boolean indexed, boolean packed, @TempDir Path folder)
            throws IOException {
        // A record that cannot be read shows that the index spares reading the rest.
        Path file = genome(folder, (indexed ? ">bad\n%%%\n" : "") + GENOME, indexed);
        if (packed) {
            Files.write(file, Samples.bgzf(Files.readAllBytes(file)));
        }
        String expected =
                ">chr1:70001-70050\n" + LONG.substring(70_000, 70_050) + "\n>HLA:1-2\nacgtACGT\n>HLA:1-2:4-8\ntACGT\n";
        assertEquals(
                new Run(0, expected, ""),
                Run.crisol(
                        "convert",
                        file,
                        "--region",
                        "chr1:70,001-70,050",
                        "--region",
                        "HLA:1-2",
                        "--region",
                        "HLA:1-2:4"));
        Run.crisol("convert", file, "--region", "chr9:1-2").assertFails(2, "'chr9'");
        Run.crisol("convert", file, "--region", "chr1:5-100021").assertFails(2, "1-100020");
    }

    @Test
    void aStaleIndexIsNotTrusted(@TempDir Path folder) throws IOException {
        Path file = genome(folder, GENOME, true);
        for (String changed : List.of(GENOME.replace("first", "1st"), GENOME.substring(0, 200))) {
            Run run = Run.crisol("convert", Files.writeString(file, changed), "--region", "chr1:1-20");
            assertEquals(">chr1:1-20\n" + LONG.substring(0, 20) + "\n", run.result());
            assertTrue(run.err().contains("index does not fit"), run.err());
        }
    }

    private static Path genome(Path folder, String text, boolean indexed) throws IOException {
        Path file = Files.writeString(folder.resolve("dataset.dat"), text);
        if (indexed) {
            FastaSequenceIndexCreator.buildFromFasta(file).write(folder.resolve("dataset.dat.fai"));
        }
        return file;
    }
}
