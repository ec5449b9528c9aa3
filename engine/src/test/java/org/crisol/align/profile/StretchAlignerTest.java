package org.crisol.align.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import org.crisol.pairwise.ExactAligner;
import org.crisol.pairwise.PairMode;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairScoring;
import org.crisol.simulate.SimulatedFamily;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StretchAlignerTest {
    /** Between two anchors, two single sequences must get the score of the exact global aligner. */
    @ParameterizedTest
    @EnumSource(names = {"DNA", "PROTEIN"})
    void isOptimalForTwoSequences(Alphabet alphabet) {
        Profiler profiler = new Profiler(alphabet, Optional.empty());
        PairScoring scoring = profiler.scoring();
        for (int seed = 0; seed < 40; seed++) {
            byte[][] pair = SimulatedFamily.typical(alphabet, 2, 50, 1.0, seed)
                    .sequences()
                    .encode();
            byte[] a = pair[0];
            byte[] b = pair[1];
            int[] partners = new int[a.length];
            Arrays.fill(partners, -1);
            partners[0] = 0;
            partners[a.length - 1] = b.length - 1;
            new StretchAligner(scoring).complete(profiler.profile(a), profiler.profile(b), partners);
            long score = 0;
            for (int i = 1, last = 0; i < a.length; i++) {
                if (partners[i] >= 0) {
                    score -= scoring.gap(i - last - 1) + scoring.gap(partners[i] - partners[last] - 1);
                    score += i < a.length - 1 ? scoring.pair(a[i], b[partners[i]]) : 0;
                    last = i;
                }
            }
            ExactAligner exact = new ExactAligner(scoring, PairMode.GLOBAL);
            assertEquals(
                    exact.score(Arrays.copyOfRange(a, 1, a.length - 1), Arrays.copyOfRange(b, 1, b.length - 1)), score);
        }
    }
}
