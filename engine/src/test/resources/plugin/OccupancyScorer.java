package example;

import org.crisol.plugin.*;
import org.crisol.seq.Alignment;

public final class OccupancyScorer implements Scorer {
    private static final Parameter<Boolean> PERCENT = Parameter.flag("percent", "Give a percentage");

    @Override
    public Declaration declaration() {
        return Declaration.of("occupancy", "Occupancy score", "the share of cells that hold a residue")
                .help("Falls as an alignment gains gaps. Use it to spot fragments and long insertions.")
                .with(PERCENT)
                .example(Example.of("As a percentage")
                        .with(Shared.ALIGNMENT, "galaxy-gapped.fasta")
                        .with(PERCENT, true)
                        .expect("\\b75\\b"));
    }

    @Override
    public Score score(Alignment alignment, Arguments arguments, Context context) {
        long residues = alignment.rows().stream().mapToLong(row -> row.sequence().length()).sum();
        double cells = (double) alignment.size() * alignment.width();
        return Score.of((arguments.get(PERCENT) ? 100 : 1) * residues / cells).part("residues", residues);
    }
}
