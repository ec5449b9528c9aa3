package org.crisol.lab.jmh;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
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

/** How the time to score 500 protein columns grows with the number of rows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ScorerBenchmark {
    private static final int COLUMNS = 500;

    @Param({"identity", "coincidences", "similarity", "global", "local", "glocsa", "sum-of-pairs"})
    public String id = "identity";

    @Param({"100", "1000", "10000"})
    public int rows;

    private final Context context = Context.silent(1);
    private Scorer scorer = new IdentityScorer();
    private Alignment alignment = Alignment.of(Alphabet.PROTEIN, "");

    /** Each row is one ancestor with three residues in ten replaced, and a gap of five in every fifty columns or so. */
    @Setup
    public void prepare() {
        scorer = Registry.builtIn().require(Scorer.class, id, "scorer");
        SplittableRandom random = new SplittableRandom(1);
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
        alignment = Alignment.of(Alphabet.PROTEIN, texts);
    }

    @Benchmark
    public Score score() {
        return scorer.score(alignment, Arguments.defaults(), context);
    }
}
