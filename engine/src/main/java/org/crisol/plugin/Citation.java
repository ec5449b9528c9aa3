package org.crisol.plugin;

import java.util.Optional;

/** A work to cite: a line for people, with a DOI where there is one and a BibTeX entry where there is not. */
public record Citation(String text, Optional<String> doi, Optional<String> bibtex) {
    public static Citation ofDoi(String text, String doi) {
        return new Citation(text, Optional.of(doi), Optional.empty());
    }

    public static Citation ofBibtex(String text, String bibtex) {
        return new Citation(text, Optional.empty(), Optional.of(bibtex));
    }
}
