package org.crisol.report;

/** The data of one line or set of points. */
@SuppressWarnings("ArrayRecordComponent") // Chart copies the arrays, and series are never compared.
record ChartSeries(String name, Kind kind, double[] xs, double[] ys) {
    enum Kind {
        LINE,
        POINTS,
        LABELLED
    }
}
