package org.crisol.lab.jmh;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Score;
import org.crisol.plugin.Scorer;
import org.crisol.score.IdentityScorer;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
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
 * How the time to score 500 protein columns grows with the number of rows. Small alignments take turns, so that every
 * size has as many rows in all: one scored over and over would stay in the cache, as no user's does.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class ScorerBenchmark {
    private static final int COLUMNS = 500;
    private static final int ROWS_IN_ALL = 10_000;

    @Param({"identity", "coincidences", "similarity", "global", "local", "glocsa", "sum-of-pairs"})
    public String id = "identity";

    @Param({"100", "1000", "10000"})
    public int rows;

    private final Context context = Context.silent(1);
    private Scorer scorer = new IdentityScorer();
    private List<Alignment> alignments = List.of();
    private int turn;

    @Setup
    public void prepare() {
        scorer = Registry.builtIn().require(Scorer.class, id, "scorer");
        SplittableRandom random = new SplittableRandom(1);
        alignments = Stream.generate(() -> family(random))
                .limit(Math.max(1, ROWS_IN_ALL / rows))
                .toList();
    }

    /** Each row is one ancestor with three residues in ten replaced, and a gap of five in every fifty columns or so. */
    private Alignment family(SplittableRandom random) {
        int[] ancestor = random.ints(COLUMNS, 0, Alphabet.PROTEIN.size()).toArray();
        String[] texts = new String[rows];
        for (int row = 0; row < rows; row++) {
            StringBuilder text = new StringBuilder();
            while (text.length() < COLUMNS) {
                int code = random.nextInt(10) < 3 ? random.nextInt(Alphabet.PROTEIN.size()) : ancestor[text.length()];
                text.append(random.nextInt(50) == 0 ? "-----" : String.valueOf(Alphabet.PROTEIN.letter(code)));
            }
            texts[row] = text.substring(0, COLUMNS);
        }
        return Alignment.of(Alphabet.PROTEIN, texts);
    }

    @Benchmark
    public Score score() {
        return scorer.score(alignments.get(turn++ % alignments.size()), Arguments.defaults(), context);
    }
}
