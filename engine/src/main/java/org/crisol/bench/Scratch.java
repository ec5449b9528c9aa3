package org.crisol.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for one run. Programs see only its plain file names, never those of the suite. */
record Scratch(Path folder) implements AutoCloseable {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("crisol-run-").toAbsolutePath());
    }

    Path input() {
        return folder.resolve("in.fasta");
    }

    Path output() {
        return folder.resolve("out.fasta");
    }

    Path standardOutput() {
        return folder.resolve("stdout");
    }

    /** The last few kilobytes of a file in the folder; empty if there is none. */
    String tail(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - 8192));
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() throws IOException {
        // A program may tidy away its temporary folder itself.
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
