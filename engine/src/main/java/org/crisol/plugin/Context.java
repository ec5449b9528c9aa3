package org.crisol.plugin;

/** What an algorithm may use besides its input: threads, and a way to speak to the user. */
public record Context(Workers workers, Reporter reporter) {
    /** For callers of the Java API who want no messages. */
    public static Context silent(int threads) {
        return new Context(new Workers(threads), Reporter.SILENT);
    }
}
