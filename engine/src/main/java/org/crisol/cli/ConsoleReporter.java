package org.crisol.cli;

import java.util.function.LongSupplier;
import org.crisol.plugin.Reporter;

/** Messages on standard error and, on a terminal, one line of progress with the time left. */
final class ConsoleReporter implements Reporter {
    private static final long SECOND = 1_000_000_000L;
    private static final long REDRAW_INTERVAL = SECOND / 4;
    private static final String ERASE_LINE = "\r\033[K";

    private final Console console;
    private final boolean quiet;
    private final LongSupplier nanoClock;
    private boolean drawn;

    ConsoleReporter(Console console, boolean quiet, LongSupplier nanoClock) {
        this.console = console;
        this.quiet = quiet;
        this.nanoClock = nanoClock;
    }

    @Override
    public void warn(String message) {
        say("crisol: warning: " + message);
    }

    @Override
    public void note(String message) {
        if (!quiet) {
            say("crisol: " + message);
        }
    }

    @Override
    public Progress start(String stage, long total) {
        return quiet || !console.terminal() ? amount -> {} : new Stage(stage, total);
    }

    synchronized void clear() {
        if (drawn) {
            console.err().print(ERASE_LINE);
            drawn = false;
        }
    }

    private synchronized void say(String line) {
        clear();
        console.err().println(line);
    }

    private synchronized void draw(String line) {
        console.err().print(ERASE_LINE + line);
        drawn = true;
    }

    private static String duration(long seconds) {
        return seconds < 120 ? seconds + " s" : seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
    }

    private final class Stage implements Progress {
        private final String name;
        private final long total;
        private final long started = nanoClock.getAsLong();
        private long nextDraw = started + SECOND;
        private long done;

        Stage(String name, long total) {
            this.name = name;
            this.total = total;
        }

        @Override
        public synchronized void advance(long amount) {
            done += amount;
            long now = nanoClock.getAsLong();
            if (done >= total) {
                clear();
            } else if (done > 0 && now - nextDraw >= 0) {
                nextDraw = now + REDRAW_INTERVAL;
                double share = (double) done / total;
                long left = (long) Math.ceil((now - started) * (1 - share) / share / SECOND);
                draw(name + ": " + (int) (100 * share) + "%, about " + duration(left) + " left");
            }
        }
    }
}
