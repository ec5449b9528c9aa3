package org.crisol.command.pairwise;

import java.util.Iterator;
import java.util.List;
import org.crisol.plugin.Choice;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Job;
import org.crisol.plugin.Output;
import org.crisol.plugin.PairFiles;
import org.crisol.plugin.PairwiseMethod;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.ScoringOptions;
import org.crisol.plugin.Shared;
import org.crisol.seq.BadInputException;
import org.crisol.seq.PairScoring;

/** Makes a tool of any pairwise method: read one or two files, align each pair, write the results. */
record PairwiseTool(PairwiseMethod method) {
    private enum Layout {
        TEXT,
        FASTA,
        TSV,
        JSON,
        SAM
    }

    private static final Parameter<Layout> FORMAT = Parameter.choice(
                    "format",
                    "Output format",
                    List.of(
                            Choice.of(Layout.TEXT, "Alignments to read, as EMBOSS prints them"),
                            Choice.of(Layout.FASTA, "Aligned FASTA, two records for each pair"),
                            Choice.of(Layout.TSV, "Table, a line for each pair"),
                            Choice.of(Layout.JSON, "JSON"),
                            Choice.of(Layout.SAM, "SAM, with the second sequences as the reference")))
            .byDefault("text");
    private static final Parameter<Boolean> JSON =
            Parameter.flag("json", "Short for --format json").with(Parameter.Trait.COMMAND_LINE_ONLY);
    private static final Parameter<Boolean> SCORE_ONLY = Parameter.flag("score-only", "Give only each pair's score")
            .help("For many pairs the exact methods are then dozens of times faster.")
            .onlyWhen(FORMAT, "text", "tsv", "json");
    private static final Parameter<Boolean> BOTH_STRANDS = Parameter.flag("both-strands", "Try both strands")
            .help("For DNA and RNA: also align the first sequence's reverse complement, and keep the better.");
    private static final Output RESULT = Output.main("txt", "Pairwise alignments")
            .when(FORMAT, "fasta", "fasta")
            .when(FORMAT, "tsv", "tabular")
            .when(FORMAT, "json", "json")
            .when(FORMAT, "sam", "sam");

    Declaration declaration() {
        return method.declaration()
                .with(PairFiles.FIRST, PairFiles.SECOND, BOTH_STRANDS, FORMAT, SCORE_ONLY, JSON)
                .with(ScoringOptions.settings())
                .with(Shared.ALPHABET, RESULT);
    }

    void run(Job job) {
        Layout layout = layout(job);
        PairInput input = PairInput.read(job, PairFiles.FIRST, PairFiles.SECOND);
        check(job, input, layout);
        ScoringOptions.Named scheme = ScoringOptions.read(job.arguments(), input.alphabet());
        PairScoring scoring = scheme.scoring();
        PairRun run = new PairRun(method, input, scoring, job.get(BOTH_STRANDS), job);
        if (job.get(SCORE_ONLY)) {
            PairRun.Scores scores = run.scores();
            job.write(
                    layout == Layout.JSON
                            ? PairTable.scoresJson(scores, input, scoring)
                            : PairTable.scoresTsv(scores, input, scoring));
            return;
        }
        Iterator<AlignedPair> pairs = run.alignments();
        job.write(
                switch (layout) {
                    case TEXT -> PairText.emboss(pairs, method.id(), scheme);
                    case FASTA -> PairText.fasta(pairs, scoring, method.isLocal());
                    case TSV -> PairTable.tsv(pairs, scoring);
                    case JSON -> PairTable.json(pairs, scoring);
                    case SAM -> PairSam.of(pairs, input, scoring, job.context().reporter());
                });
    }

    private static Layout layout(Job job) {
        if (job.get(JSON) && job.arguments().isGiven(FORMAT) && job.get(FORMAT) != Layout.JSON) {
            throw new BadInputException("give --json or --format, not both");
        }
        return job.get(JSON) ? Layout.JSON : job.get(FORMAT);
    }

    private static void check(Job job, PairInput input, Layout layout) {
        String file = job.source(PairFiles.FIRST).name();
        if (input.oneFile() && input.firsts().size() < 2) {
            throw new BadInputException(file + ": it has one sequence; give a second file, or a file with two or more");
        }
        if (!input.alphabet().isNucleotide() && (job.get(BOTH_STRANDS) || layout == Layout.SAM)) {
            throw new BadInputException(file + ": the sequences were read as protein, and "
                    + (layout == Layout.SAM ? "--format sam" : "--both-strands") + " is for DNA and RNA");
        }
    }
}
