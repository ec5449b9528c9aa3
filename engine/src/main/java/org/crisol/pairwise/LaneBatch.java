package org.crisol.pairwise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.crisol.kernel.LaneScorer;
import org.crisol.kernel.VectorRows;
import org.crisol.plugin.Context;
import org.crisol.plugin.PairSet;
import org.crisol.plugin.Reporter;
import org.crisol.plugin.Workers;
import org.crisol.seq.PairScoring;

/** Exact scores for many pairs. Targets of like length share a vector, and what does not fit its lanes is redone wider. */
final class LaneBatch {
    /** Longer targets would push their scores out of the cache, and gain as much from lanes of their own. */
    private static final int LONGEST_TARGET = 12_000;

    private static final int QUERIES_PER_TASK = 1024;

    private final PairSet pairs;
    private final PairScoring scoring;
    private final PairMode mode;
    private final VectorRows loops;
    private final long[][] scores;
    /** Whether b's sequences are the queries, so that the lanes are filled from the larger side. */
    private final boolean swapped;

    private final byte[][] queries;
    private final byte[][] targets;
    /** The targets, longest first. */
    private final int[] order;

    LaneBatch(PairSet pairs, PairScoring scoring, PairMode mode, VectorRows loops) {
        this.pairs = pairs;
        this.scoring = scoring;
        this.mode = mode;
        this.loops = loops;
        scores = pairs.newScores();
        swapped = pairs.a().length > pairs.b().length;
        queries = swapped ? pairs.b() : pairs.a();
        targets = swapped ? pairs.a() : pairs.b();
        order = IntStream.range(0, targets.length)
                .boxed()
                .sorted(Comparator.comparingInt(target -> -targets[target].length))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether the targets are many and short enough to fill most lanes. */
    static boolean suits(PairSet pairs, VectorRows loops) {
        byte[][] targets = pairs.a().length > pairs.b().length ? pairs.a() : pairs.b();
        return Arrays.stream(targets)
                        .filter(target -> target.length <= LONGEST_TARGET)
                        .count()
                > loops.shortLanes() / 2;
    }

    long[][] scores(Context context) {
        int lanes = loops.shortLanes();
        int blocks = (queries.length - 1) / QUERIES_PER_TASK + 1;
        int tasks = ((targets.length - 1) / lanes + 1) * blocks;
        Reporter.Progress progress = context.reporter().start("Scoring pairs", tasks);
        context.workers().forEach(tasks, task -> {
            int firstRank = task / blocks * lanes;
            int firstQuery = task % blocks * QUERIES_PER_TASK;
            scoreGroup(firstRank, Math.min(targets.length, firstRank + lanes), firstQuery);
            progress.advance(1);
        });
        return scores;
    }

    private void scoreGroup(int fromRank, int toRank, int firstQuery) {
        byte[][] group = new byte[toRank - fromRank][];
        Arrays.setAll(group, lane -> {
            byte[] target = targets[order[fromRank + lane]];
            return target.length <= LONGEST_TARGET ? target : new byte[0];
        });
        LaneScorer narrow = new LaneScorer(loops, scoring, mode.ends(), group);
        ExactAligner wide = new ExactAligner(scoring, mode, new Workers(1), Double.MAX_VALUE);
        // Within one list either of a pair can be the query, so a group meets only its own and the shorter sequences.
        boolean oneList = pairs.laterOnly() && Arrays.equals(queries, targets);
        int start = oneList ? Math.max(firstQuery, fromRank + 1) : firstQuery;
        for (int rank = start; rank < Math.min(queries.length, firstQuery + QUERIES_PER_TASK); rank++) {
            int query = oneList ? order[rank] : rank;
            int[] found = narrow.score(queries[query]);
            for (int lane = 0; lane < group.length && !(oneList && fromRank + lane >= rank); lane++) {
                int target = order[fromRank + lane];
                boolean targetFirst = oneList ? target < query : swapped;
                store(targetFirst ? target : query, targetFirst ? query : target, found[lane], wide);
            }
        }
    }

    private void store(int i, int j, int narrowScore, ExactAligner wide) {
        if (j >= pairs.firstPartner(i)) {
            scores[i][j - pairs.firstPartner(i)] =
                    narrowScore == LaneScorer.TOO_WIDE ? wide.score(pairs.a()[i], pairs.b()[j]) : narrowScore;
        }
    }
}
