package org.crisol.bench;

import java.util.Locale;

/** A measure of accuracy against the reference. */
enum Metric {
    SP("SP"),
    TC("TC"),
    OVERLAP("overlap");

    private final String label;

    Metric(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    double of(RunResult result) {
        return switch (this) {
            case SP -> result.sp();
            case TC -> result.tc();
            case OVERLAP -> result.overlap();
        };
    }
}
