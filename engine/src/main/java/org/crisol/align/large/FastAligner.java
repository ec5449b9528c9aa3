package org.crisol.align.large;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crisol.align.AccurateAligner;
import org.crisol.align.Layout;
import org.crisol.align.profile.Outline;
import org.crisol.align.profile.Profile;
import org.crisol.align.profile.ProfileAligner;
import org.crisol.align.profile.Profiler;
import org.crisol.align.profile.SubtreeAligner;
import org.crisol.plugin.Context;
import org.crisol.seq.Alignment;
import org.crisol.seq.Row;
import org.crisol.seq.SequenceSet;
import org.crisol.tree.Distances;
import org.crisol.tree.GuideTree;
import org.crisol.tree.NeighbourTree;
import org.crisol.tree.TreeCut;
import org.crisol.tree.WordSketches;

/**
 * The fast method, step by step: a guide tree from near neighbours; profile joins within its subtrees; and the accurate
 * method on those subtrees' profiles, where the distances are greatest and mistakes cost most. With a subtree for each
 * sequence, that is the accurate method.
 */
public final class FastAligner {
    /** Longer sequences are compared by their words. */
    private static final int LONGEST_FOR_SUBSEQUENCES = 1000;
    /** Subtrees that join below this height, some 90% identical, gain nothing from the accurate method. */
    private static final double EASY_HEIGHT = 0.05;

    private final SequenceSet sequences;
    private final Copies copies;
    private final Profiler profiler;
    private final long seed;
    private final Context context;

    /** The alignment, and the order in which its sequences were joined. */
    public record Result(Alignment alignment, GuideTree tree) {}

    /** Where the columns of each subtree's profile go, and the order in which the subtrees were joined. */
    private record Top(List<int[]> columns, int width, GuideTree tree) {}

    FastAligner(SequenceSet sequences, Profiler profiler, long seed, Context context) {
        this.sequences = sequences;
        this.profiler = profiler;
        this.seed = seed;
        this.context = context;
        copies = new Copies(sequences.encode());
    }

    /** Aligns along the user's guide tree, if there is one, whose leaves are numbered as the sequences are. */
    public static Result align(SequenceSet sequences, Plan plan, Optional<GuideTree> tree, long seed, Context context) {
        Profiler profiler = Profiler.of(sequences, plan.withModel());
        return new FastAligner(sequences, profiler, seed, context).align(plan.groups(), tree);
    }

    Result align(int groups, Optional<GuideTree> given) {
        TreeCut cut = given.isPresent()
                ? TreeCut.ofLargest(copies.withoutCopies(given.get()), groups)
                : TreeCut.ofHighest(guideTree(), groups, EASY_HEIGHT);
        SubtreeAligner subtrees = SubtreeAligner.run(cut.lower(), copies.spellings(), profiler, context);
        Top top = alignTop(subtrees.profiles(), given.map(tree -> cut.top()));
        Row[] rows = new Row[sequences.size()];
        SubtreeAligner.Placer placer = (spelling, columns) ->
                copies.forEachCopy(spelling, copy -> rows[copy] = Row.place(sequences.get(copy), columns, top.width()));
        context.workers()
                .forEach(
                        top.columns().size(),
                        group -> subtrees.place(group, top.columns().get(group), placer));
        Alignment alignment = new Alignment(sequences.alphabet(), Arrays.asList(rows));
        return new Result(
                alignment, given.orElseGet(() -> copies.withCopies(cut.lower().under(top.tree()))));
    }

    private GuideTree guideTree() {
        byte[][] codes = copies.spellings();
        Size size = Size.of(sequences);
        // Nucleotides have too few letters for a fragment's common subsequence with a long sequence to mean anything.
        int length = sequences.alphabet().isNucleotide() ? size.longest() : size.typicalLength();
        Distances distances = length <= LONGEST_FOR_SUBSEQUENCES
                ? Distances.bySubsequence(codes, sequences.alphabet())
                : new WordSketches(codes, size.longest(), sequences.alphabet(), context.workers());
        int longest = 0;
        while (codes[longest].length < size.longest()) {
            longest++;
        }
        return NeighbourTree.of(codes.length, longest, distances, seed, context);
    }

    private Top alignTop(List<Profile> profiles, Optional<GuideTree> tree) {
        if (profiles.size() == 1) {
            int width = profiles.get(0).width();
            return new Top(List.of(IntStream.range(0, width).toArray()), width, new GuideTree(1, List.of()));
        }
        List<Outline> outlines = profiles.stream().map(profiler::outline).toList();
        AccurateAligner.Arrangement arranged = AccurateAligner.arrange(profiler.pairAligner(outlines), tree, context);
        Layout layout = arranged.layout();
        int[][] known = new int[profiles.size()][];
        Profile.Sum sum = profiler.sum(layout.width(), profiles.size());
        for (int member = 0; member < layout.size(); member++) {
            int group = layout.members()[member];
            known[group] = outlines.get(group).spread(layout.columns()[member]);
            sum.add(profiles.get(group), known[group], 1f / profiles.size());
        }
        // The accurate method saw only the main columns. A subtree's rare ones may still match those of the others.
        Outline whole = profiler.outline(sum.profile());
        List<Fit> fits = context.workers()
                .map(
                        known.length,
                        () -> new ProfileAligner(profiler),
                        (aligner, group) -> new Fit(aligner.complete(outlines.get(group), whole, known[group])));
        Scaffold scaffold = new Scaffold(layout.width(), fits, Scaffold::stack, context.workers());
        return new Top(
                IntStream.range(0, fits.size()).mapToObj(scaffold::place).toList(), scaffold.width(), arranged.tree());
    }
}
