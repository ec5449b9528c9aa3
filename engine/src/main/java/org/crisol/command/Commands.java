package org.crisol.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crisol.plugin.Aligner;
import org.crisol.plugin.Command;
import org.crisol.plugin.Refiner;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Spelling;
import org.crisol.plugin.Tool;
import org.crisol.seq.BadInputException;

/** Every command on offer, by name: those contributed as such, and one for each aligner and refiner that has none of its own. */
public final class Commands {
    private Commands() {}

    public static List<Command> all(Registry registry) {
        List<Command> commands = new ArrayList<>(registry.all(Command.class));
        for (Aligner aligner : registry.all(Aligner.class)) {
            if (registry.find(Command.class, aligner.id()).isEmpty()) {
                commands.add(new AlignerCommand(aligner));
            }
        }
        for (Refiner refiner : registry.all(Refiner.class)) {
            if (commands.stream().noneMatch(command -> command.id().equals(refiner.id()))) {
                commands.add(new RefinerCommand(refiner));
            }
        }
        commands.sort(Comparator.comparing(Command::id));
        return commands;
    }

    /** The command that the user typed, or an error with the nearest one. */
    public static Command require(Registry registry, String id) {
        Optional<Command> contributed = registry.find(Command.class, id);
        if (contributed.isPresent()) {
            return contributed.get();
        }
        Optional<Command> aligner = registry.find(Aligner.class, id).map(AlignerCommand::new);
        return aligner.or(() -> registry.find(Refiner.class, id).map(RefinerCommand::new))
                .orElseThrow(() -> {
                    String hint = Spelling.hint(
                            id, all(registry).stream().map(Command::id).toList());
                    return new BadInputException(
                            "there is no command '" + id + "'." + hint + " 'crisol --help' lists them.");
                });
    }

    public static List<Tool> tools(Registry registry) {
        return all(registry).stream()
                .flatMap(command -> command.tools(registry).stream())
                .sorted(Comparator.comparing(Tool::command))
                .toList();
    }
}
