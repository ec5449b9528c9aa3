package org.crisol.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crisol.plugin.Spelling;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;
import org.crisol.seq.Sequence;

/** Finds an alignment's rows in another by name, and checks that they hold the same residues. */
final class RowMatcher {
    private final NamedAlignment base;
    private final NamedAlignment other;
    private final Map<String, List<Integer>> unmatchedById = new LinkedHashMap<>();
    private final int[] matches;

    private RowMatcher(NamedAlignment base, NamedAlignment other) {
        this.base = base;
        this.other = other;
        for (int row = 0; row < other.alignment().size(); row++) {
            unmatchedById
                    .computeIfAbsent(sequence(other, row).id(), id -> new ArrayList<>())
                    .add(row);
        }
        matches = new int[base.alignment().size()];
        Arrays.fill(matches, -1);
    }

    /**
     * For each row of {@code base}, the row of {@code other} with the same first word in its header. Among several such
     * rows, the residues decide, then the whole header, then the order.
     */
    static int[] match(NamedAlignment base, NamedAlignment other) {
        RowMatcher matcher = new RowMatcher(base, other);
        matcher.matchThose(true);
        matcher.matchThose(false);
        for (int row = 0; row < matcher.matches.length; row++) {
            if (matcher.matches[row] < 0) {
                throw matcher.whyUnmatched(row);
            }
        }
        return matcher.matches;
    }

    private void matchThose(boolean withEqualHeaders) {
        for (int row = 0; row < matches.length; row++) {
            Sequence wanted = sequence(base, row);
            List<Integer> candidates = unmatchedById.getOrDefault(wanted.id(), List.of());
            for (int i = 0; matches[row] < 0 && i < candidates.size(); i++) {
                Sequence candidate = sequence(other, candidates.get(i));
                if ((!withEqualHeaders || candidate.header().equals(wanted.header()))
                        && firstDifference(wanted, candidate) < 0) {
                    matches[row] = candidates.remove(i);
                }
            }
        }
    }

    private BadInputException whyUnmatched(int row) {
        Sequence wanted = sequence(base, row);
        List<Integer> namesakes = unmatchedById.getOrDefault(wanted.id(), List.of());
        if (namesakes.isEmpty()) {
            List<String> spare = unmatchedById.entrySet().stream()
                    .filter(entry -> !entry.getValue().isEmpty())
                    .map(Map.Entry::getKey)
                    .toList();
            return new BadInputException(
                    other.name() + ": there is no row for " + Sequence.describe(row, wanted.header())
                            + " of " + base.name() + ". Rows match by the first word of their header."
                            + Spelling.hint(wanted.id(), spare));
        }
        Sequence found = sequence(other, namesakes.get(0));
        int at = firstDifference(wanted, found);
        String cause = at < Math.min(wanted.length(), found.length())
                ? "residue " + (at + 1) + " is " + (char) found.residue(at) + ", but " + (char) wanted.residue(at)
                        + " in " + base.name()
                : "it has " + found.length() + " residues, but " + wanted.length() + " in " + base.name()
                        + ", so they differ from residue " + (at + 1);
        return BadInputException.inRecord(
                other.name(), namesakes.get(0), found.header(), cause + "; both must align the same sequences");
    }

    /** The first residue at which two sequences differ by more than case, or T for U; −1 if there is none. */
    private int firstDifference(Sequence first, Sequence second) {
        Alphabet alphabet = base.alignment().alphabet();
        return Arrays.mismatch(Symbols.of(alphabet, first.residues()), Symbols.of(alphabet, second.residues()));
    }

    private static Sequence sequence(NamedAlignment named, int row) {
        return named.alignment().row(row).sequence();
    }
}
