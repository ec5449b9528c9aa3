package org.crisol.lab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes tidy reference pairs look like what users bring. The references are trimmed to one domain, while real
 * sequences are fragments, carry other domains at their ends, or hold long insertions.
 */
final class Roughener {
    private static final int LONGEST_KEPT = 260;
    private static final double FRAGMENT_ODDS = 0.1;
    private static final double FLANK_ODDS = 0.25;
    private static final double INSERTION_ODDS = 0.04;
    private static final int LONGEST_FOREIGN = 200;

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
                pair = pair.splice(at, at, foreign(random));
            }
            if (flanked && random.nextInt(3) > 0) {
                pair = pair.splice(0, 0, foreign(random));
            }
            if (flanked && random.nextInt(3) > 0) {
                pair = pair.splice(pair.x().length, pair.x().length, foreign(random));
            }
            pair = pair.swapped();
        }
        return pair;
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

    private byte[] foreign(SplittableRandom random) {
        byte[] donor = donors.get(random.nextInt(donors.size())).codes(0);
        int length = Math.min(donor.length, (int) (5 * StrictMath.pow(LONGEST_FOREIGN / 5.0, random.nextDouble())));
        int from = random.nextInt(donor.length - length + 1);
        return Arrays.copyOfRange(donor, from, from + length);
    }
}
