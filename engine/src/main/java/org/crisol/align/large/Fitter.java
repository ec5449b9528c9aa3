package org.crisol.align.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crisol.align.profile.Profile;
import org.crisol.align.profile.ProfileAligner;
import org.crisol.align.profile.Profiler;
import org.crisol.align.profile.SubtreeAligner;
import org.crisol.plugin.Workers;
import org.crisol.seq.Alignment;
import org.crisol.tree.Distances;
import org.crisol.tree.WordSketches;

/**
 * Aligns new sequences to an alignment, each on its own. A sequence meets a profile made for it: that of all the rows,
 * mixed with the few rows that are most like it.
 */
final class Fitter {
    private static final int NEIGHBOURS = 3;
    /** Neighbours are sought among at most this many rows, evenly spread. */
    private static final int MOST_CANDIDATES = 2000;
    /** The whole profile weighs as much as a neighbour that is about 60% identical. */
    private static final float WHOLE_WEIGHT = 2f;

    private final Alignment alignment;
    private final Profiler profiler;
    private final Profile whole;
    private final int[] allColumns;
    /** The codes of the rows that may be neighbours, and then those of the new sequences. */
    private final byte[][] codes;

    private final int[] candidates;
    private final Distances distances;
    /** The candidates' own profiles, if they are small enough to keep. */
    private final List<Profile> kept;

    private record Neighbour(int candidate, float distance) {
        float weight() {
            float odds = (1 - distance) / (distance + 0.05f);
            return odds * odds;
        }
    }

    Fitter(Alignment alignment, byte[][] newcomers, Profiler profiler, Workers workers) {
        this.alignment = alignment;
        this.profiler = profiler;
        RowProfiles rows = new RowProfiles(alignment, profiler);
        whole = rows.whole();
        allColumns = IntStream.range(0, alignment.width()).toArray();
        int count = Math.min(MOST_CANDIDATES, alignment.size());
        candidates = IntStream.range(0, count)
                .map(k -> (int) ((long) k * alignment.size() / count))
                .toArray();
        codes = new byte[count + newcomers.length][];
        Arrays.setAll(codes, k -> k < count ? rows.codes(candidates[k]) : newcomers[k - count]);
        int longest =
                Arrays.stream(codes, 0, count).mapToInt(row -> row.length).max().orElse(0);
        distances = new WordSketches(codes, longest, profiler.alphabet(), workers);
        boolean small = (long) count * longest * profiler.bytesPerColumn() <= SubtreeAligner.WAITING_BYTES / 2;
        kept = small ? workers.map(count, k -> profiler.profile(codes[k])) : List.of();
    }

    Fit fit(int newcomer, ProfileAligner aligner) {
        byte[] own = codes[candidates.length + newcomer];
        Distances.From from = distances.from(candidates.length + newcomer);
        List<Neighbour> nearest = new ArrayList<>();
        for (int candidate = 0; candidate < candidates.length; candidate++) {
            if (Arrays.equals(own, codes[candidate])) {
                return new Fit(columnsOf(candidate));
            }
            Neighbour neighbour = new Neighbour(candidate, from.to(candidate));
            int rank = nearest.size();
            while (rank > 0 && neighbour.distance() < nearest.get(rank - 1).distance()) {
                rank--;
            }
            if (rank < NEIGHBOURS) {
                nearest.add(rank, neighbour);
            }
        }
        Profile mixed = mix(nearest.subList(0, Math.min(NEIGHBOURS, nearest.size())));
        return new Fit(aligner.partners(profiler.outline(profiler.profile(own)), profiler.outline(mixed)));
    }

    private Profile mix(List<Neighbour> neighbours) {
        float total = WHOLE_WEIGHT;
        for (Neighbour neighbour : neighbours) {
            total += neighbour.weight();
        }
        float wholeShare = WHOLE_WEIGHT / total;
        Profile.Sum sum = profiler.sum(alignment.width(), 1 + wholeShare * (whole.depth() - 1));
        sum.add(whole, allColumns, wholeShare);
        for (Neighbour neighbour : neighbours) {
            int candidate = neighbour.candidate();
            Profile row = kept.isEmpty() ? profiler.profile(codes[candidate]) : kept.get(candidate);
            sum.add(row, columnsOf(candidate), neighbour.weight() / total);
        }
        return sum.profile();
    }

    private int[] columnsOf(int candidate) {
        return alignment.row(candidates[candidate]).columns();
    }
}
