package org.crisol.bench;

import static org.crisol.bench.Suites.PAD;
import static org.crisol.bench.Suites.PERFECT;
import static org.crisol.bench.Suites.benchmark;
import static org.crisol.bench.Suites.results;
import static org.crisol.bench.Suites.withoutCosts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Time-outs, kills, resuming and shards. */
class InterruptionTest {
    @TempDir
    Path folder;

    @Test
    void neitherATimeOutNorASuccessLeavesAProcess() throws Exception {
        Path suite = Suites.make(folder.resolve("suite"), "x");
        Path pids = folder.resolve("pids");
        String children = "(sleep 60 & echo $! >> '" + pids + "'); ";
        String ownGroup = "set -m; sleep 60 & echo $! >> '" + pids + "'; ";
        Path out = folder.resolve("out");
        benchmark(
                        suite,
                        out,
                        "--timeout",
                        1,
                        "--threads",
                        2,
                        "--external",
                        "hangs=trap '' TERM; " + children + ownGroup + "wait # {in}",
                        "--external",
                        "litters=" + children + PERFECT)
                .result();
        assertEquals(List.of("timeout stopped after 1 s", "ok "), results(out, "status", "message"));
        assertEquals(3, Files.readAllLines(pids).size());
        await(() -> noneRuns(pids));
    }

    @Test
    void aLimitOnCpuTimeStopsWorkButNotWaiting() throws IOException {
        Path out = folder.resolve("out");
        benchmark(
                        Suites.make(folder.resolve("suite"), "x"),
                        out,
                        "--cpu-timeout",
                        0.2,
                        "--threads",
                        2,
                        "--external",
                        "works=while :; do :; done # {in}",
                        "--external",
                        "waits=sleep 0.5; " + PERFECT)
                .result();
        assertEquals(List.of("timeout stopped after 0.2 s of CPU time", "ok "), results(out, "status", "message"));
        List<String> cpu = results(out, "cpu_seconds");
        assertTrue(Double.parseDouble(cpu.get(0)) >= 0.2 && Double.parseDouble(cpu.get(1)) < 0.2, cpu.toString());
    }

    @Test
    void aKilledBenchmarkResumesWithNothingLostOrDoubled() throws Exception {
        Path suite = Suites.make(folder.resolve("suite"), "a", "b", "c", "d");
        Path log = folder.resolve("log");
        Path pid = folder.resolve("pid");
        Path out = folder.resolve("out");
        String external = "p=echo {case} >> '" + log + "'; if [ {case} = c -a ! -e '" + pid + "' ]; then echo $$ > '"
                + pid + "'; exec sleep 60; fi; " + PAD;
        Process runner = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "benchmark",
                        suite.toString(),
                        "-o",
                        out.toString(),
                        "--threads",
                        "1",
                        "--external",
                        external)
                .start();
        try {
            await(() -> Files.exists(pid) && Files.size(pid) > 0);
            benchmark(suite, out, "--external", external).assertFails(2, "another benchmark is writing");
        } finally {
            // The handle, unlike the process, sends the signal and leaves the pipes alone.
            runner.toHandle().destroyForcibly();
            runner.waitFor();
        }
        await(() -> noneRuns(pid));

        Run resumed = benchmark(suite, out, "--external", external, "--threads", 1);
        resumed.result();
        assertTrue(resumed.err().contains("2 of 4 runs are done"), resumed.err());
        assertEquals(List.of("a", "b", "c", "c", "d"), Files.readAllLines(log));
        assertEquals(List.of("a 0.7143", "b 0.7143", "c 0.7143", "d 0.7143"), results(out, "case", "sp"));
    }

    @Test
    void aDamagedRecordAndOnRequestAFailedRunAreMadeAgain() throws IOException {
        Path suite = Suites.make(folder.resolve("suite"), "a", "b");
        Path out = folder.resolve("out");
        Path mended = folder.resolve("mended");
        String external = "p=[ -e '" + mended + "' ] && " + PAD;
        benchmark(suite, out, "--external", external).result();
        Files.createFile(mended);
        Files.writeString(out.resolve("runs/a/p.1.1.json"), "{\"run\": {");
        benchmark(suite, out, "--external", external).result();
        assertEquals(List.of("ok", "crashed"), results(out, "status"));
        benchmark(suite, out, "--external", external, "--retry-failed").result();
        assertEquals(List.of("ok", "ok"), results(out, "status"));
    }

    @Test
    void otherSettingsDataOrFormatsAreNotMixedIn() throws IOException {
        Path suite = Suites.make(folder.resolve("suite"), "a");
        Path out = folder.resolve("out");
        String external = "p=" + PAD;
        benchmark(suite, out, "--external", external).result();
        String before = Files.readString(out.resolve("results.tsv"));

        benchmark(suite, out, "--external", "p=" + PERFECT).assertFails(2, "other settings", "the command of p");
        benchmark(suite, out, "--external", external, "--seed", 2).assertFails(2, "the seeds");
        benchmark(suite, out, "--external", external, "--timeout", 9).assertFails(2, "the time limit");
        benchmark(suite, suite, "--external", external).assertFails(2, "holds other files");
        Files.writeString(suite.resolve("ref/a.fa"), ">a one\nMEW\n>b\nMFW\n>c\nMW-\n");
        benchmark(suite, out, "--external", external).assertFails(2, "the content of a");
        Files.writeString(out.resolve("benchmark.json"), "{\"format\": 2}");
        benchmark(suite, out, "--external", external).assertFails(2, "reads format 1");
        assertEquals(before, Files.readString(out.resolve("results.tsv")));
    }

    @Test
    void mergedShardsGiveTheTableOfOneRun() throws IOException {
        Path suite = Suites.make(folder.resolve("suite"), "a", "b", "c");
        for (String shard : List.of("1/1", "1/2", "2/2")) {
            benchmark(
                            suite,
                            folder.resolve(shard),
                            "--shard",
                            shard,
                            "--seeds",
                            2,
                            "--external",
                            "p=" + PAD,
                            "--external",
                            "q=[ {case} != b ] && " + PERFECT)
                    .result();
        }
        Path whole = folder.resolve("1/1");
        Path first = folder.resolve("1/2");
        Path merged = folder.resolve("merged");
        Run.crisol("benchmark-merge", first, "-o", merged).assertFails(2, "4 of 12 runs are missing");
        Run.crisol("benchmark-merge", first, Checkout.testData("shards/2"), "-o", merged)
                .assertFails(2, "other settings");

        Run.crisol("benchmark-merge", folder.resolve("2/2"), first, first, "-o", merged)
                .result();
        assertEquals(withoutCosts(whole), withoutCosts(merged));
        for (String file : List.of("differences.tsv", "runs/b/p.2.1.fasta")) {
            assertEquals(Files.readString(whole.resolve(file)), Files.readString(merged.resolve(file)));
        }
    }

    /** A process that has ended but that nobody has waited for has no command. */
    private static boolean noneRuns(Path pids) throws IOException {
        return Files.readAllLines(pids).stream()
                .noneMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().command())
                        .isPresent());
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertTrue(tries < 1500, "still waiting after 30 s");
            Thread.sleep(20);
        }
    }
}
