package org.crisol.command.pairwise;

import com.google.auto.service.AutoService;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crisol.plugin.Command;
import org.crisol.plugin.PairwiseMethod;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Tool;

/** {@code crisol pairwise}: one tool for each {@link PairwiseMethod}. */
@AutoService(Command.class)
public final class PairwiseCommand implements Command {
    private static final List<String> FIRST_IN_LISTS = List.of("global", "local", "overlap", "fasta", "bestd", "bestc");

    @Override
    public String id() {
        return "pairwise";
    }

    @Override
    public String summary(Registry registry) {
        return "align sequences two at a time, exactly or by shared words";
    }

    @Override
    public List<Tool> tools(Registry registry) {
        Optional<Tool.Selector> selector = Optional.of(new Tool.ByOption("method", FIRST_IN_LISTS.get(0)));
        return registry.all(PairwiseMethod.class).stream()
                .sorted(Comparator.comparingInt(
                        method -> Math.floorMod(FIRST_IN_LISTS.indexOf(method.id()), FIRST_IN_LISTS.size() + 1)))
                .map(PairwiseTool::new)
                .map(tool -> new Tool(id(), selector, tool.declaration(), tool::run))
                .toList();
    }
}
