package org.crisol.lab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;

/**
 * Makes tidy references look like what users bring. The references are trimmed to one domain, while real
 * sequences are fragments, carry other domains at their ends, or hold long insertions.
 */
final class Roughener {
    private static final int LONGEST_KEPT = 260;
    private static final double FRAGMENT_ODDS = 0.1;
    private static final double FLANK_ODDS = 0.4;
    private static final double INSERTION_ODDS = 0.15;
    /** Of insertions, the share that replace a stretch, as a wrongly predicted exon does. */
    private static final double REPLACEMENT_ODDS = 0.3;

    private static final double ROW_FRAGMENT_ODDS = 0.2;
    private static final int SHORTEST_FLANK = 5;
    private static final int SHORTEST_INSERTION = 15;
    private static final int LONGEST_FOREIGN = 400;

    private final List<Family> donors;

    Roughener(List<Family> donors) {
        this.donors = donors;
    }

    TrainingPair roughen(TrainingPair tidy, SplittableRandom random) {
        TrainingPair pair = crop(tidy, random);
        if (random.nextDouble() < FRAGMENT_ODDS) {
            int length = pair.x().length;
            int kept = length / 3 + random.nextInt(length - length / 3);
            int from = random.nextInt(length - kept + 1);
            pair = pair.slice(from, from + kept);
        }
        boolean flanked = random.nextDouble() < FLANK_ODDS;
        for (int side = 0; side < 2; side++) {
            if (random.nextDouble() < INSERTION_ODDS) {
                int at = random.nextInt(pair.x().length + 1);
                int replaced = random.nextDouble() < REPLACEMENT_ODDS ? random.nextInt(5, 40) : 0;
                pair = pair.splice(at, Math.min(pair.x().length, at + replaced), foreign(SHORTEST_INSERTION, random));
            }
            if (flanked && random.nextInt(3) > 0) {
                pair = pair.splice(0, 0, foreign(SHORTEST_FLANK, random));
            }
            if (flanked && random.nextInt(3) > 0) {
                pair = pair.splice(pair.x().length, pair.x().length, foreign(SHORTEST_FLANK, random));
            }
            pair = pair.swapped();
        }
        return pair;
    }

    /** The same for a whole family. What is added is in lower case, so nothing is known of it. */
    Family roughen(Family tidy, SplittableRandom random) {
        Alphabet alphabet = tidy.reference().alphabet();
        List<StringBuilder> rows = tidy.reference().rows().stream()
                .map(row -> new StringBuilder(row.text()))
                .toList();
        for (StringBuilder row : rows) {
            if (random.nextDouble() < ROW_FRAGMENT_ODDS) {
                int lost = random.nextInt(row.length() / 2);
                int from = random.nextBoolean() ? 0 : row.length() - lost;
                row.replace(from, from + lost, "-".repeat(lost));
            }
        }
        for (StringBuilder row : rows) {
            for (int at : new int[] {row.length(), random.nextInt(row.length()), 0}) {
                if (random.nextDouble() < INSERTION_ODDS) {
                    String added = lowerCase(foreign(SHORTEST_FLANK, random), alphabet);
                    rows.forEach(each -> each.insert(at, "-".repeat(added.length())));
                    row.replace(at, at + added.length(), added);
                }
            }
        }
        return new Family(
                tidy.name(),
                Alignment.of(alphabet, rows.stream().map(String::valueOf).toArray(String[]::new)));
    }

    private static String lowerCase(byte[] codes, Alphabet alphabet) {
        StringBuilder letters = new StringBuilder();
        for (byte code : codes) {
            letters.appendCodePoint(Character.toLowerCase(alphabet.letter(code)));
        }
        return letters.toString();
    }

    /** Time grows with the square of the length, and a long pair teaches no more than its parts. */
    private static TrainingPair crop(TrainingPair pair, SplittableRandom random) {
        int length = pair.x().length;
        if (length <= LONGEST_KEPT) {
            return pair;
        }
        int drawn = random.nextInt(-LONGEST_KEPT / 2, length - LONGEST_KEPT / 2);
        int from = Math.max(0, Math.min(length - LONGEST_KEPT, drawn));
        TrainingPair cut = pair.slice(from, from + LONGEST_KEPT);
        int[] known =
                Arrays.stream(cut.partners()).filter(partner -> partner >= 0).toArray();
        if (known.length == 0) {
            return cut;
        }
        int first = from == 0 ? 0 : known[0];
        int last = from + LONGEST_KEPT == length ? pair.y().length - 1 : known[known.length - 1];
        return cut.swapped().slice(first, last + 1);
    }

    /** Part of another family's sequence, of a length that is uniform in its logarithm. */
    private byte[] foreign(int shortest, SplittableRandom random) {
        byte[] donor = donors.get(random.nextInt(donors.size())).codes(0);
        double wanted = shortest * StrictMath.pow((double) LONGEST_FOREIGN / shortest, random.nextDouble());
        int length = Math.min(donor.length, (int) wanted);
        int from = random.nextInt(donor.length - length + 1);
        return Arrays.copyOfRange(donor, from, from + length);
    }
}
