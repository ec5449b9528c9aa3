package org.crisol.bench;

import org.jspecify.annotations.Nullable;

/** What a run cost. What could not be measured is null. */
record Usage(
        @Nullable Double wallSeconds,
        @Nullable Double cpuSeconds,
        @Nullable Double peakMb) {
    static final Usage UNKNOWN = new Usage(null, null, null);
}
