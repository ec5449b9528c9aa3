package org.crisol.plugin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.crisol.seq.BadInputException;

/** The contributions to each extension point, found by {@link ServiceLoader} the first time they are asked for. */
public final class Registry {
    private final ClassLoader loader;
    private final Map<Class<?>, List<? extends Plugin>> loaded = new HashMap<>();

    private Registry(ClassLoader loader) {
        this.loader = loader;
    }

    /** The contributions on the engine's own class path. */
    public static Registry builtIn() {
        return new Registry(Registry.class.getClassLoader());
    }

    /** The contributions that a class loader sees: those of its parents first. */
    public static Registry of(ClassLoader loader) {
        return new Registry(loader);
    }

    /** Whether there may be contributions from outside the engine. */
    public boolean hasPlugins() {
        return !loader.equals(Registry.class.getClassLoader());
    }

    /** The contributions to a point, in the order in which their services files name them. */
    @SuppressWarnings("unchecked") // Each list is stored under the class of its elements.
    public synchronized <P extends Plugin> List<P> all(Class<P> point) {
        List<? extends Plugin> plugins = loaded.get(point);
        if (plugins == null) {
            List<P> found = new ArrayList<>();
            ServiceLoader.load(point, loader).forEach(found::add);
            plugins = List.copyOf(found);
            loaded.put(point, plugins);
        }
        return (List<P>) plugins;
    }

    public <P extends Plugin> Optional<P> find(Class<P> point, String id) {
        for (P plugin : all(point)) {
            if (plugin.id().equals(id)) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    /**
     * The contribution with an id that the user typed.
     *
     * @param noun what the user calls such a contribution, as in "scorer"
     * @throws BadInputException with the nearest id, if there is none
     */
    public <P extends Plugin> P require(Class<P> point, String id, String noun) {
        return find(point, id).orElseThrow(() -> {
            List<String> ids = all(point).stream().map(Plugin::id).toList();
            return new BadInputException("there is no " + noun + " '" + id + "'." + Spelling.hint(id, ids));
        });
    }
}
