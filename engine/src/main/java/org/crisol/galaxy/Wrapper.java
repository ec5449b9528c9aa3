package org.crisol.galaxy;

import java.util.ArrayList;
import java.util.List;
import org.crisol.plugin.Citation;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Tool;

/** The Galaxy wrapper of one tool. */
final class Wrapper {
    private Wrapper() {}

    static String id(Tool tool) {
        return "crisol_" + Field.identifier(tool.id());
    }

    static Element of(Tool tool) {
        Declaration declaration = tool.declaration();
        Form form = new Form(declaration);
        return Element.of("tool")
                .set("id", id(tool))
                .set("name", "Crisol: " + declaration.title())
                .set("version", "@TOOL_VERSION@+galaxy@VERSION_SUFFIX@")
                .set("profile", "@PROFILE@")
                .set("license", "MIT")
                .add(Element.of("description").withText(description(declaration)))
                .add(Element.of("macros").add(Element.of("import").withText(Macros.FILE)))
                .add(Element.expand("edam_topics"))
                .add(operations(declaration))
                .add(Element.expand("requirements"), Element.expand("stdio"), Element.expand("version_command"))
                .add(CommandTemplate.command(tool, form))
                .add(CommandTemplate.configFiles(form))
                .add(inputs(declaration, form))
                .add(Element.of("outputs").add(Outputs.datasets(declaration, form)))
                .add(Element.of("tests").add(tests(declaration, form)))
                .add(Element.of("help").withText(HelpText.of(tool, form)))
                .add(Element.expand("citations")
                        .add(declaration.citations().stream()
                                .map(Wrapper::citation)
                                .toList()));
    }

    /** Galaxy runs this on from the tool's name, so it continues the title or is set apart from it. */
    private static String description(Declaration declaration) {
        String summary = declaration.summary();
        String start = declaration.title() + " ";
        return summary.regionMatches(true, 0, start, 0, start.length())
                ? summary.substring(start.length())
                : "- " + summary;
    }

    /** The menu of extra outputs stands above the advanced section, where it is seen. */
    private static Element inputs(Declaration declaration, Form form) {
        List<Element> inputs = new ArrayList<>(Inputs.of(form.nodes()));
        boolean folded = form.nodes().stream().anyMatch(Form.Section.class::isInstance);
        inputs.addAll(inputs.size() - (folded ? 1 : 0), Outputs.menu(declaration));
        return Element.of("inputs").add(inputs);
    }

    private static List<Element> operations(Declaration declaration) {
        List<Element> operations = declaration.operations().stream()
                .map(Element.of("edam_operation")::withText)
                .toList();
        return operations.isEmpty()
                ? List.of()
                : List.of(Element.of("edam_operations").add(operations));
    }

    private static List<Element> tests(Declaration declaration, Form form) {
        return declaration.examples().stream()
                .map(example -> new ExampleTest(declaration, form, example))
                .filter(ExampleTest::fitsTheForm)
                .map(ExampleTest::element)
                .toList();
    }

    private static Element citation(Citation citation) {
        return Element.of("citation")
                .set("type", citation.doi().isPresent() ? "doi" : "bibtex")
                .withText(citation.doi().or(citation::bibtex).orElseThrow().strip());
    }
}
