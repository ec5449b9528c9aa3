package org.crisol.pairwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.crisol.plugin.Context;
import org.junit.jupiter.api.Test;

class KTupleStudyTest {
    @Test
    void meanHitsAgreeWithTheoryOnAnyNumberOfThreads() {
        KTupleStudy study = new KTupleStudy(100, 10, 400);
        KTupleStudy.Series series = study.run(0.1, 1, Context.silent(1));
        for (int k = 1; k <= study.longestK(); k++) {
            double standardError = series.deviations()[k - 1] / Math.sqrt(study.trials());
            assertEquals(study.expectedHits(k, 0.1), series.means()[k - 1], 4 * standardError);
        }
        assertEquals(Math.log(4), series.fit().rate(), 0.05);
        assertArrayEquals(series.means(), study.run(0.1, 1, Context.silent(3)).means());
    }

    @Test
    void theFitRecoversAKnownCurve() {
        DecayFit known = new DecayFit(900, 0.7, 12);
        double[] ys = IntStream.rangeClosed(1, 8).mapToDouble(known::at).toArray();
        DecayFit fit = DecayFit.of(ys);
        assertArrayEquals(new double[] {900, 0.7, 12}, new double[] {fit.scale(), fit.rate(), fit.floor()}, 1e-4);
        assertEquals(1, fit.explained(ys), 1e-12);
    }
}
