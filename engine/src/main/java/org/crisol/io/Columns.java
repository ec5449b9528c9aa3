package org.crisol.io;

import java.util.ArrayList;
import java.util.List;

/** Lays out names and letters in the columns that most alignment formats have. */
final class Columns {
    private Columns() {}

    /** The names, each followed by spaces up to a common width that is at least {@code least}. */
    static List<String> padded(List<String> names, int least) {
        int width = least;
        for (String name : names) {
            width = Math.max(width, length(name) + 2);
        }
        List<String> padded = new ArrayList<>(names.size());
        for (String name : names) {
            padded.add(name + " ".repeat(width - length(name)));
        }
        return padded;
    }

    private static int length(String name) {
        return name.codePointCount(0, name.length());
    }
}
