package org.crisol.plugin;

/** A file that a tool reads, given by position or after {@code --name}. The path {@code -} is standard input. */
public record Input(String name, String label, String help, DataKind kind, boolean positional, Count count)
        implements Setting {

    /** How many files may be given. */
    public enum Count {
        ONE,
        OPTIONAL,
        ONE_OR_MORE
    }

    public static Input positional(String name, DataKind kind, String label) {
        return new Input(name, label, "", kind, true, Count.ONE);
    }

    public static Input option(String name, DataKind kind, String label) {
        return new Input(name, label, "", kind, false, Count.OPTIONAL);
    }

    public Input help(String text) {
        return new Input(name, label, text, kind, positional, count);
    }

    public Input count(Count allowed) {
        return new Input(name, label, help, kind, positional, allowed);
    }
}
