package org.crisol.align;

import org.crisol.align.model.Logarithms;
import org.crisol.kernel.Track;

/**
 * What a track adds to a {@link ColumnSummary}, worked out once because a sequence is summed in every join above it.
 *
 * @param starts by position, its first entry in {@code features} and {@code values}: the query features that are not 0
 */
record Summands(int[] starts, byte[] features, float[] values, float[] logSite, float[] logEdge, float[] logExtend) {

    static Summands of(Track track) {
        int[] starts = new int[track.length() + 1];
        for (int i = 0; i < track.length(); i++) {
            starts[i + 1] = starts[i];
            for (float[] feature : track.query()) {
                starts[i + 1] += feature[i] == 0 ? 0 : 1;
            }
        }
        byte[] features = new byte[starts[track.length()]];
        float[] values = new float[features.length];
        for (int i = 0, entry = 0; i < track.length(); i++) {
            for (int k = 0; k < track.query().length; k++) {
                if (track.query()[k][i] != 0) {
                    features[entry] = (byte) k;
                    values[entry++] = track.query()[k][i];
                }
            }
        }
        return new Summands(
                starts, features, values, logs(track.site(), 1), logs(track.edge(), 1), logs(track.extend(), 0));
    }

    /** By position; a boundary's weight goes with the position before it. */
    private static float[] logs(float[] weights, int first) {
        float[] logs = new float[weights.length - first];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Logarithms.log(weights[first + i]);
        }
        return logs;
    }
}
