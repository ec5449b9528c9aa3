package org.crisol.command.score;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crisol.io.AlignmentOutput;
import org.crisol.io.InputReader;
import org.crisol.io.Tsv;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Command;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Document;
import org.crisol.plugin.Example;
import org.crisol.plugin.Job;
import org.crisol.plugin.Output;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Reporter;
import org.crisol.plugin.Shared;
import org.crisol.plugin.SimpleCommand;
import org.crisol.plugin.Source;
import org.crisol.score.ConsistencyScorer;
import org.crisol.score.Trimmer;
import org.crisol.seq.Alignment;
import org.crisol.seq.BadInputException;

/** {@code crisol trim ALN}. */
@AutoService(Command.class)
public final class TrimCommand implements SimpleCommand {
    private static final double USUAL_CONFIDENCE = 0.5;
    private static final int MOST_NAMED = 10;

    private static final Parameter<Double> MIN_CONFIDENCE = Parameter.real(
                    "min-confidence", "Drop columns with a confidence below", 0, 1)
            .help("If no limit at all is set, this one is " + USUAL_CONFIDENCE + ".");
    private static final Parameter<Double> MAX_GAPS =
            Parameter.real("max-gaps", "Drop columns with a share of gaps above", 0, 1);
    private static final Parameter<Double> MIN_SEQUENCE_CONFIDENCE =
            Parameter.real("min-sequence-confidence", "Drop sequences with a confidence below", 0, 1);
    private static final Parameter<Double> MAX_SEQUENCE_GAPS = Parameter.real(
                    "max-sequence-gaps", "Drop sequences with a share of gaps above", 0, 1)
            .help("Measured over the columns that are kept.");
    private static final Output DROPPED = Output.extra("dropped", "tabular", "What was dropped, and why");

    @Override
    public String id() {
        return "trim";
    }

    @Override
    public Declaration declaration(Registry registry) {
        return Declaration.of(id(), "Trim alignment", "drop an alignment's doubtful or gappy columns and sequences")
                .help("""
                        Use it before building a tree or a profile, so that misaligned regions do not count as \
                        evidence. It takes an alignment from any tool. Confidence is that of the consistency score: \
                        the expected share of a column's or a sequence's residue pairs that are right. A column is \
                        also marked down for a gap where a residue probably belongs.

                        It works in three steps, each on what the last one left:

                        - sequences below their least confidence;
                        - columns with too many gaps or too little confidence;
                        - sequences with too many gaps in the columns that are left.

                        Columns with no residue always go. Trimming takes no account of codons.
                        """)
                .with(Shared.ALIGNMENT, MIN_CONFIDENCE, MAX_GAPS, MIN_SEQUENCE_CONFIDENCE, MAX_SEQUENCE_GAPS)
                .with(ConsistencyScorer.PARTNERS, Shared.ALPHABET)
                .with(AlignmentOutput.settings(registry, "Trimmed alignment"))
                .with(DROPPED)
                .example(
                        Example.of("Keep the columns that can be trusted")
                                .with(Shared.ALIGNMENT, "score-globins.fasta")
                                .with(MIN_CONFIDENCE, 0.7)
                                .expect("^>LGB2_LUPLU")
                                .expect(DROPPED, "^column\\t\\d+\\t-\\tconfidence\\t0\\.[0-6]"),
                        Example.of("Drop the columns that are mostly gaps")
                                .with(Shared.ALIGNMENT, "score-dna.fasta")
                                .with(MAX_GAPS, 0.5)
                                .expect("^ATACC-ATTACA$")
                                .expect(DROPPED, "^column\\t7\\t-\\tgaps\\t0\\.7500$"))
                .operation("operation_3081");
    }

    @Override
    public void run(Job job) {
        Source source = job.source(Shared.ALIGNMENT);
        Alignment input = InputReader.of(job).alignment(source);
        Trimmer.Result result;
        try {
            result = trimmer(job.arguments())
                    .trim(input, part -> new ConsistencyScorer().score(part, job.arguments(), job.context()));
        } catch (BadInputException e) {
            throw new BadInputException(source.name() + ": " + e.getMessage(), e);
        }
        AlignmentOutput.write(job, result.alignment());
        job.write(DROPPED, table(input, result));
        tell(job.context().reporter(), input, result);
    }

    private static Trimmer trimmer(Arguments arguments) {
        boolean anySet = Stream.of(MIN_CONFIDENCE, MAX_GAPS, MIN_SEQUENCE_CONFIDENCE, MAX_SEQUENCE_GAPS)
                .anyMatch(arguments::isGiven);
        return new Trimmer(
                arguments.find(MIN_CONFIDENCE).orElse(anySet ? 0 : USUAL_CONFIDENCE),
                arguments.find(MAX_GAPS).orElse(1.0),
                arguments.find(MIN_SEQUENCE_CONFIDENCE).orElse(0.0),
                arguments.find(MAX_SEQUENCE_GAPS).orElse(1.0));
    }

    private static Document table(Alignment input, Trimmer.Result result) {
        return out -> {
            out.write(Tsv.line("kind", "number", "name", "reason", "value"));
            for (Trimmer.Drop drop : result.sequences()) {
                out.write(line(
                        "sequence", drop, input.row(drop.index()).sequence().id()));
            }
            for (Trimmer.Drop drop : result.columns()) {
                out.write(line("column", drop, "-"));
            }
        };
    }

    private static String line(String kind, Trimmer.Drop drop, String name) {
        return Tsv.line(kind, drop.index() + 1, name, drop.reason().name().toLowerCase(Locale.ROOT), drop.value());
    }

    private static void tell(Reporter reporter, Alignment input, Trimmer.Result result) {
        List<String> names = result.sequences().stream()
                .map(drop -> input.row(drop.index()).sequence().id())
                .toList();
        reporter.note("dropped " + result.columns().size() + " of " + input.width() + " columns"
                + listed(ranges(result.columns())) + " and " + names.size() + " of " + input.size() + " sequences"
                + listed(names));
        List<String> emptied = result.alignment().rows().stream()
                .filter(row -> row.sequence().length() == 0)
                .map(row -> row.sequence().id())
                .toList();
        if (!emptied.isEmpty()) {
            reporter.warn("some sequences have no residue left" + listed(emptied) + "; --max-sequence-gaps drops them");
        }
    }

    private static List<String> ranges(List<Trimmer.Drop> drops) {
        List<String> ranges = new ArrayList<>();
        for (int first = 0, last = 0; first < drops.size(); first = ++last) {
            while (last + 1 < drops.size()
                    && drops.get(last + 1).index() == drops.get(last).index() + 1) {
                last++;
            }
            ranges.add((drops.get(first).index() + 1)
                    + (last > first ? "-" + (drops.get(last).index() + 1) : ""));
        }
        return ranges;
    }

    private static String listed(List<String> items) {
        String shown = items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return items.isEmpty() ? "" : " (" + shown + (items.size() > MOST_NAMED ? " and more)" : ")");
    }
}
