package org.crisol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.crisol.cli.Console;
import org.crisol.cli.Main;
import org.crisol.plugin.Registry;

/** One command line, run in this process. */
public record Run(int status, String out, String err) {
    /** Each word is turned to text, so paths and numbers can be passed as they are. */
    public static Run crisol(Object... words) {
        return withInput(new byte[0], words);
    }

    public static Run withInput(String input, Object... words) {
        return withInput(input.getBytes(StandardCharsets.UTF_8), words);
    }

    public static Run withInput(byte[] input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input), out, new PrintStream(err, true, StandardCharsets.UTF_8), false);
        int status = Main.run(Arrays.stream(words).map(String::valueOf).toList(), Registry.builtIn(), console);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Standard output, once the run is seen to have succeeded. */
    public String result() {
        assertEquals(0, status, err);
        return out;
    }

    /** Checks the exit status, and that the message holds each phrase and no stack trace. */
    public void assertFails(int expectedStatus, String... phrases) {
        assertEquals(expectedStatus, status, err);
        assertFalse(err.contains("\tat "), err);
        for (String phrase : phrases) {
            assertTrue(err.contains(phrase), () -> "no '" + phrase + "' in: " + err);
        }
    }
}
