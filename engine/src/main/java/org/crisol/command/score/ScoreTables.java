package org.crisol.command.score;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crisol.io.Tsv;
import org.crisol.plugin.Document;
import org.crisol.plugin.Score;
import org.crisol.seq.Alignment;
import org.crisol.seq.Sequence;

/** A score as the tables and the JSON fields that users get. Positions count from 1. */
record ScoreTables(Alignment alignment, Score score) {
    Map<String, Object> fields(String scorer) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("score", score.total());
        fields.put("scorer", scorer);
        fields.put("sequences", alignment.size());
        fields.put("columns", alignment.width());
        score.parts().forEach(fields::putIfAbsent);
        return fields;
    }

    Document summary(String scorer) {
        return out -> {
            out.write(Tsv.line("measure", "value"));
            for (Map.Entry<String, Object> field : fields(scorer).entrySet()) {
                out.write(Tsv.line(field.getKey(), field.getValue()));
            }
        };
    }

    Document perColumn() {
        return out -> {
            out.write(Tsv.line("column", "score"));
            double[] values = score.byColumn();
            for (int column = 0; column < values.length; column++) {
                out.write(Tsv.line(column + 1, values[column]));
            }
        };
    }

    Document perSequence() {
        return out -> {
            out.write(Tsv.line("sequence", "score"));
            double[] values = score.bySequence();
            for (int row = 0; row < values.length; row++) {
                out.write(Tsv.line(alignment.row(row).sequence().id(), values[row]));
            }
        };
    }

    Document perResidue() {
        return out -> {
            out.write(Tsv.line("sequence", "position", "residue", "column", "score"));
            for (int row = 0; row < alignment.size(); row++) {
                Sequence sequence = alignment.row(row).sequence();
                String id = sequence.id();
                int[] columns = alignment.row(row).columns();
                double[] values = score.byResidue(row);
                for (int i = 0; i < values.length; i++) {
                    out.write(Tsv.line(id, i + 1, (char) sequence.residue(i), columns[i] + 1, values[i]));
                }
            }
        };
    }
}
