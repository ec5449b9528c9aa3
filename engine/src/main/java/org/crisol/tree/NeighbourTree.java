package org.crisol.tree;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crisol.plugin.Context;
import org.crisol.plugin.Reporter;

/**
 * Builds a single-linkage guide tree without comparing all pairs. Sequences enter a graph in random order. Each finds
 * its nearest among those already there, by walking from neighbour to ever nearer neighbour, and is linked to them. The
 * tree joins along the shortest links. Each sequence meets a few hundred others, however many there are.
 */
public final class NeighbourTree {
    private static final int LINKS = 10;
    /** How many of its nearest a search keeps following. */
    private static final int BEAM = 24;
    /** Searches start from the first sequences to enter, and these are compared with each other in full. */
    private static final int ENTRANCES = 48;
    /** Sequences enter in batches, whose members do not see each other, of one for so many already there. */
    private static final int PRESENT_PER_NEWCOMER = 32;
    /** A sequence that many link to leads a search on to only the nearest of them. */
    private static final int MOST_LINKED_FROM = 20;

    private final Distances distances;
    /** The sequence that enters in each turn. All else here goes by turn. */
    private final int[] order;
    /** Nearest first, the links that each made on entering; and those that later ones made to it. */
    private final long[][] links;

    private final long[][] linkedFrom;

    private NeighbourTree(int count, int hub, Distances distances, long seed) {
        this.distances = distances;
        order = new int[count];
        SplittableRandom random = new SplittableRandom(seed);
        for (int sequence = 0; sequence < count; sequence++) {
            int turn = random.nextInt(sequence + 1);
            order[sequence] = order[turn];
            order[turn] = sequence;
        }
        int hubTurn = 0;
        while (order[hubTurn] != hub) {
            hubTurn++;
        }
        order[hubTurn] = order[0];
        order[0] = hub;
        links = new long[count][];
        linkedFrom = new long[count][];
        Arrays.fill(linkedFrom, new long[0]);
    }

    /**
     * The tree of sequences 0 to {@code count} − 1.
     *
     * @param hub the sequence that every other is sure to meet, such as a whole genome among its fragments
     */
    public static GuideTree of(int count, int hub, Distances distances, long seed, Context context) {
        NeighbourTree graph = new NeighbourTree(count, hub, distances, seed);
        Reporter.Progress progress = context.reporter().start("Building the guide tree", count);
        for (int present = 0; present < count; ) {
            int first = present;
            int batch = Math.min(count - present, present == 0 ? 2 * ENTRANCES : 1 + present / PRESENT_PER_NEWCOMER);
            context.workers().forEach(batch, () -> graph.new Search(), (search, k) -> {
                graph.links[first + k] = search.nearest(first + k, first == 0 ? k : ENTRANCES);
                progress.advance(1);
            });
            for (; present < first + batch; present++) {
                for (long link : graph.links[present]) {
                    graph.linkBack(end(link), link(distance(link), present));
                }
            }
        }
        return graph.joinAlongShortestLinks();
    }

    /** A distance and a number in one long, which sorts by distance. */
    private static long link(float distance, int end) {
        return (long) Float.floatToIntBits(Math.max(0, distance)) << Integer.SIZE | end;
    }

    private static float distance(long link) {
        return Float.intBitsToFloat((int) (link >>> Integer.SIZE));
    }

    private static int end(long link) {
        return (int) link;
    }

    private void linkBack(int turn, long link) {
        long[] known = linkedFrom[turn];
        if (known.length < MOST_LINKED_FROM) {
            known = Arrays.copyOf(known, known.length + 1);
            known[known.length - 1] = Long.MAX_VALUE;
            linkedFrom[turn] = known;
        }
        insert(known, link);
    }

    /** Puts a link among sorted ones, and drops the longest. */
    private static void insert(long[] sorted, long link) {
        for (int at = sorted.length - 1; at >= 0 && link < sorted[at]; at--) {
            if (at + 1 < sorted.length) {
                sorted[at + 1] = sorted[at];
            }
            sorted[at] = link;
        }
    }

    /** Kruskal's algorithm. Every sequence but the first links to an earlier one, so the graph is connected. */
    private GuideTree joinAlongShortestLinks() {
        long[] sorted =
                new long[Arrays.stream(links).mapToInt(own -> own.length).sum()];
        for (int turn = 0, at = 0; turn < links.length; turn++) {
            for (int k = 0; k < links[turn].length; k++) {
                sorted[at++] = link(distance(links[turn][k]), turn * LINKS + k);
            }
        }
        Arrays.sort(sorted);
        TreeBuilder tree = new TreeBuilder(order.length);
        int[] above = IntStream.range(0, 2 * order.length).toArray();
        for (long link : sorted) {
            int turn = end(link) / LINKS;
            int one = top(above, order[turn]);
            int other = top(above, order[end(links[turn][end(link) % LINKS])]);
            if (one != other) {
                above[one] = tree.join(Math.min(one, other), Math.max(one, other), distance(link) / 2);
                above[other] = above[one];
            }
        }
        return tree.tree();
    }

    private static int top(int[] above, int node) {
        int top = node;
        while (above[top] != top) {
            above[top] = above[above[top]];
            top = above[top];
        }
        return top;
    }

    private final class Search {
        /** The turn of the last search that met, or followed, each sequence; so nothing needs clearing. */
        private final int[] met = new int[order.length];

        private final int[] followed = new int[order.length];
        private final long[] beam = new long[BEAM];
        private int searching;

        long[] nearest(int turn, int entrances) {
            Distances.From from = distances.from(order[turn]);
            searching = turn;
            Arrays.fill(beam, Long.MAX_VALUE);
            for (int entrance = 0; entrance < entrances; entrance++) {
                meet(from, entrance);
            }
            for (int next = unfollowed(); next >= 0 && entrances < turn; next = unfollowed()) {
                followed[next] = searching;
                for (long link : links[next]) {
                    meet(from, end(link));
                }
                for (long link : linkedFrom[next]) {
                    meet(from, end(link));
                }
            }
            return Arrays.copyOf(beam, Math.min(LINKS, entrances));
        }

        private void meet(Distances.From from, int turn) {
            if (met[turn] != searching) {
                met[turn] = searching;
                insert(beam, link(from.to(order[turn]), turn));
            }
        }

        private int unfollowed() {
            for (long link : beam) {
                if (link != Long.MAX_VALUE && followed[end(link)] != searching) {
                    return end(link);
                }
            }
            return -1;
        }
    }
}
