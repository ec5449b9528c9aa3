package org.crisol.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.crisol.command.Commands;
import org.crisol.plugin.Plugin;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Reporter;
import org.crisol.plugin.Tool;
import org.crisol.plugin.Version;

/**
 * Loads the JARs in the folder that {@code CRISOL_PLUGINS} names. Each is tried out before it is let in, so that a
 * broken one costs a warning and nothing else. A JAR that contributes nothing is a library for those that do.
 */
final class PluginFolder {
    static final String VARIABLE = "CRISOL_PLUGINS";

    private static final String SERVICES = "META-INF/services/";

    private final Reporter reporter;
    private final List<URL> classPath = new ArrayList<>();
    private Registry registry = Registry.builtIn();

    private PluginFolder(Reporter reporter) {
        this.reporter = reporter;
    }

    static Registry load(String folder, Reporter reporter) {
        PluginFolder plugins = new PluginFolder(reporter);
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            plugins.addAll(files.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList());
        } catch (IOException | InvalidPathException e) {
            reporter.warn(
                    VARIABLE + " names " + folder + ", which is not a folder that can be read; no plugin is loaded");
        }
        return plugins.registry;
    }

    private void addAll(List<Path> jars) {
        Map<Path, List<String>> pointsByJar = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                List<String> points = pointsOf(jar);
                if (points.isEmpty()) {
                    classPath.add(jar.toUri().toURL());
                } else {
                    pointsByJar.put(jar, points);
                }
            } catch (IOException e) {
                skip(jar, "it cannot be read as a JAR (" + e.getMessage() + ")");
            }
        }
        if (pointsByJar.isEmpty() && !classPath.isEmpty()) {
            classPath.forEach(url -> skip(url.getPath(), "it has no " + SERVICES + "org.crisol.* file"));
        }
        pointsByJar.forEach(this::add);
    }

    private static List<String> pointsOf(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(SERVICES + "org.crisol."))
                    .map(name -> name.substring(SERVICES.length()))
                    .toList();
        }
    }

    private void add(Path jar, List<String> points) {
        try {
            URL url = jar.toUri().toURL();
            URL[] urls = Stream.concat(classPath.stream(), Stream.of(url)).toArray(URL[]::new);
            Registry larger = Registry.of(new URLClassLoader(urls, Registry.class.getClassLoader()));
            tryOut(larger, points);
            classPath.add(url);
            registry = larger;
        } catch (Refusal e) {
            skip(jar, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError e) {
            skip(jar, e + (e.getCause() == null ? "" : ": " + e.getCause()));
        }
    }

    private void tryOut(Registry larger, List<String> points) throws Refusal {
        int added = 0;
        for (String name : points) {
            Class<? extends Plugin> point = extensionPoint(name);
            Set<String> ids = new HashSet<>();
            for (Plugin plugin : larger.all(point)) {
                if (!plugin.id().matches("[a-z0-9]+(-[a-z0-9]+)*")) {
                    throw new Refusal("the id '" + plugin.id() + "' is not lower-case words joined by hyphens");
                }
                if (!ids.add(plugin.id())) {
                    throw new Refusal("the id '" + plugin.id() + "' is taken");
                }
            }
            added += ids.size() - registry.all(point).size();
        }
        if (added == 0) {
            throw new Refusal("it adds nothing; another JAR may hold the same classes");
        }
        Set<String> toolIds = new HashSet<>();
        for (Tool tool : Commands.tools(larger)) {
            if (!toolIds.add(tool.id())) {
                throw new Refusal("the tool id '" + tool.id() + "' is taken");
            }
        }
    }

    private static Class<? extends Plugin> extensionPoint(String name) throws Refusal {
        try {
            return Class.forName(name).asSubclass(Plugin.class);
        } catch (ClassNotFoundException | ClassCastException e) {
            throw new Refusal("Crisol " + Version.current() + " has no extension point " + name);
        }
    }

    private void skip(Object jar, String cause) {
        reporter.warn(jar + ": this plugin is left out: " + cause);
    }

    private static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        Refusal(String cause) {
            super(cause);
        }
    }
}
