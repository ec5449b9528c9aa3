package org.crisol.lab.jmh;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.PairAligner;
import org.crisol.plugin.PairSet;
import org.crisol.plugin.PairwiseMethod;
import org.crisol.plugin.Registry;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairAlignment;
import org.crisol.seq.PairScoring;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The warm time of one alignment of overlapping DNA, three quarters shared, with 10% substitutions and indels. Ten pairs
 * take turns, so that the processor cannot learn one by heart.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseParallelGC", "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"})
public class PairwiseBenchmark {
    private static final double ERROR_RATE = 0.1;
    private static final int PAIRS = 10;

    /** A method and a length. */
    @Param({"overlap:20000", "bestd:20000", "bestc:20000", "bestd:200000", "bestc:200000"})
    public String job = "";

    private List<Supplier<PairAlignment>> alignments = List.of();
    private int turn;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        alignments = Stream.generate(() -> alignment(random)).limit(PAIRS).toList();
    }

    private Supplier<PairAlignment> alignment(Random random) {
        int length = Integer.parseInt(job.split(":")[1]);
        byte[] genome = new byte[length * 5 / 4];
        for (int i = 0; i < genome.length; i++) {
            genome[i] = (byte) random.nextInt(4);
        }
        byte[] a = Arrays.copyOf(genome, length);
        byte[] b = withErrors(Arrays.copyOfRange(genome, length / 4, genome.length), random);
        PairAligner aligner = Registry.builtIn()
                .require(PairwiseMethod.class, job.split(":")[0], "method")
                .aligner(
                        PairSet.within(new byte[][] {a, b}),
                        PairScoring.usualFor(Alphabet.DNA),
                        Arguments.defaults(),
                        Context.silent(1));
        return () -> aligner.align(a, b);
    }

    @Benchmark
    public PairAlignment align() {
        return alignments.get(turn++ % PAIRS).get();
    }

    /** Of the errors, 60% are substitutions, 20% insertions and 20% deletions. */
    private static byte[] withErrors(byte[] bases, Random random) {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        for (byte base : bases) {
            double draw = random.nextDouble() / ERROR_RATE;
            if (draw >= 1) {
                copy.write(base);
            } else if (draw < 0.6) {
                copy.write((base + 1 + random.nextInt(3)) % 4);
            } else if (draw < 0.8) {
                copy.write(random.nextInt(4));
                copy.write(base);
            }
        }
        return copy.toByteArray();
    }
}
