package org.crisol.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crisol.plugin.Format;
import org.crisol.plugin.Registry;
import org.crisol.seq.BadInputException;

/** Finds the line at which a known format starts, and passes over any title or comments above it. */
final class FormatDetector {
    private static final int LONGEST_TITLE = 10_000;

    private final List<Format.ForReading> formats = new ArrayList<>();
    private final TextLines lines;
    private String firstSkipped = "";

    FormatDetector(Registry registry, TextLines lines) {
        this.lines = lines;
        for (Format format : registry.all(Format.class)) {
            if (format instanceof Format.ForReading readable) {
                formats.add(readable);
            }
        }
    }

    /** The format whose first line is now the next; empty if none starts in the rest of the file. */
    Optional<Format.ForReading> next() {
        firstSkipped = "";
        Optional<BadInputException> headerless = Optional.empty();
        for (int skipped = 0; lines.hasNext() && skipped < LONGEST_TITLE; skipped++) {
            String line = lines.peek().stripLeading();
            String following = lines.peekFurther().stripLeading();
            for (Format.ForReading format : formats) {
                if (format.startsAt(line, following)) {
                    if (headerless.isPresent()) {
                        throw headerless.get();
                    }
                    return Optional.of(format);
                }
            }
            lines.next();
            if (firstSkipped.isEmpty() && !Words.isComment(line)) {
                firstSkipped = line;
            }
            if (headerless.isEmpty() && AlphabetGuess.looksLikeSequence(line)) {
                headerless = Optional.of(lines.error(ForeignFiles.describeText(line)));
            }
        }
        if (headerless.isPresent()) {
            throw headerless.get();
        }
        if (lines.hasNext() && firstSkipped.isEmpty()) {
            firstSkipped = lines.peek();
        }
        return Optional.empty();
    }

    /** The first line that the last search passed over and that is no comment; empty if there was none. */
    String firstSkipped() {
        return firstSkipped;
    }
}
