package org.crisol.bench;

import java.util.Map;

/**
 * All that is kept of a run, its alignment aside. A failed run scores 0, so that no mean can leave it out unnoticed.
 *
 * @param scores by scorer; they need no reference
 */
record RunResult(
        RunId run,
        Status status,
        String message,
        double sp,
        double tc,
        double overlap,
        Usage usage,
        int columns,
        Map<String, Double> scores,
        String consensus) {

    static RunResult failed(RunId run, Status status, String message, Usage usage) {
        return new RunResult(run, status, message, 0, 0, 0, usage, 0, Map.of(), "");
    }

    boolean succeeded() {
        return status == Status.OK;
    }
}
