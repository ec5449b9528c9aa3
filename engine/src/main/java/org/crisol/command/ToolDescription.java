package org.crisol.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crisol.plugin.Citation;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Input;
import org.crisol.plugin.Output;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.Setting;
import org.crisol.plugin.Tool;
import org.crisol.plugin.ValueType;

/** A tool as {@code list --json} shows it. */
record ToolDescription(
        String id,
        List<String> command,
        String title,
        String summary,
        String help,
        List<Map<String, Object>> inputs,
        List<Map<String, Object>> outputs,
        List<Map<String, Object>> parameters,
        List<String> citations) {

    static ToolDescription of(Tool tool) {
        Declaration declaration = tool.declaration();
        return new ToolDescription(
                tool.id(),
                tool.words(),
                declaration.title(),
                declaration.summary(),
                declaration.help(),
                declaration.inputs().stream().map(ToolDescription::input).toList(),
                declaration.outputs().stream().map(ToolDescription::output).toList(),
                declaration.parameters().stream()
                        .map(ToolDescription::parameter)
                        .toList(),
                declaration.citations().stream().map(Citation::text).toList());
    }

    private static Map<String, Object> input(Input input) {
        Map<String, Object> fields = common(input);
        fields.put("kind", word(input.kind()));
        fields.put("positional", input.positional());
        fields.put("count", word(input.count()));
        return fields;
    }

    private static Map<String, Object> output(Output output) {
        Map<String, Object> fields = common(output);
        fields.put("datatype", output.datatype());
        return fields;
    }

    private static Map<String, Object> parameter(Parameter<?> parameter) {
        Map<String, Object> fields = common(parameter);
        ValueType<?> type = parameter.type();
        if (type instanceof ValueType.Whole whole) {
            fields.put("type", "integer");
            fields.put("range", List.of(whole.min(), whole.max()));
        } else if (type instanceof ValueType.Real real) {
            fields.put("type", "number");
            fields.put("range", List.of(real.min(), real.max()));
        } else if (type instanceof ValueType.OneOf<?> oneOf) {
            fields.put("type", "choice");
            fields.put("choices", oneOf.ids());
        } else if (type instanceof ValueType.Text<?> text) {
            fields.put("type", "text");
            fields.put("pattern", text.pattern());
        } else {
            fields.put("type", type instanceof ValueType.Flag ? "flag" : "file");
        }
        parameter.defaultText().ifPresent(text -> fields.put("default", text));
        parameter.condition().ifPresent(condition -> fields.put("only_when", condition));
        fields.put(
                "traits",
                parameter.traits().stream().map(ToolDescription::word).sorted().toList());
        return fields;
    }

    private static Map<String, Object> common(Setting setting) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", setting.name());
        fields.put("label", setting.label());
        fields.put("help", setting.help());
        return fields;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
