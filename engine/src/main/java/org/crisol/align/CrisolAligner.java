package org.crisol.align;

import com.google.auto.service.AutoService;
import org.crisol.plugin.Aligner;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.Declaration;
import org.crisol.plugin.Shared;
import org.crisol.seq.Alignment;
import org.crisol.seq.SequenceSet;

/** Crisol's own aligner, as a plugin. */
@AutoService(Aligner.class)
public final class CrisolAligner implements Aligner {
    public static final String ID = "align";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "Align", "align protein, DNA or RNA sequences")
                .help("""
                        Makes a multiple alignment. Start here: the default settings suit most families.

                        Rows keep their order, whole headers and letters; only gaps are added.
                        """)
                .with(Shared.SEED)
                .operation("operation_0492");
    }

    @Override
    public Alignment align(SequenceSet sequences, Arguments arguments, Context context) {
        return AccurateAligner.align(sequences, arguments.get(Shared.SEED), context)
                .alignment();
    }
}
