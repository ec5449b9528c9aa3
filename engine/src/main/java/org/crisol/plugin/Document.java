package org.crisol.plugin;

import java.io.IOException;
import java.io.Writer;

/** Text to write, in UTF-8 with {@code \n} line ends. */
@FunctionalInterface
public interface Document {
    void writeTo(Writer out) throws IOException;

    static Document of(String text) {
        return out -> out.write(text);
    }
}
