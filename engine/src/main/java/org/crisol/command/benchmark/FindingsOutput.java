package org.crisol.command.benchmark;

import org.crisol.bench.Findings;
import org.crisol.plugin.Job;
import org.crisol.plugin.Output;
import org.crisol.plugin.Setting;

/** A benchmark's reports as separate files, for the tools that Galaxy offers. */
final class FindingsOutput {
    static final Output SUMMARY = Output.extra("summary", "tabular", "Means of each aligner");
    static final Output DIFFERENCES = Output.extra("differences", "tabular", "Paired differences");
    static final Output REPORT = Output.extra("report", "html", "Report");
    static final Output JSON = Output.extra("report-json", "json", "Report as JSON");

    private FindingsOutput() {}

    static Setting[] settings() {
        return new Setting[] {Output.main("tabular", "Scores of each run"), SUMMARY, DIFFERENCES, REPORT, JSON};
    }

    static void write(Job job, Findings findings) {
        job.write(findings.table());
        job.write(SUMMARY, findings.summaryTable());
        job.write(DIFFERENCES, findings.differenceTable());
        job.write(REPORT, findings.html());
        job.write(JSON, findings.json());
        findings.tell(job.context().reporter());
    }
}
