package org.crisol.bench;

import java.util.Optional;
import org.crisol.plugin.ValueType;

/** How long one run may take; 0 is no limit. A limit on CPU time does not depend on how busy the machine is. */
public record TimeLimit(double wallSeconds, double cpuSeconds) {
    public static final TimeLimit NONE = new TimeLimit(0, 0);

    double wallSecondsLeft(double used) {
        return wallSeconds == 0 ? Double.POSITIVE_INFINITY : wallSeconds - used;
    }

    /** The limit that a run has reached, in words. */
    Optional<String> reached(double wallUsed, double cpuUsed) {
        if (wallSecondsLeft(wallUsed) <= 0) {
            return Optional.of(wallText());
        }
        return cpuSeconds > 0 && cpuUsed >= cpuSeconds ? Optional.of(cpuText()) : Optional.empty();
    }

    String text() {
        if (cpuSeconds == 0) {
            return wallSeconds == 0 ? "none" : wallText();
        }
        return wallSeconds == 0 ? cpuText() : wallText() + " or " + cpuText();
    }

    private String wallText() {
        return ValueType.Real.plain(wallSeconds) + " s";
    }

    private String cpuText() {
        return ValueType.Real.plain(cpuSeconds) + " s of CPU time";
    }
}
