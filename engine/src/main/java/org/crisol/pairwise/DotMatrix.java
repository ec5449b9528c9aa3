package org.crisol.pairwise;

import java.util.Comparator;
import java.util.List;
import org.crisol.plugin.Context;
import org.crisol.seq.Alphabet;
import org.crisol.seq.PairScoring;

/**
 * What a dot plot shows of two sequences.
 *
 * @param shortest the least length of a match that is drawn
 * @param strands the forward one, and for nucleotides the reverse one, on which b is read from its end
 */
public record DotMatrix(int lengthA, int lengthB, int shortest, List<Strand> strands) {
    /** How many chance matches a plot can hold and stay clear. */
    private static final double CHANCE_MATCHES = 300;

    /** The matches with one strand of b, and their best chain. */
    public record Strand(boolean reverse, Matches matches, Chain chain) {}

    /** A diagonal of one strand. */
    public record Line(boolean reverse, Matches.Diagonal diagonal) {}

    /** The length of match that leaves a few hundred chance dots, whatever the sequences' lengths. */
    public static int clearLength(Alphabet alphabet, int lengthA, int lengthB) {
        double cells = Math.max(1, (double) lengthA * lengthB);
        int clear = (int) Math.round(Math.log(cells / CHANCE_MATCHES) / Math.log(alphabet.size()));
        return Math.max(
                clear, KTuples.forLength(alphabet, Math.min(lengthA, lengthB)).k());
    }

    public static DotMatrix of(byte[] a, byte[] b, Alphabet alphabet, int shortest, Context context) {
        KTupleIndex index = new KTupleIndex(a, new KTuples(alphabet, Math.min(shortest, KTuples.longest(alphabet))));
        List<Strand> strands = context.workers().map(alphabet.isNucleotide() ? 2 : 1, strand -> {
            Matches all = index.matches(strand == 0 ? b : Strands.reverseComplement(b));
            List<Segment> drawn = all.segments().stream()
                    .filter(segment -> segment.length() >= shortest)
                    .toList();
            Matches matches = new Matches(drawn, shortest, a.length, b.length, all.skipped());
            return new Strand(
                    strand == 1, matches, Chain.best(matches, PairScoring.usualFor(alphabet), PairMode.LOCAL));
        });
        KTupleMethod.warnIfMostlySkipped(strands.get(0).matches(), context.reporter());
        return new DotMatrix(a.length, b.length, shortest, strands);
    }

    /** The strand with the better chain; the forward one if they are equal. */
    public Strand chained() {
        Strand last = strands.get(strands.size() - 1);
        return last.chain().score() > strands.get(0).chain().score() ? last : strands.get(0);
    }

    /** The diagonals with the most hits on either strand, best first. */
    public List<Line> bestDiagonals(int count) {
        return strands.stream()
                .flatMap(strand -> strand.matches().bestDiagonals(count).stream()
                        .map(diagonal -> new Line(strand.reverse(), diagonal)))
                .sorted(Comparator.comparingInt(line -> -line.diagonal().hits()))
                .limit(count)
                .toList();
    }
}
