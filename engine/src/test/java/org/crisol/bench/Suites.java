package org.crisol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crisol.Run;

/** Small suites, fake aligners and a reader of tables, for the runner's tests. */
final class Suites {
    /** Scores SP 5/7 and TC 2/3 on a case of {@link #make}: it puts all gaps at the ends. */
    static final String PAD = "sed 's/^MW$/MW-/' {in} > {out}";
    /** Scores 1 on a case of {@link #make}. */
    static final String PERFECT = "sed 's/^MW$/M-W/' {in} > {out}";

    private Suites() {}

    static Path make(Path folder, String... cases) throws IOException {
        Files.createDirectories(folder.resolve("in"));
        Files.createDirectories(folder.resolve("ref"));
        for (String name : cases) {
            Files.writeString(folder.resolve("in/" + name + ".fa"), ">a one\nMEW\n>b\nMFW\n>c\nMW\n");
            Files.writeString(folder.resolve("ref/" + name + ".fa"), ">a one\nMEW\n>b\nMFW\n>c\nM-W\n");
        }
        return folder;
    }

    static Run benchmark(Path suite, Path results, Object... options) {
        return Run.crisol(Stream.concat(Stream.of("benchmark", suite, "-o", results), Arrays.stream(options))
                .toArray());
    }

    /** For each row of a table, the named cells joined by spaces. */
    static List<String> cells(Path table, String... columns) throws IOException {
        List<String> lines = Files.readAllLines(table);
        List<String> header = List.of(lines.get(0).split("\t", -1));
        return lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(columns)
                        .map(column -> line.split("\t", -1)[header.indexOf(column)])
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    static List<String> results(Path folder, String... columns) throws IOException {
        return cells(folder.resolve("results.tsv"), columns);
    }

    static List<String> withoutCosts(Path folder) throws IOException {
        return results(
                folder, "case", "aligner", "seed", "repeat", "status", "sp", "tc", "overlap", "group", "message");
    }
}
