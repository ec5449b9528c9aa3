package org.crisol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.plugin.Registry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginFolderTest {
    private static final Path SAMPLE = Checkout.root().resolve("engine/src/test/resources/plugin");
    private static final String SCORERS = "org.crisol.plugin.Scorer";

    @TempDir
    static Path classes;

    @TempDir
    Path plugins;

    @BeforeAll
    static void compile() throws IOException {
        String source = Files.readString(SAMPLE.resolve("OccupancyScorer.java"));
        tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes,
                SAMPLE.resolve("OccupancyScorer.java"),
                variant(source, "Twin", "\"occupancy\"", "\"identity\""),
                variant(source, "Shouting", "\"occupancy\"", "\"Occupancy!\""),
                variant(source, "Clashing", ".with(PERCENT)", ".with(Shared.ALIGNMENT)"),
                variant(source, "Throwing", "\"percent\"", "\"\".substring(1)"));
    }

    @Test
    void aScorerInAJarIsListedRunAndWrapped(@TempDir Path scratch) throws Exception {
        jar("occupancy.jar", SCORERS, "example.OccupancyScorer");
        assertTrue(run("list").result().contains("score-occupancy\tcrisol score occupancy\t"));
        run("galaxy-tools", scratch).result();
        assertTrue(
                Files.readString(scratch.resolve("crisol_score_occupancy.xml")).contains("argument=\"--percent\""));

        ProcessBuilder crisol = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "score",
                        "occupancy",
                        Checkout.testData("galaxy-gapped.fasta").toString())
                .redirectErrorStream(true);
        crisol.environment().put("CRISOL_PLUGINS", plugins.toString());
        String said = new String(crisol.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(said.contains("\t0.75") && !said.contains("crisol:"), said);
    }

    @ParameterizedTest
    @CsvSource({
        "org.crisol.plugin.Scorer, example.Missing, example.Missing not found",
        "org.crisol.plugin.Scorer, example.Twin, the id 'identity' is taken",
        "org.crisol.plugin.Scorer, example.Shouting, not lower-case words",
        "org.crisol.plugin.Scorer, example.Clashing, declares 'alignment' twice",
        "org.crisol.plugin.Scorer, example.Throwing, example.Throwing could not be instantiated",
        "org.crisol.plugin.Aligner, example.OccupancyScorer, not a subtype",
        "org.crisol.plugin.Folder, example.OccupancyScorer, no extension point org.crisol.plugin.Folder"
    })
    void aBrokenJarIsNamedAndTheRestWorks(String point, String provider, String cause) throws IOException {
        jar("broken.jar", point, provider);
        jar("good.jar", SCORERS, "example.OccupancyScorer");
        assertWarnsOnceAndWorks("broken.jar", cause);
    }

    @Test
    void aFileThatIsNoJarIsNamed() throws IOException {
        Files.writeString(plugins.resolve("cut.jar"), "PK");
        jar("good.jar", SCORERS, "example.OccupancyScorer");
        assertWarnsOnceAndWorks("cut.jar", "cannot be read as a JAR");
    }

    @Test
    void aSecondCopyIsNamed() throws IOException {
        Files.copy(jar("v1.jar", SCORERS, "example.OccupancyScorer"), plugins.resolve("v2.jar"));
        assertWarnsOnceAndWorks("v2.jar", "adds nothing");
    }

    @Test
    void aMissingFolderIsNamed() throws IOException {
        Files.delete(plugins);
        Run run = run("list");
        assertTrue(run.result().contains("score-identity"));
        assertTrue(run.err().contains("CRISOL_PLUGINS names " + plugins), run.err());
    }

    @Test
    void theManualShowsTheScorerThatIsTested() throws IOException {
        String page = Files.readString(Checkout.root().resolve("docs/plugins.md"));
        assertTrue(page.contains(Files.readString(SAMPLE.resolve("OccupancyScorer.java"))));
    }

    private void assertWarnsOnceAndWorks(String jar, String cause) {
        Run run = run("score", "occupancy", Checkout.testData("galaxy-gapped.fasta"));
        assertTrue(run.result().contains("\t0.75"), run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().startsWith("crisol: warning: " + plugins.resolve(jar)), run.err());
        assertTrue(run.err().contains(cause), run.err());
    }

    private Run run(Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                InputStream.nullInputStream(), out, new PrintStream(err, true, StandardCharsets.UTF_8), false);
        Registry registry = PluginFolder.load(plugins.toString(), new ConsoleReporter(console, false, () -> 0));
        int status = Main.run(Stream.of(words).map(String::valueOf).toList(), registry, console);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private Path jar(String name, String point, String provider) throws IOException {
        Path content = Files.createTempDirectory(classes, "jar");
        Files.writeString(
                Files.createDirectories(content.resolve("META-INF/services")).resolve(point), provider);
        tool("jar", "cf", plugins.resolve(name), "-C", classes, "example", "-C", content, "META-INF");
        return plugins.resolve(name);
    }

    private static Path variant(String source, String name, String old, String replacement) throws IOException {
        return Files.writeString(
                classes.resolve(name + ".java"),
                source.replace("OccupancyScorer", name).replace(old, replacement));
    }

    private static void tool(String name, Object... words) {
        String[] arguments = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }
}
