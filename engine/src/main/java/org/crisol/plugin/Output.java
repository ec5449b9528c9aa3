package org.crisol.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A file that a tool writes. The main one goes to {@code -o FILE} or standard output; an extra one is written only when
 * {@code --name FILE} asks for it.
 *
 * @param datatype a Galaxy datatype, such as {@code fasta} or {@code tabular}, or {@link #FOLDER}
 * @param followed the parameter whose value changes the datatype, if any
 * @param datatypeByValue the datatype for those values of that parameter that change it
 */
public record Output(
        String name,
        String label,
        String help,
        String datatype,
        Optional<String> followed,
        Map<String, String> datatypeByValue)
        implements Setting {
    public static final String MAIN = "output";
    /** The datatype of an output that is a folder, whose path must be given. */
    public static final String FOLDER = "directory";

    public Output {
        datatypeByValue = Collections.unmodifiableMap(new LinkedHashMap<>(datatypeByValue));
    }

    public static Output main(String datatype, String label) {
        return extra(MAIN, datatype, label);
    }

    public static Output extra(String name, String datatype, String label) {
        return new Output(name, label, "", datatype, Optional.empty(), Map.of());
    }

    public Output help(String text) {
        return new Output(name, label, text, datatype, followed, datatypeByValue);
    }

    /** Makes the datatype {@code other} when {@code parameter} has {@code value}; a flag's value is "true". */
    public Output when(Parameter<?> parameter, String value, String other) {
        Map<String, String> datatypes = new LinkedHashMap<>(datatypeByValue);
        datatypes.put(value, other);
        return new Output(name, label, help, datatype, Optional.of(parameter.name()), datatypes);
    }

    public boolean isMain() {
        return name.equals(MAIN);
    }
}
