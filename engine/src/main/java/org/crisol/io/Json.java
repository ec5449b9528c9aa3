package org.crisol.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.crisol.plugin.Document;

/** JSON in the one layout that all commands share. Jackson loads only when this class is used. */
public final class Json {
    private Json() {}

    /** Writes records, maps, lists, arrays, numbers and strings; fields keep their order. */
    public static Document of(Object value) {
        return out -> {
            DefaultPrettyPrinter layout = new DefaultPrettyPrinter()
                    .withSeparators(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
            new ObjectMapper()
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .writer(layout)
                    .writeValue(out, value);
            out.write('\n');
        };
    }
}
