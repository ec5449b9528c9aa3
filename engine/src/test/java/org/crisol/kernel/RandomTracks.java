package org.crisol.kernel;

import java.util.Arrays;
import java.util.Random;

/** Seeded tracks for testing the kernels, with every weight different so that no mix-up of two can hide. */
final class RandomTracks {
    static final int LETTERS = 20;
    static final LongGaps GAPS = new LongGaps(0.002f, 0.98f, 0.01f);

    private RandomTracks() {}

    static int[] letters(int length, Random random) {
        return random.ints(length, 0, LETTERS).toArray();
    }

    /** A copy in which a share of the letters is drawn again and a few are dropped. */
    static int[] relative(int[] letters, double changed, Random random) {
        return Arrays.stream(letters)
                .filter(letter -> random.nextDouble() > changed / 20)
                .map(letter -> random.nextDouble() < changed ? random.nextInt(LETTERS) : letter)
                .toArray();
    }

    static int[] joined(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
    }

    /** Equal letters score about 2 and others about −0.7; four more features are noise. */
    static Track track(int[] letters, Random random) {
        int length = letters.length;
        float[][] query = new float[LETTERS + 4][length];
        float[][] target = new float[LETTERS + 4][length];
        for (int i = 0; i < length; i++) {
            query[letters[i]][i] = 1;
            target[letters[i]][i] = 2.7f;
        }
        for (int noise = LETTERS; noise < query.length; noise++) {
            query[noise] = between(-0.3f, 0.3f, length, random);
            target[noise] = between(-0.3f, 0.3f, length, random);
        }
        return new Track(
                between(-0.8f, -0.6f, length, random),
                query,
                target,
                between(0.01f, 0.1f, length + 1, random),
                between(0.5f, 1.5f, length + 1, random),
                between(0.3f, 0.8f, length, random),
                between(0.05f, 1, length, random),
                between(0.05f, 1, length, random));
    }

    private static float[] between(float low, float high, int count, Random random) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = low + (high - low) * random.nextFloat();
        }
        return values;
    }
}
