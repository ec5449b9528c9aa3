package org.crisol.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crisol.seq.BadInputException;

/** The values given for a tool's parameters, by name. Immutable. */
public final class Arguments {
    private static final Arguments DEFAULTS = new Arguments(Map.of());

    private final Map<String, List<Object>> given;

    private Arguments(Map<String, List<Object>> given) {
        this.given = given;
    }

    /** Every parameter at its default. */
    public static Arguments defaults() {
        return DEFAULTS;
    }

    public <T> Arguments with(Parameter<T> parameter, T value) {
        return withAll(parameter, List.of(value));
    }

    public <T> Arguments withAll(Parameter<T> parameter, List<T> values) {
        Map<String, List<Object>> more = new HashMap<>(given);
        more.put(parameter.name(), List.copyOf(values));
        return new Arguments(more);
    }

    /** The value of a parameter that has a default or is required. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new BadInputException("--" + parameter.name() + " is needed"));
    }

    /** The value given, or else the default, or else nothing. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        List<T> values = all(parameter);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    /** The values given, in order, or else the default alone, or else none. */
    @SuppressWarnings("unchecked") // withAll stores only a parameter's own type under its name.
    public <T> List<T> all(Parameter<T> parameter) {
        List<Object> values = given.get(parameter.name());
        if (values != null) {
            return (List<T>) values;
        }
        Optional<String> text = parameter.defaultText();
        return text.isEmpty() ? List.of() : List.of(parameter.type().parse(text.get()));
    }

    public boolean isGiven(Parameter<?> parameter) {
        return given.containsKey(parameter.name());
    }
}
