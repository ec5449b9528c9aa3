package org.crisol.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crisol.plugin.Choice;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.Setting;
import org.crisol.plugin.Shared;
import org.junit.jupiter.api.Test;

class FormTest {
    private static final Parameter<String> MODE = Parameter.choice(
                    "search-mode", "Mode", List.of(new Choice<>("a", "A", "a"), new Choice<>("b", "B", "b")))
            .byDefault("a");
    private static final Parameter<Boolean> DEEP = Parameter.flag("deep", "Deep");
    private static final Parameter<Integer> DEPTH = Parameter.whole("depth", "Depth", 0, 9);

    @Test
    void dependantsNestInTheirControllersAndAreFoldedOnce() {
        assertEquals(
                List.of(
                        "search_mode_choice.search_mode",
                        "search_mode_choice.advanced.deep_choice.deep",
                        "search_mode_choice.advanced.deep_choice.depth",
                        "advanced.seed"),
                paths(
                        Shared.SEED,
                        DEPTH.onlyWhen(DEEP, "true").advanced(),
                        DEEP.onlyWhen(MODE, "b").advanced(),
                        MODE));
    }

    @Test
    void aHiddenControllerStaysAtItsDefault() {
        Parameter<String> hidden = MODE.with(Parameter.Trait.COMMAND_LINE_ONLY);
        assertEquals(List.of("deep"), paths(hidden, DEEP.onlyWhen(hidden, "a"), DEPTH.onlyWhen(hidden, "b")));
    }

    @Test
    void aConditionOnAnUndeclaredParameterIsIgnoredAsOnTheCommandLine() {
        assertEquals(List.of("depth"), paths(DEPTH.onlyWhen(MODE, "b")));
    }

    private static List<String> paths(Setting... settings) {
        return new Form(Declaration.of("x", "X", "x").with(settings))
                .fields().stream().map(Field::path).toList();
    }
}
