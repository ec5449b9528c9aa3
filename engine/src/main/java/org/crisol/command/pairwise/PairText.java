package org.crisol.command.pairwise;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.crisol.io.AlignmentOutput;
import org.crisol.io.Tsv;
import org.crisol.plugin.Document;
import org.crisol.plugin.ScoringOptions;
import org.crisol.seq.Alignment;
import org.crisol.seq.PairScoring;
import org.crisol.seq.Row;
import org.crisol.seq.Sequence;

/** Alignments to read, in the layout of EMBOSS's needle and water, and as aligned FASTA. */
final class PairText {
    private static final int LINE = 50;
    /** Readers of the format take a line's first 21 characters for the name and the position. */
    private static final int MARGIN = 21;

    private static final int NAME_WIDTH = 13;
    private static final String FILE_RULE = "#".repeat(40) + "\n";
    private static final String PAIR_RULE = "#" + "=".repeat(39) + "\n";
    private static final String END_RULE = "#" + "-".repeat(39) + "\n";

    private PairText() {}

    static Document emboss(Iterator<AlignedPair> pairs, String method, ScoringOptions.Named scheme) {
        return out -> {
            out.write(FILE_RULE + "# Program: crisol pairwise --method " + method + "\n# Align_format: srspair\n"
                    + FILE_RULE);
            while (pairs.hasNext()) {
                AlignedPair pair = pairs.next();
                AlignedPair.Columns columns = pair.columns(scheme.scoring());
                out.write(header(pair, columns, scheme));
                writeBlocks(out, pair, columns);
            }
            out.write("\n" + END_RULE + END_RULE);
        };
    }

    /** A header stays whole; if its row is only a part or the other strand, a note in brackets follows it. */
    static Document fasta(Iterator<AlignedPair> pairs, PairScoring scoring, boolean local) {
        return out -> {
            while (pairs.hasNext()) {
                AlignedPair pair = pairs.next();
                AlignedPair.Columns columns = pair.columns(scoring);
                String first = pair.first().header()
                        + (local ? note(pair.firstSpan()) : "")
                        + (pair.reverse() ? " [reverse complement]" : "");
                String second = pair.second().header() + (local ? note(pair.secondSpan()) : "");
                List<Row> rows = List.of(Row.of(first, columns.first()), Row.of(second, columns.second()));
                AlignmentOutput.fasta(new Alignment(scoring.alphabet(), rows)).writeTo(out);
            }
        };
    }

    private static String note(AlignedPair.Span span) {
        return " [" + span.start() + "-" + span.end() + "]";
    }

    private static String header(AlignedPair pair, AlignedPair.Columns columns, ScoringOptions.Named scheme) {
        PairScoring scoring = scheme.scoring();
        int length = columns.marks().length();
        return "\n" + PAIR_RULE + "#\n# Aligned_sequences: 2"
                + "\n# 1: " + name(pair.first())
                + "\n# 2: " + name(pair.second())
                + "\n# Matrix: " + scheme.matrix()
                + "\n# Gap_penalty: " + scoring.points(scoring.gapOpen())
                + "\n# Extend_penalty: " + scoring.points(scoring.gapExtend())
                + "\n#\n# Length: " + length
                + "\n# Identity:  " + share(columns.count(AlignedPair.IDENTICAL), length)
                + "\n# Similarity:" + share(columns.similarities(), length)
                + "\n# Gaps:      " + share(columns.count(AlignedPair.GAP), length)
                + "\n# Score: " + scoring.points(pair.scored().score())
                + "\n#\n#\n" + PAIR_RULE + "\n";
    }

    private static String name(Sequence sequence) {
        return sequence.id().isEmpty() ? "unnamed" : sequence.id();
    }

    private static String share(int count, int length) {
        return " " + padded(count, 5) + "/" + length + " ("
                + padded(Tsv.decimal(100.0 * count / Math.max(1, length), 1), 4) + "%)";
    }

    private static void writeBlocks(Writer out, AlignedPair pair, AlignedPair.Columns columns) throws IOException {
        int firstStart = pair.reverse()
                ? pair.first().length() + 1 - pair.shown().startA()
                : pair.shown().startA();
        RowCursor first = new RowCursor(name(pair.first()), firstStart, pair.reverse() ? -1 : 1);
        RowCursor second = new RowCursor(name(pair.second()), pair.shown().startB(), 1);
        for (int from = 0; from < columns.marks().length(); from += LINE) {
            int to = Math.min(columns.marks().length(), from + LINE);
            out.write(first.line(columns.first().substring(from, to)));
            out.write(" ".repeat(MARGIN) + columns.marks().substring(from, to) + "\n");
            out.write(second.line(columns.second().substring(from, to)) + "\n");
        }
    }

    private static String padded(Object value, int width) {
        String text = value.toString();
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** Numbers the lines of one row. The positions on the other strand count down; before any residue they are 0. */
    private static final class RowCursor {
        private final String name;
        private final int direction;
        private int last;
        private boolean started;

        RowCursor(String name, int beforeFirst, int direction) {
            this.name = name;
            this.last = beforeFirst;
            this.direction = direction;
        }

        String line(String letters) {
            int residues = letters.replace("-", "").length();
            started |= residues > 0;
            int first = residues == 0 ? last : last + direction;
            last += direction * residues;
            String start = " " + (started ? first : 0) + " ";
            String shown = name.substring(0, Math.min(name.length(), Math.min(NAME_WIDTH, MARGIN - start.length())));
            return shown + padded(start, MARGIN - shown.length()) + letters + " " + padded(started ? last : 0, 6)
                    + "\n";
        }
    }
}
