package org.crisol.command.score;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.crisol.io.InputReader;
import org.crisol.io.Json;
import org.crisol.plugin.Command;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Job;
import org.crisol.plugin.Output;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Score;
import org.crisol.plugin.Scorer;
import org.crisol.plugin.Shared;
import org.crisol.plugin.Tool;
import org.crisol.seq.Alignment;

/** {@code crisol score ID ALN}: one tool for each scorer. */
@AutoService(Command.class)
public final class ScoreCommand implements Command {
    private static final String SEQUENCE_ALIGNMENT_ANALYSIS = "operation_0258";
    private static final Output SCORE = Output.main("tabular", "Score").when(Shared.JSON, "true", "json");

    @Override
    public String id() {
        return "score";
    }

    @Override
    public String summary(Registry registry) {
        return "measure how good an alignment is, with one of several scorers";
    }

    @Override
    public List<Tool> tools(Registry registry) {
        return registry.all(Scorer.class).stream().map(this::tool).toList();
    }

    private Tool tool(Scorer scorer) {
        Declaration declaration = scorer.declaration().with(Shared.ALIGNMENT, Shared.JSON, Shared.ALPHABET, SCORE);
        if (declaration.operations().isEmpty()) {
            declaration = declaration.operation(SEQUENCE_ALIGNMENT_ANALYSIS);
        }
        return new Tool(id(), Optional.of(new Tool.ByWord("scorer")), declaration, job -> run(scorer, job));
    }

    private static void run(Scorer scorer, Job job) {
        Alignment alignment = InputReader.of(job).alignment(job.source(Shared.ALIGNMENT));
        Score score = scorer.score(alignment, job.arguments(), job.context());
        ScoreTables tables = new ScoreTables(alignment, score);
        job.write(job.get(Shared.JSON) ? Json.of(tables.fields(scorer.id())) : tables.summary(scorer.id()));
        for (Output output : scorer.declaration().outputs()) {
            if (output.name().equals(Scorer.PER_COLUMN.name())) {
                job.write(output, tables.perColumn());
            } else if (output.name().equals(Scorer.PER_SEQUENCE.name())) {
                job.write(output, tables.perSequence());
            } else if (output.name().equals(Scorer.PER_RESIDUE.name())) {
                job.write(output, tables.perResidue());
            }
        }
    }
}
