package org.crisol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the {@code crisol} script in a mock checkout, with stand-ins for Java and Maven that record their calls. */
class LauncherTest {
    @TempDir
    Path scratch;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void layOut() throws IOException {
        checkout = Files.createDirectories(scratch.resolve("a checkout")).toRealPath();
        bin = Files.createDirectories(scratch.resolve("bin"));
        Files.createDirectories(checkout.resolve("engine/src/main"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createFile(checkout.resolve("engine/pom.xml"));
        Files.copy(Checkout.root().resolve("crisol"), checkout.resolve("crisol"), StandardCopyOption.COPY_ATTRIBUTES);
        for (String tool : List.of("bash", "readlink", "find", "mkdir", "touch", "rm", "mv", "cat")) {
            standIn(tool, "exec " + Checkout.program(tool) + " \"$@\"");
        }
        standIn("java", "printf '%s\\n' \"in $PWD\" \"$@\"");
        standIn("mvn", "echo built >> builds; touch engine/target/crisol.jar");
    }

    @Test
    void buildsWhenTheJarIsMissingOrStaleAndOnlyThen() throws Exception {
        launch(Map.of()).result();
        launch(Map.of()).result();
        assertEquals(1, Files.readAllLines(checkout.resolve("builds")).size());
        Path edited = Files.createFile(checkout.resolve("engine/src/main/New.java"));
        Files.setLastModifiedTime(edited, FileTime.from(Instant.now().plusSeconds(5)));
        launch(Map.of()).result();
        assertEquals(2, Files.readAllLines(checkout.resolve("builds")).size());
    }

    @Test
    void renewsTheClassArchiveOfAJarThatMavenReplaced() throws Exception {
        standIn(
                "java",
                "for word; do case $word in -XX:ArchiveClassesAtExit=*) echo dumped >> dumps; touch \"${word#*=}\"; esac; done");
        launch(Map.of()).result();
        Path archive = checkout.resolve("engine/target/crisol.jsa");
        Files.setLastModifiedTime(archive, FileTime.from(Instant.now().minusSeconds(60)));
        launch(Map.of()).result();
        launch(Map.of()).result();
        assertEquals(2, Files.readAllLines(scratch.resolve("dumps")).size());
        assertEquals(1, Files.readAllLines(checkout.resolve("builds")).size());
    }

    @Test
    void worksThroughALinkFromAnotherFolderAndPassesOptionsOn() throws Exception {
        String call = launch(Map.of("JAVA_OPTS", "-Xmx1g -Dx=*"), "align", "my file.fa")
                .result();
        assertTrue(call.startsWith("in " + scratch.toRealPath() + "\n"), call);
        String end = "-Xmx1g\n-Dx=*\n-jar\n" + checkout.resolve("engine/target/crisol.jar") + "\nalign\nmy file.fa\n";
        assertTrue(call.endsWith(end), call);
    }

    @Test
    void aUsersCollectorReplacesOurs() throws Exception {
        String call = launch(Map.of("JAVA_OPTS", "-XX:+UseG1GC")).result();
        assertEquals(
                List.of("-XX:+UseG1GC"),
                call.lines().filter(line -> line.matches("-XX:\\+Use.*GC")).toList());
    }

    @Test
    void saysWhatToInstall() throws Exception {
        Files.delete(bin.resolve("mvn"));
        launch(Map.of()).assertFails(1, "Maven is needed");
        Files.delete(bin.resolve("java"));
        launch(Map.of()).assertFails(1, "Java was not found", "apt install openjdk-17");
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws Exception {
        standIn("mvn", "echo 'no compiler'; exit 1");
        launch(Map.of()).assertFails(1, "no compiler", "the build failed");
        launch(Map.of()).assertFails(1, "the build failed");
    }

    private void standIn(String name, String body) throws IOException {
        assertTrue(Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n")
                .toFile()
                .setExecutable(true));
    }

    private Run launch(Map<String, String> environment, String... words) throws Exception {
        Path link = scratch.resolve("link");
        if (!Files.isSymbolicLink(link)) {
            Files.createSymbolicLink(link, Path.of("a checkout/crisol"));
        }
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(link.toString()), Stream.of(words)).toList());
        builder.directory(scratch.toFile()).environment().clear();
        builder.environment().put("PATH", bin.toString());
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
