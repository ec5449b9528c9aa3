package org.crisol.align.profile;

import org.crisol.seq.Alphabet;

/**
 * What the columns of an alignment hold, as shares of its weighted rows. Nobody writes to one once it is made.
 *
 * <p>Besides the letters it may carry the pair model's features, summed in the same way: see {@link ProfileTracks}.
 */
public final class Profile {
    /** What a column holds before the shares of its letters. */
    private static final int FILLED = 0;

    private static final int COVERED = 1;
    private static final int LETTERS = 2;

    private final Alphabet alphabet;
    private final int width;
    private final int stride;
    private final float[] cells;
    private final int featureCount;
    private final float[] features;
    private final float depth;

    private Profile(Alphabet alphabet, int width, int featureCount, float[] features, float depth) {
        this.alphabet = alphabet;
        this.width = width;
        this.featureCount = featureCount;
        this.features = features;
        this.depth = depth;
        stride = LETTERS + alphabet.size();
        cells = new float[Math.multiplyExact(width, stride)];
    }

    /** @param features {@code featureCount} for each residue */
    static Profile of(byte[] codes, Alphabet alphabet, int featureCount, float[] features) {
        Profile profile = new Profile(alphabet, codes.length, featureCount, features, 1);
        for (int i = 0, at = 0; i < codes.length; i++, at += profile.stride) {
            profile.cells[at + FILLED] = 1;
            profile.cells[at + COVERED] = 1;
            if (codes[i] < alphabet.unknown()) {
                profile.cells[at + LETTERS + codes[i]] = 1;
            }
        }
        return profile;
    }

    /** The memory that one column takes. */
    public static int bytesPerColumn(Alphabet alphabet, int featureCount) {
        return Float.BYTES * (LETTERS + alphabet.size() + featureCount);
    }

    public int width() {
        return width;
    }

    /** How many unrelated sequences the rows are worth: 1 for copies of one. */
    public float depth() {
        return depth;
    }

    /** The share of the rows that have a residue in a column. */
    float filled(int column) {
        return cells[column * stride + FILLED];
    }

    /** The share of the rows that have this known letter in a column. */
    float share(int column, int code) {
        return cells[column * stride + LETTERS + code];
    }

    /** The share of the rows that have begun and not yet ended in a column. */
    float covered(int column) {
        return cells[column * stride + COVERED];
    }

    /** Of the rows that reach a column, the share that fill it. */
    float occupancy(int column) {
        return filled(column) > 0 ? filled(column) / covered(column) : 0;
    }

    /** The commonest known letter of a column, or the unknown one if there is none. */
    byte commonest(int column) {
        int best = alphabet.unknown();
        float most = 0;
        for (int code = 0, at = column * stride + LETTERS; code < stride - LETTERS; code++, at++) {
            if (cells[at] > most) {
                most = cells[at];
                best = code;
            }
        }
        return (byte) best;
    }

    float feature(int column, int feature) {
        return features[column * featureCount + feature];
    }

    /** Adds profiles up, each in its own columns. The weights should come to 1. */
    public static final class Sum {
        private final Profile total;

        Sum(Alphabet alphabet, int width, int featureCount, float depth) {
            total = new Profile(
                    alphabet, width, featureCount, new float[Math.multiplyExact(width, featureCount)], depth);
        }

        /** Adds a part, given where each of its columns goes; a negative number leaves one out. */
        public Sum add(Profile part, int[] columns, float weight) {
            int last = -1;
            for (int from = 0, to = 1; from < part.width; from = to++) {
                if (columns[from] >= 0) {
                    while (to < part.width && columns[to] == columns[to - 1] + 1) {
                        to++;
                    }
                    addRun(part.cells, total.cells, total.stride, from, to, columns[from], weight);
                    addRun(part.features, total.features, total.featureCount, from, to, columns[from], weight);
                    if (last >= 0) {
                        cover(
                                columns[last] + 1,
                                columns[from],
                                weight * Math.min(part.covered(last), part.covered(from)));
                    }
                    last = to - 1;
                }
            }
            return this;
        }

        private void cover(int from, int to, float share) {
            for (int column = from; column < to; column++) {
                total.cells[column * total.stride + COVERED] += share;
            }
        }

        private static void addRun(float[] part, float[] total, int stride, int from, int to, int at, float weight) {
            for (int k = from * stride, shift = (at - from) * stride; k < to * stride; k++) {
                total[k + shift] += weight * part[k];
            }
        }

        /** The sum; add nothing after this. */
        public Profile profile() {
            return total;
        }
    }
}
