package org.crisol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

class ConsoleReporterTest {
    private static final long SECOND = 1_000_000_000L;

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final LongSupplier clock = mock(LongSupplier.class);

    @Test
    void aTerminalShowsTheTimeLeftAndIsClearedForAWarning() {
        ConsoleReporter reporter = reporter(true, false);
        when(clock.getAsLong()).thenReturn(0L, 10 * SECOND);
        reporter.start("Comparing", 100).advance(25);
        reporter.warn("odd");
        assertEquals("\r\033[KComparing: 25%, about 30 s left\r\033[Kcrisol: warning: odd\n", printed());
    }

    @Test
    void shortWorkAndPipesShowNoProgress() {
        when(clock.getAsLong()).thenReturn(0L, SECOND / 2, 0L, 10 * SECOND);
        reporter(true, false).start("Short", 100).advance(25);
        reporter(false, false).start("Piped", 100).advance(25);
        assertEquals("", printed());
    }

    @Test
    void quietHidesNotesButNotWarnings() {
        ConsoleReporter reporter = reporter(true, true);
        reporter.note("fine");
        reporter.warn("odd");
        assertEquals("crisol: warning: odd\n", printed());
    }

    private ConsoleReporter reporter(boolean terminal, boolean quiet) {
        PrintStream stream = new PrintStream(err, true, StandardCharsets.UTF_8);
        return new ConsoleReporter(
                new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), stream, terminal),
                quiet,
                clock);
    }

    private String printed() {
        return err.toString(StandardCharsets.UTF_8);
    }
}
