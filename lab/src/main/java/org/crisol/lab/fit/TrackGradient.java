package org.crisol.lab.fit;

/** The derivatives of an objective by the logarithm of each gap and flank weight of a {@link Track}. */
record TrackGradient(double[] site, double[] edge, double[] extend, double[] head, double[] tail) {
    static TrackGradient zero(int length) {
        return new TrackGradient(
                new double[length + 1],
                new double[length + 1],
                new double[length],
                new double[length],
                new double[length]);
    }
}
