package org.crisol.command;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.crisol.io.Json;
import org.crisol.io.Tsv;
import org.crisol.plugin.Command;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Example;
import org.crisol.plugin.Job;
import org.crisol.plugin.Output;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Shared;
import org.crisol.plugin.SimpleCommand;
import org.crisol.plugin.Tool;

/** {@code crisol list}: the installed tools, as a table or with their whole declarations as JSON. */
@AutoService(Command.class)
public final class ListCommand implements SimpleCommand {
    @Override
    public String id() {
        return "list";
    }

    @Override
    public Declaration declaration(Registry registry) {
        return Declaration.of(id(), "List", "list every algorithm, scorer and utility")
                .help("Lists the installed tools, those of plugins too. The JSON form describes each one's inputs,"
                        + " outputs and parameters.")
                .with(Shared.JSON, Output.main("tabular", "The list"))
                .example(Example.of("List the tools").expect("^list\\tcrisol list\\t"))
                .commandLineOnly();
    }

    @Override
    public void run(Job job) {
        List<Tool> tools = Commands.tools(job.registry());
        if (job.get(Shared.JSON)) {
            job.write(Json.of(
                    Map.of("tools", tools.stream().map(ToolDescription::of).toList())));
            return;
        }
        job.write(out -> {
            out.write(Tsv.line("id", "command", "summary"));
            for (Tool tool : tools) {
                out.write(Tsv.line(
                        tool.id(),
                        "crisol " + String.join(" ", tool.words()),
                        tool.declaration().summary()));
            }
        });
    }
}
