package org.crisol.command;

import org.crisol.io.AlignmentOutput;
import org.crisol.io.InputReader;
import org.crisol.plugin.Aligner;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Job;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Shared;
import org.crisol.plugin.SimpleCommand;
import org.crisol.seq.SequenceSet;

/** Makes a command of any aligner: read sequences, align them, write the alignment. */
record AlignerCommand(Aligner aligner) implements SimpleCommand {
    @Override
    public String id() {
        return aligner.id();
    }

    @Override
    public Declaration declaration(Registry registry) {
        return aligner.declaration()
                .with(Shared.SEQUENCES, Shared.ALPHABET)
                .with(AlignmentOutput.settings(registry, "Alignment"));
    }

    @Override
    public void run(Job job) {
        SequenceSet sequences = InputReader.of(job).sequences(job.source(Shared.SEQUENCES));
        AlignmentOutput.write(job, aligner.align(sequences, job.arguments(), job.context()));
    }
}
