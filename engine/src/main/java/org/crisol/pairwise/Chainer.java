package org.crisol.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.crisol.seq.PairScoring;

/**
 * Chains segments in the order of their starts. Trying every predecessor would be quadratic, and trying the last few
 * would drown in chance matches. So each segment tries the latest ones on neighbouring diagonals, which serves short
 * gaps, and those that set a record score in a wide zone of diagonals or in the whole table, which serves long ones.
 */
final class Chainer {
    /** A pair of residues outside the segments costs one part in this many of what a pair inside them gains. */
    private static final int PARTS = 16;

    private static final int NARROW_BITS = 4;
    private static final int WIDE_BITS = 9;
    private static final int TRIED_PER_LIST = 6;
    private static final int NONE = -1;

    private final Segment[] segments;
    private final int lengthA;
    private final int lengthB;
    private final PairScoring scoring;
    private final PairMode mode;
    private final long match;
    private final long[] scores;
    private final int[] predecessors;
    private final Zones latest;
    private final Zones zoneRecords;
    private final Zones tableRecords;

    Chainer(Matches matches, PairScoring scoring, PairMode mode) {
        this.segments = matches.segments().toArray(new Segment[0]);
        this.lengthA = matches.lengthA();
        this.lengthB = matches.lengthB();
        this.scoring = scoring;
        this.mode = mode;
        match = meanMatch(scoring);
        scores = new long[segments.length];
        predecessors = new int[segments.length];
        latest = new Zones(NARROW_BITS);
        zoneRecords = new Zones(WIDE_BITS);
        tableRecords = new Zones(Integer.SIZE - 1);
    }

    private static long meanMatch(PairScoring scoring) {
        double sum = 0;
        for (int code = 0; code < scoring.alphabet().size(); code++) {
            sum += scoring.pair(code, code);
        }
        return Math.max(1, Math.round(sum / scoring.alphabet().size()));
    }

    Chain best() {
        int last = NONE;
        long best = Long.MIN_VALUE;
        for (int s = 0; s < segments.length; s++) {
            link(s);
            long total = scores[s] - endCost(lengthA - segments[s].endA(), lengthB - segments[s].endB());
            if (total > best) {
                best = total;
                last = s;
            }
        }
        List<Segment> chain = new ArrayList<>();
        for (int s = last; s != NONE; s = predecessors[s]) {
            int shared = predecessors[s] == NONE ? 0 : shared(segments[predecessors[s]], segments[s]);
            chain.add(segments[s].trimmed(shared, 0));
        }
        Collections.reverse(chain);
        return new Chain(chain, last == NONE ? 0 : best / PARTS);
    }

    private void link(int s) {
        Segment segment = segments[s];
        scores[s] = PARTS * match * segment.length() - endCost(segment.a(), segment.b());
        predecessors[s] = NONE;
        tableRecords.offerTo(s, tableRecords.zoneOf(s));
        zoneRecords.offerNearTo(s);
        latest.offerNearTo(s);
        latest.push(s);
        zoneRecords.pushIfRecord(s);
        tableRecords.pushIfRecord(s);
    }

    private void offer(int earlier, int s) {
        Segment segment = segments[s];
        if (scores[earlier] + PARTS * match * segment.length() <= scores[s]) {
            return;
        }
        Segment before = segments[earlier];
        int shared = shared(before, segment);
        if (shared < segment.length()) {
            long score = scores[earlier]
                    + PARTS * match * (segment.length() - shared)
                    - crossingCost(segment.a() + shared - before.endA(), segment.b() + shared - before.endB());
            if (score > scores[s]) {
                scores[s] = score;
                predecessors[s] = earlier;
            }
        }
    }

    /** Segments on either side of a gap often claim the same few residues; the later one gives them up. */
    private static int shared(Segment before, Segment after) {
        return Math.max(0, Math.max(before.endA() - after.a(), before.endB() - after.b()));
    }

    private long crossingCost(int residuesA, int residuesB) {
        return PARTS * scoring.gap(Math.abs(residuesA - residuesB)) + match * Math.min(residuesA, residuesB);
    }

    private long endCost(int residuesA, int residuesB) {
        return switch (mode) {
            case GLOBAL -> crossingCost(residuesA, residuesB);
            case OVERLAP -> match * Math.min(residuesA, residuesB);
            case LOCAL -> 0;
        };
    }

    /** A chain's score with the cost of the way so far given back, so that early and late chains compare fairly. */
    private long standing(int s) {
        return scores[s] + match * segments[s].endB();
    }

    /** For each zone of 2^bits diagonals, a list of segments, latest first. */
    private final class Zones {
        private final int bits;
        private final int[] heads;
        private final int[] next = new int[segments.length];

        Zones(int bits) {
            this.bits = bits;
            heads = new int[((lengthA + lengthB) >> bits) + 3];
            Arrays.fill(heads, NONE);
        }

        int zoneOf(int s) {
            return ((segments[s].diagonal() + lengthB) >> bits) + 1;
        }

        /** Tries a segment's own zone and the nearer of its neighbours. */
        void offerNearTo(int s) {
            int half = (segments[s].diagonal() + lengthB) >> (bits - 1) & 1;
            offerTo(s, zoneOf(s));
            offerTo(s, zoneOf(s) + 2 * half - 1);
        }

        void offerTo(int s, int zone) {
            int earlier = heads[zone];
            for (int tried = 0; earlier != NONE && tried < TRIED_PER_LIST; tried++, earlier = next[earlier]) {
                offer(earlier, s);
            }
        }

        void push(int s) {
            next[s] = heads[zoneOf(s)];
            heads[zoneOf(s)] = s;
        }

        void pushIfRecord(int s) {
            int holder = heads[zoneOf(s)];
            if (holder == NONE || standing(s) > standing(holder)) {
                push(s);
            }
        }
    }
}
