package org.crisol.kernel;

import java.util.Arrays;

/** A track's weights as a sweep in one direction meets them. All arrays are by position. */
record Direction(
        int step,
        float[] siteAfter,
        float[] edgeBefore,
        float[] edgeAfter,
        float[] extend,
        float[] entry,
        float[] exit) {

    static Direction forward(Track track) {
        return new Direction(
                1,
                withoutFirst(track.site()),
                track.edge(),
                withoutFirst(track.edge()),
                track.extend(),
                track.head(),
                track.tail());
    }

    static Direction backward(Track track) {
        return new Direction(
                -1, track.site(), withoutFirst(track.edge()), track.edge(), track.extend(), track.tail(), track.head());
    }

    int length() {
        return extend.length;
    }

    int first() {
        return step > 0 ? 0 : length() - 1;
    }

    private static float[] withoutFirst(float[] byBoundary) {
        return Arrays.copyOfRange(byBoundary, 1, byBoundary.length);
    }
}
