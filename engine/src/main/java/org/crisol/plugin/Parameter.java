package org.crisol.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A typed setting, declared once. The option, its help, its JSON description and its Galaxy field all come from here.
 *
 * @param defaultText the default, as a user would type it; without one, read the value with {@link Arguments#find}
 */
public record Parameter<T>(
        String name,
        String label,
        String help,
        ValueType<T> type,
        Optional<String> defaultText,
        Set<Trait> traits,
        Optional<Condition> condition)
        implements Setting {

    /** How front ends treat a parameter. */
    public enum Trait {
        /** Folded away in a form, and listed last in the help. */
        ADVANCED,
        /** Must be given. */
        REQUIRED,
        /** May be given several times; read it with {@link Arguments#all}. */
        REPEATABLE,
        /** Never shown in Galaxy. */
        COMMAND_LINE_ONLY
    }

    /** The parameter applies only while another one, a choice or a flag, has one of these values. */
    public record Condition(String parameter, List<String> values) {}

    public Parameter {
        traits = Set.copyOf(traits);
    }

    public static <T> Parameter<T> of(String name, String label, ValueType<T> type) {
        return new Parameter<>(name, label, "", type, Optional.empty(), Set.of(), Optional.empty());
    }

    public static Parameter<Boolean> flag(String name, String label) {
        return of(name, label, new ValueType.Flag()).byDefault(false);
    }

    public static Parameter<Integer> whole(String name, String label, int min, int max) {
        return of(name, label, new ValueType.Whole(min, max));
    }

    public static Parameter<Double> real(String name, String label, double min, double max) {
        return of(name, label, new ValueType.Real(min, max));
    }

    public static <T> Parameter<T> choice(String name, String label, List<Choice<T>> choices) {
        return of(name, label, new ValueType.OneOf<>(choices));
    }

    /** Sets the default: a number, or the text that a user would type. */
    public Parameter<T> byDefault(Object value) {
        String text = value instanceof Double number ? ValueType.Real.plain(number) : value.toString();
        return new Parameter<>(name, label, help, type, Optional.of(text), traits, condition);
    }

    public Parameter<T> help(String text) {
        return new Parameter<>(name, label, text, type, defaultText, traits, condition);
    }

    public Parameter<T> with(Trait trait) {
        Set<Trait> more = new HashSet<>(traits);
        more.add(trait);
        return new Parameter<>(name, label, help, type, defaultText, more, condition);
    }

    public Parameter<T> advanced() {
        return with(Trait.ADVANCED);
    }

    /** Hides the field in a form, and refuses the option, unless {@code other} has one of {@code values}. */
    public Parameter<T> onlyWhen(Parameter<?> other, String... values) {
        Condition when = new Condition(other.name(), List.of(values));
        return new Parameter<>(name, label, help, type, defaultText, traits, Optional.of(when));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
