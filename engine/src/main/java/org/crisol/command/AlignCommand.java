package org.crisol.command;

import com.google.auto.service.AutoService;
import org.crisol.align.AccurateAligner;
import org.crisol.align.CrisolAligner;
import org.crisol.io.AlignmentOutput;
import org.crisol.io.InputReader;
import org.crisol.plugin.Command;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Example;
import org.crisol.plugin.Job;
import org.crisol.plugin.Output;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Shared;
import org.crisol.plugin.SimpleCommand;
import org.crisol.seq.Sequence;
import org.crisol.seq.SequenceSet;
import org.crisol.tree.NewickWriter;

/** {@code crisol align}: the built-in aligner, with the files that it can take and give besides the alignment. */
@AutoService(Command.class)
public final class AlignCommand implements SimpleCommand {
    private static final Output TREE_OUT = Output.extra("tree-out", "newick", "Guide tree")
            .help("The order in which the sequences were joined. It is not a phylogeny.");

    @Override
    public String id() {
        return CrisolAligner.ID;
    }

    @Override
    public Declaration declaration(Registry registry) {
        return new AlignerCommand(new CrisolAligner())
                .declaration(registry)
                .with(TREE_OUT)
                .example(Example.of("Align five globins, and keep the guide tree")
                        .with(Shared.SEQUENCES, "globins.fasta")
                        .expect("^>HBB_HUMAN haemoglobin beta\\n-*VHLTPEEKSAVTALWGKV-*N-*VDEVGGEALGRLLVVYPWT")
                        .expect(TREE_OUT, "\\(HBA_HUMAN:[0-9.]+,HBA_HORSE:[0-9.]+\\)"));
    }

    @Override
    public void run(Job job) {
        SequenceSet sequences = InputReader.of(job).sequences(job.source(Shared.SEQUENCES));
        AccurateAligner.Result result = AccurateAligner.align(sequences, job.get(Shared.SEED), job.context());
        job.write(
                TREE_OUT,
                out -> out.write(NewickWriter.write(
                        result.tree(),
                        sequences.sequences().stream().map(Sequence::id).toList())));
        AlignmentOutput.write(job, result.alignment());
    }
}
