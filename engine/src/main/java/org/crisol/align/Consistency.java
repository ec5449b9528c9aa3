package org.crisol.align;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.crisol.kernel.SparseMatrix;
import org.crisol.plugin.Context;

/**
 * Lets third sequences vote on each pair: if residue i of a matches k of c, and k matches j of b, that is evidence that
 * i matches j. Each pair hears only a few voters, drawn by their weight, which keeps the cost quadratic.
 */
public final class Consistency {
    private final int voters = Knob.i("voters", 6);
    private final float cutoff = Knob.f("ccut", 0.01);
    private final float relPower = Knob.f("relpow", 0.5);
    private final float self = Knob.f("self", 1);
    private final float coverShare = Knob.f("cover", 0.5);
    private final int coverMode = Knob.i("covermode", 0);

    private final PosteriorLibrary library;
    private final Kinship kinship;
    private final SparseMatrix.Builder builder = new SparseMatrix.Builder();
    private final float[] votes;
    private final int[] third = new int[voters];
    private final float[] say = new float[voters];
    private final SparseMatrix[] toThird = new SparseMatrix[voters];
    private final SparseMatrix[] fromThird = new SparseMatrix[voters];

    private Consistency(PosteriorLibrary library, Kinship kinship) {
        this.library = library;
        this.kinship = kinship;
        votes = new float[Arrays.stream(library.lengths()).max().orElse(0)];
    }

    public static PosteriorLibrary transform(PosteriorLibrary direct, Kinship kinship, Context context) {
        PosteriorLibrary library = direct;
        for (int round = 0; round < Knob.i("rounds", 1) && direct.size() > 2; round++) {
            PosteriorLibrary before = library;
            int turn = round;
            library = PosteriorLibrary.compute(
                    direct.lengths(),
                    "Weighing third sequences",
                    () -> new Consistency(before, kinship),
                    (a, b, scratch) -> scratch.revote(a, b, turn),
                    context);
        }
        return library;
    }

    private SparseMatrix revote(int a, int b, int round) {
        int count = drawVoters(a, b, round);
        SparseMatrix direct = library.pair(a, b);
        float own = self
                * (kinship.weight(a) + kinship.weight(b))
                / 2
                * (float) Math.pow(kinship.reliability(a, b) + 0.01f, relPower);
        float total = own;
        for (int v = 0; v < count; v++) {
            toThird[v] = library.pair(a, third[v]);
            fromThird[v] = library.pair(third[v], b);
            total += say[v];
        }
        float[] coverA = cover(a, count, own, total);
        float[] coverB = cover(b, count, own, total);
        builder.begin(direct.rows(), direct.columns());
        if (Knob.i("mask", 0) == 1) {
            float skip = Knob.f("skip", 0.03);
            for (int i = 0; i < direct.rows(); i++) {
                for (int e = direct.start(i); e < direct.end(i); e++) votes[direct.column(e)] = own * direct.probability(e);
                for (int v = 0; v < count && direct.start(i) < direct.end(i); v++) {
                    SparseMatrix to = toThird[v], from = fromThird[v];
                    for (int step = to.start(i); step < to.end(i); step++) {
                        if (to.probability(step) < skip) continue;
                        float weight = say[v] * to.probability(step);
                        for (int e = from.start(to.column(step)), end = from.end(to.column(step)); e < end; e++) votes[from.column(e)] += weight * from.probability(e);
                    }
                }
                for (int e = direct.start(i); e < direct.end(i); e++) { int j = direct.column(e); float p = 2 * votes[j] / (coverA[i] + coverB[j]); if (p >= cutoff) builder.add(j, p); }
                builder.endRow();
            }
            return builder.build();
        }
        for (int i = 0; i < direct.rows(); i++) {
            int first = direct.columns();
            int last = -1;
            for (int entry = direct.start(i); entry < direct.end(i); entry++) {
                last = direct.column(entry);
                first = Math.min(first, last);
                votes[last] = own * direct.probability(entry);
            }
            for (int v = 0; v < count; v++) {
                SparseMatrix to = toThird[v];
                SparseMatrix from = fromThird[v];
                for (int step = to.start(i); step < to.end(i); step++) {
                    int k = to.column(step);
                    float weight = say[v] * to.probability(step);
                    int start = from.start(k);
                    int end = from.end(k);
                    if (start < end) {
                        first = Math.min(first, from.column(start));
                        last = Math.max(last, from.column(end - 1));
                    }
                    for (int entry = start; entry < end; entry++) {
                        votes[from.column(entry)] += weight * from.probability(entry);
                    }
                }
            }
            float least = cutoff * own;
            for (int j = first; j <= last; j++) {
                if (votes[j] > least) {
                    float probability =
                            votes[j] / (coverMode == 0 ? (coverA[i] + coverB[j]) / 2 : Math.max(coverA[i], coverB[j]));
                    if (probability >= cutoff) {
                        builder.add(j, probability);
                    }
                }
                votes[j] = 0;
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** For each residue, the say of the voters that have something to align it with. */
    private float[] cover(int sequence, int count, float own, float total) {
        float[] cover = new float[library.length(sequence)];
        Arrays.fill(cover, coverShare * own + (1 - coverShare) * total);
        for (int v = 0; v < count && coverShare > 0; v++) {
            SparseMatrix to = library.pair(sequence, third[v]);
            for (int i = 0; i < cover.length; i++) {
                for (int entry = to.start(i); entry < to.end(i); entry++) {
                    cover[i] += coverShare * say[v] * to.probability(entry);
                }
            }
        }
        return cover;
    }

    /** Systematic sampling, from an offset that differs from pair to pair, so that a join hears all of them. */
    private int drawVoters(int a, int b, int round) {
        float[] merit = new float[library.size()];
        float total = 0;
        for (int c = 0; c < merit.length; c++) {
            if (c != a && c != b) {
                merit[c] = kinship.weight(c)
                        * (float) Math.pow(
                                (kinship.reliability(a, c) + 0.01f) * (kinship.reliability(c, b) + 0.01f), relPower);
                total += merit[c];
            }
        }
        int count = 0;
        float share = total / voters;
        float next = share * (float) new SplittableRandom(((long) a * merit.length + b) * 4 + round).nextDouble();
        float reached = 0;
        for (int c = 0; c < merit.length && count < voters; c++) {
            reached += merit[c];
            float drawn = 0;
            for (; next < reached; next += share) {
                drawn += share;
            }
            if (merit.length - 2 <= voters ? merit[c] > 0 : drawn > 0) {
                third[count] = c;
                say[count++] = merit.length - 2 <= voters ? merit[c] : drawn;
            }
        }
        return count;
    }
}
