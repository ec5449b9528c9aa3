package org.crisol.align;

import java.util.Arrays;
import org.crisol.align.model.Logarithms;
import org.crisol.align.model.PairModel;
import org.crisol.kernel.Track;

/**
 * A layout as one track. Each column has the mean of its residues' features, adjusted by fitted amounts for what only a
 * profile shows: how conserved the column is, and where its members already have gaps. Every trait is 0 for a single
 * sequence, whose profile is therefore its own track.
 */
public final class LayoutProfile {
    /** The adjustment of the logarithm of the factor on a column's substitution scores. */
    public static final int LETTER_SCALE = 0;
    /** The same for its context scores. */
    public static final int CONTEXT_SCALE = 1;
    /** The amount added to its match scores. */
    public static final int MATCH_BIAS = 2;
    /** This and the next two are added to the logarithms of the gap weights, as in {@link PairModel}. */
    public static final int SITE = 3;

    public static final int EDGE = 4;
    public static final int EXTEND = 5;

    public static final int ADJUSTMENTS = 6;
    public static final int TRAITS = 15;

    /** A track's last two features: the row's mean bias, scaled by the column's factor, and the column's own bias. */
    public static final int BIAS_FEATURES = 2;

    /** Higher than a sequence's, so that what few members have inserted is cheap to skip however long it is. */
    public static final float MOST_EXTEND = 0.995f;

    private static final int NEIGHBOURS = 3;

    private final ColumnSummary columns;
    private final int letters;
    private final float[][] traits;

    /** No column of the layout may be empty. */
    public LayoutProfile(Layout layout, PairAligner pairs, Kinship kinship) {
        columns = new ColumnSummary(layout, pairs, kinship);
        letters = pairs.model().letters();
        traits = measureTraits();
    }

    public static Track of(Layout layout, PairAligner pairs, Kinship kinship) {
        return new LayoutProfile(layout, pairs, kinship).track(pairs.model().profileWeights());
    }

    /** By column, the numbers that the adjustments are weighted sums of. */
    public float[][] traits() {
        return traits;
    }

    /** The track under a table of weights, by adjustment and trait. */
    public Track track(float[][] weights) {
        Track mean = columns.mean;
        int width = columns.width;
        float[] letterScale = exp(adjustments(weights[LETTER_SCALE]));
        float[] contextScale = exp(adjustments(weights[CONTEXT_SCALE]));
        float[] bias = adjustments(weights[MATCH_BIAS]);
        int features = mean.query().length;
        float[][] query = new float[features + BIAS_FEATURES][];
        float[][] target = new float[features + BIAS_FEATURES][];
        for (int k = 0; k < features; k++) {
            query[k] = product(mean.query()[k], k < letters ? letterScale : contextScale);
            target[k] = product(mean.target()[k], k < letters ? letterScale : contextScale);
        }
        query[features] = product(mean.offset(), letterScale);
        target[features] = letterScale;
        query[features + 1] = new float[width];
        Arrays.fill(query[features + 1], 1);
        target[features + 1] = bias;
        float[] site = gapWeights(mean.site(), weights[SITE], Float.MAX_VALUE);
        float[] edge = gapWeights(mean.edge(), weights[EDGE], Float.MAX_VALUE);
        float[] extend = gapWeights(mean.extend(), weights[EXTEND], MOST_EXTEND);
        return new Track(bias, query, target, site, edge, extend, mean.head(), mean.tail());
    }

    private float[] adjustments(float[] weights) {
        float[] byColumn = new float[traits.length];
        for (int c = 0; c < byColumn.length; c++) {
            byColumn[c] = dot(weights, traits[c]);
        }
        return byColumn;
    }

    /** By column or by boundary, as the logarithms are; a boundary is adjusted as the column before it. */
    private float[] gapWeights(float[] meanLogs, float[] weights, float most) {
        float[] adjustments = adjustments(weights);
        float[] adjusted = new float[meanLogs.length];
        int first = meanLogs.length - adjustments.length;
        for (int c = 0; c < adjustments.length; c++) {
            adjusted[first + c] = Math.min(most, Logarithms.exp(meanLogs[first + c] + adjustments[c]));
        }
        return adjusted;
    }

    private static float[] exp(float[] logs) {
        float[] values = new float[logs.length];
        for (int c = 0; c < values.length; c++) {
            values[c] = Logarithms.exp(logs[c]);
        }
        return values;
    }

    private static float[] product(float[] as, float[] bs) {
        float[] products = new float[as.length];
        for (int c = 0; c < products.length; c++) {
            products[c] = as[c] * bs[c];
        }
        return products;
    }

    private float[][] measureTraits() {
        int width = columns.width;
        float[] variety = new float[width];
        float[] gaps = new float[width];
        float varietySum = 0;
        float residues = 0;
        for (int c = 0; c < width; c++) {
            float same = 0;
            for (int letter = 0; letter < letters; letter++) {
                same += columns.mean.query()[letter][c] * columns.mean.query()[letter][c];
            }
            variety[c] = Math.max(0, 1 - same);
            gaps[c] = Math.max(0, 1 - columns.filled[c] / columns.spanning[c]);
            varietySum += variety[c] * columns.filled[c];
            residues += columns.filled[c];
        }
        float diversity = varietySum / residues;
        float[][] byColumn = new float[width][];
        for (int c = 0; c < width; c++) {
            float spanning = columns.spanning[c];
            byColumn[c] = new float[] {
                diversity,
                root(diversity),
                variety[c],
                variety[c] * variety[c],
                around(variety, c),
                gaps[c],
                root(gaps[c]),
                root(around(gaps, c)),
                1 - spanning / columns.total,
                root(columns.open[c + 1] / spanning),
                root(columns.broken[c + 1] / spanning),
                root(Math.min(1, columns.broken[c] / spanning)),
                diversity * columns.mean.site()[c + 1] / 4,
                diversity * columns.mean.extend()[c],
                diversity * columns.mean.offset()[c]
            };
        }
        return byColumn;
    }

    private static float around(float[] values, int centre) {
        float sum = 0;
        for (int c = Math.max(0, centre - NEIGHBOURS); c <= Math.min(values.length - 1, centre + NEIGHBOURS); c++) {
            sum += values[c];
        }
        return sum / (2 * NEIGHBOURS + 1);
    }

    private static float root(float value) {
        return (float) Math.sqrt(value);
    }

    private static float dot(float[] weights, float[] values) {
        float sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += weights[k] * values[k];
        }
        return sum;
    }
}
