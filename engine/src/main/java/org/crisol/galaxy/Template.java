package org.crisol.galaxy;

import java.util.ArrayDeque;
import java.util.Deque;

/** Builds the indented lines of a Cheetah template. */
final class Template {
    private static final String INDENT = "    ";

    private final StringBuilder text = new StringBuilder("\n");
    private final Deque<String> openBlocks = new ArrayDeque<>();

    Template line(String line) {
        text.append(INDENT.repeat(openBlocks.size())).append(line).append('\n');
        return this;
    }

    /** Starts a block, such as {@code if} or {@code for}. */
    Template open(String directive, String clause) {
        line("#" + directive + " " + clause);
        openBlocks.push(directive);
        return this;
    }

    Template close() {
        return line("#end " + openBlocks.pop());
    }

    /** A Python string literal. */
    static String literal(String value) {
        return "'" + value.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
