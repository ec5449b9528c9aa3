package org.crisol.bench;

/** How a program ended, before anyone has looked at its output. */
record Outcome(Status status, String message, Usage usage) {
    private static final int LONGEST_MESSAGE = 300;

    /** A failure's message is the end of what the program said, less any stack trace. */
    static Outcome ofExit(int exitStatus, String errors, Usage usage) {
        if (exitStatus == 0) {
            return new Outcome(Status.OK, "", usage);
        }
        String said = errors.replaceAll("(?m)^\\tat .*", "")
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
        if (said.length() > LONGEST_MESSAGE) {
            said = "..." + said.substring(said.offsetByCodePoints(said.length() - LONGEST_MESSAGE, 1));
        }
        return new Outcome(Status.CRASHED, "exit status " + exitStatus + (said.isEmpty() ? "" : ": " + said), usage);
    }
}
