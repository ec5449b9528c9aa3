package org.crisol.galaxy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Input;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.Setting;

/** Lays a declaration's settings out as Galaxy groups them: conditionals, and folded sections for the advanced. */
final class Form {
    static final String SECTION = "advanced";

    /** Galaxy decides the number of threads. */
    private static final String THREADS = "threads";

    sealed interface Node permits Field, Section, Conditional {}

    record Section(List<Node> nodes) implements Node {}

    /** A menu, and the nodes that each of its values shows. */
    record Conditional(String name, Field selector, Map<String, List<Node>> nodesByValue) implements Node {}

    private final Declaration declaration;
    private final List<Parameter<?>> shown;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Field> fieldsByName = new LinkedHashMap<>();

    Form(Declaration declaration) {
        this.declaration = declaration;
        shown = declaration.parameters().stream().filter(this::isShown).toList();
        List<Parameter<?>> outermost = shown.stream()
                .filter(parameter ->
                        controller(parameter).filter(shown::contains).isEmpty())
                .toList();
        nodes.addAll(level(
                Stream.<Setting>concat(declaration.inputs().stream(), outermost.stream())
                        .toList(),
                List.of()));
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Each field once, in the order of the form. */
    Collection<Field> fields() {
        return fieldsByName.values();
    }

    /** Empty for a setting that Galaxy does not show. */
    Optional<Field> find(String setting) {
        return Optional.ofNullable(fieldsByName.get(setting));
    }

    private boolean isShown(Parameter<?> parameter) {
        if (parameter.is(Parameter.Trait.COMMAND_LINE_ONLY) || parameter.name().equals(THREADS)) {
            return false;
        }
        // A controller that is not shown stays at its default.
        return controller(parameter)
                .map(other -> isShown(other)
                        || appliesAt(parameter, other.defaultText().orElse("")))
                .orElse(true);
    }

    private Optional<Parameter<?>> controller(Parameter<?> parameter) {
        return parameter
                .condition()
                .flatMap(condition -> declaration.setting(condition.parameter()))
                .map(setting -> (Parameter<?>) setting);
    }

    private static boolean appliesAt(Parameter<?> parameter, String value) {
        return parameter.condition().orElseThrow().values().stream().anyMatch(value::equalsIgnoreCase);
    }

    private List<Node> level(List<? extends Setting> settings, List<String> groups) {
        List<Node> open = new ArrayList<>();
        List<Setting> folded = new ArrayList<>();
        for (Setting setting : settings) {
            if (isAdvanced(setting) && !groups.contains(SECTION)) {
                folded.add(setting);
            } else {
                open.add(
                        setting instanceof Parameter<?> parameter
                                ? node(parameter, groups)
                                : field(setting, groups, false));
            }
        }
        if (!folded.isEmpty()) {
            open.add(new Section(level(folded, plus(groups, SECTION))));
        }
        return open;
    }

    private static boolean isAdvanced(Setting setting) {
        return setting instanceof Parameter<?> parameter
                ? parameter.is(Parameter.Trait.ADVANCED)
                : setting instanceof Input input && input.isAdvanced();
    }

    private Node node(Parameter<?> parameter, List<String> groups) {
        List<Parameter<?>> dependants = shown.stream()
                .filter(other -> controller(other).filter(parameter::equals).isPresent())
                .toList();
        if (dependants.isEmpty()) {
            return field(parameter, groups, false);
        }
        String name = Field.identifier(parameter.name()) + "_choice";
        List<String> inside = plus(groups, name);
        Field selector = field(parameter, inside, true);
        List<String> values = new ArrayList<>(Field.idsOf(parameter));
        selector.preset().filter(preset -> !values.contains(preset)).ifPresent(unset -> values.add(0, unset));
        Map<String, List<Node>> nodesByValue = new LinkedHashMap<>();
        for (String value : values) {
            List<Parameter<?>> applying =
                    dependants.stream().filter(each -> appliesAt(each, value)).toList();
            nodesByValue.put(value, level(applying, inside));
        }
        return new Conditional(name, selector, nodesByValue);
    }

    private Field field(Setting setting, List<String> groups, boolean selector) {
        Field field = new Field(setting, groups, guards(setting), selector);
        fieldsByName.putIfAbsent(setting.name(), field);
        return field;
    }

    private List<Field.Guard> guards(Setting setting) {
        if (!(setting instanceof Parameter<?> parameter)) {
            return List.of();
        }
        return controller(parameter)
                .flatMap(other -> find(other.name()))
                .map(selector -> {
                    List<String> values = Field.idsOf(selector.parameter()).stream()
                            .filter(value -> appliesAt(parameter, value))
                            .toList();
                    return plus(selector.guards(), new Field.Guard(selector, values));
                })
                .orElse(List.of());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
