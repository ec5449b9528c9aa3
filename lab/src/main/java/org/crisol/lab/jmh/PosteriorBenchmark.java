package org.crisol.lab.jmh;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.crisol.align.model.PairModel;
import org.crisol.kernel.MatchOdds;
import org.crisol.kernel.PosteriorKernel;
import org.crisol.kernel.SparseMatrix;
import org.crisol.kernel.Track;
import org.crisol.seq.Alphabet;
import org.crisol.simulate.SimulatedFamily;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The posterior kernels on two proteins. One operation is one cell of the table, so scores are cells per second. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(PosteriorBenchmark.LENGTH * PosteriorBenchmark.LENGTH)
public class PosteriorBenchmark {
    static final int LENGTH = 400;
    private static final float CUTOFF = 0.01f;

    private final PairModel model = PairModel.builtIn(PairModel.PROTEIN);
    private final byte[][] codes = SimulatedFamily.typical(Alphabet.PROTEIN, 2, 2 * LENGTH, 1.5, 1)
            .sequences()
            .encode();
    private final Track x = model.track(Arrays.copyOf(codes[0], LENGTH));
    private final Track y = model.track(Arrays.copyOf(codes[1], LENGTH));
    private final PosteriorKernel kernel = new PosteriorKernel();
    private final float[] row = new float[LENGTH];

    @Benchmark
    public SparseMatrix lanes() {
        return kernel.posteriors(x, y, model.longGaps(), CUTOFF);
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
    public SparseMatrix lanesWithVectorisingOff() {
        return lanes();
    }

    @Benchmark
    public SparseMatrix scalar() {
        return kernel.scalar(x, y, model.longGaps(), CUTOFF);
    }

    @Benchmark
    public float[] matchOddsAlone() {
        for (int i = 0; i < LENGTH; i++) {
            MatchOdds.fill(x, i, y, row);
        }
        return row;
    }
}
