package org.crisol.plugin;

import java.util.List;
import java.util.Optional;

/** A command with no variants: one declaration and one body. */
public interface SimpleCommand extends Command {
    /** Takes the registry because some choices, such as the formats, depend on what is installed. */
    Declaration declaration(Registry registry);

    void run(Job job);

    @Override
    default String summary(Registry registry) {
        return declaration(registry).summary();
    }

    @Override
    default List<Tool> tools(Registry registry) {
        return List.of(new Tool(id(), Optional.empty(), declaration(registry), this::run));
    }
}
