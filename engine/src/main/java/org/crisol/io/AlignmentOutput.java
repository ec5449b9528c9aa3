package org.crisol.io;

import org.crisol.plugin.Document;
import org.crisol.plugin.Job;
import org.crisol.plugin.Output;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Reporter;
import org.crisol.plugin.Setting;
import org.crisol.seq.Alignment;
import org.crisol.seq.BadInputException;
import org.crisol.seq.Row;

/** The one way in which commands declare and write an alignment. */
public final class AlignmentOutput {
    private static final int LINE_WIDTH = 60;

    private AlignmentOutput() {}

    /** The main output of a tool that writes an alignment, and the parameters that shape it. */
    public static Setting[] settings(Registry registry, String label) {
        return new Setting[] {Output.main("fasta", label)};
    }

    /** Writes the main output as those settings ask. */
    public static void write(Job job, Alignment alignment) {
        job.write(fasta(alignment));
    }

    /** The alignment in the format with this id. Names that the format makes it change are reported now. */
    public static Document document(Registry registry, String format, Alignment alignment, Reporter reporter) {
        if (!format.equals("fasta")) {
            throw new BadInputException("there is no format '" + format + "'");
        }
        return fasta(alignment);
    }

    public static Document fasta(Alignment alignment) {
        return out -> {
            for (Row row : alignment.rows()) {
                out.write(">" + row.header() + "\n");
                String text = row.text();
                for (int start = 0; start < text.length(); start += LINE_WIDTH) {
                    out.write(text, start, Math.min(LINE_WIDTH, text.length() - start));
                    out.write('\n');
                }
            }
        };
    }
}
