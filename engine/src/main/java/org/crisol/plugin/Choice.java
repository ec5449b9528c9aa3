package org.crisol.plugin;

import java.util.Locale;

/** One value that a parameter offers: what the user types, what a form shows, and what the program gets. */
public record Choice<T>(String id, String label, T value) {
    /** An enum constant, typed as its name in lower case with hyphens. */
    public static <E extends Enum<E>> Choice<E> of(E value, String label) {
        return new Choice<>(value.name().toLowerCase(Locale.ROOT).replace('_', '-'), label, value);
    }
}
