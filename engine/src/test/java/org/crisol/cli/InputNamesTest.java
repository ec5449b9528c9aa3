package org.crisol.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crisol.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputNamesTest {
    @Test
    void messagesCallAFileByItsGivenName(@TempDir Path folder) throws IOException {
        Path dataset = Files.writeString(folder.resolve("dataset_12.dat"), ">a\nACGT\n>b\nAC\n");
        Path names = Files.writeString(folder.resolve("names"), "\n" + dataset + "\tBob's $(é)\n  ");
        Run run = Run.crisol("score", "identity", dataset, "--input-names", names);
        run.assertFails(2, "error: Bob's $(é): ");
        assertFalse(run.err().contains("dataset_12"), run.err());
    }

    @Test
    void aLineWithNoTabIsRefused(@TempDir Path folder) throws IOException {
        Path names = Files.writeString(folder.resolve("names"), "only a path\n");
        Run.crisol("list", "--input-names", names).assertFails(2, "names: 'only a path' is not a path, a tab");
    }
}
