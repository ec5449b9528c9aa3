package org.crisol.command.pairwise;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crisol.io.Json;
import org.crisol.io.Tsv;
import org.crisol.plugin.Document;
import org.crisol.seq.CrisolException;
import org.crisol.seq.PairScoring;
import org.crisol.seq.Sequence;

/** The results of {@code crisol pairwise} as records: a line of a table or a JSON object for each pair. */
final class PairTable {
    private PairTable() {}

    static Document tsv(Iterator<AlignedPair> pairs, PairScoring scoring) {
        return out -> {
            for (boolean first = true; pairs.hasNext(); first = false) {
                AlignedPair pair = pairs.next();
                Map<String, Object> fields = fields(pair, pair.columns(scoring), scoring);
                if (first) {
                    out.write(Tsv.line(fields.keySet().toArray()));
                }
                out.write(Tsv.line(fields.values().toArray()));
            }
        };
    }

    static Document json(Iterator<AlignedPair> pairs, PairScoring scoring) {
        return out -> {
            try {
                Json.of(new JsonObjects(pairs, scoring)).writeTo(out);
            } catch (IOException e) {
                // Later pairs are aligned as they are written, and Jackson wraps what that throws.
                if (e.getCause() instanceof CrisolException cause) {
                    throw cause;
                }
                throw e;
            }
        };
    }

    /** Bypasses {@link Tsv#line}, which would take as long as the alignments. */
    static Document scoresTsv(PairRun.Scores scores, PairInput input, PairScoring scoring) {
        List<String> seconds = input.seconds().sequences().stream()
                .map(second -> Tsv.text(second.id()))
                .toList();
        return out -> {
            out.write(Tsv.line("first", "second", "strand", "score"));
            for (int i = 0; i < input.firsts().size(); i++) {
                String first = Tsv.text(input.firsts().get(i).id());
                StringBuilder lines = new StringBuilder();
                for (int k = 0; k < scores.forward()[i].length; k++) {
                    lines.append(first)
                            .append('\t')
                            .append(seconds.get(scores.pairs().firstPartner(i) + k));
                    lines.append(scores.isReverse(i, k) ? "\t-\t" : "\t+\t");
                    long score = scores.best(i, k);
                    (scoring.scale() == 1 ? lines.append(score) : lines.append(scoring.points(score))).append('\n');
                }
                out.append(lines);
            }
        };
    }

    static Document scoresJson(PairRun.Scores scores, PairInput input, PairScoring scoring) {
        Stream<Map<String, Object>> objects = IntStream.range(0, input.firsts().size())
                .boxed()
                .flatMap(i -> IntStream.range(0, scores.forward()[i].length)
                        .mapToObj(k -> scoreFields(
                                input.firsts().get(i),
                                input.seconds().get(scores.pairs().firstPartner(i) + k),
                                scores.isReverse(i, k),
                                scoring.points(scores.best(i, k)))));
        return Json.of(objects.iterator());
    }

    private static Map<String, Object> scoreFields(Sequence first, Sequence second, boolean reverse, BigDecimal score) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("first", first.id());
        fields.put("second", second.id());
        fields.put("strand", reverse ? "-" : "+");
        fields.put("score", score);
        return fields;
    }

    private static Map<String, Object> fields(AlignedPair pair, AlignedPair.Columns columns, PairScoring scoring) {
        Map<String, Object> fields = scoreFields(
                pair.first(),
                pair.second(),
                pair.reverse(),
                scoring.points(pair.scored().score()));
        int length = columns.marks().length();
        int identities = columns.count(AlignedPair.IDENTICAL);
        fields.put("length", length);
        fields.put("identities", identities);
        fields.put("similarities", columns.similarities());
        fields.put("gaps", columns.count(AlignedPair.GAP));
        fields.put("identity", (double) identities / Math.max(1, length));
        fields.put(
                "scored_identity",
                (double) identities / Math.max(1, pair.scored().columns()));
        fields.put("first_start", pair.firstSpan().start());
        fields.put("first_end", pair.firstSpan().end());
        fields.put("second_start", pair.secondSpan().start());
        fields.put("second_end", pair.secondSpan().end());
        return fields;
    }

    /** Each pair's fields and rows, which Jackson writes as a list without holding them all. */
    private static final class JsonObjects implements Iterator<Map<String, Object>> {
        private final Iterator<AlignedPair> pairs;
        private final PairScoring scoring;

        JsonObjects(Iterator<AlignedPair> pairs, PairScoring scoring) {
            this.pairs = pairs;
            this.scoring = scoring;
        }

        @Override
        public boolean hasNext() {
            return pairs.hasNext();
        }

        @Override
        public Map<String, Object> next() {
            AlignedPair pair = pairs.next();
            AlignedPair.Columns columns = pair.columns(scoring);
            Map<String, Object> fields = fields(pair, columns, scoring);
            fields.put("first_aligned", columns.first());
            fields.put("second_aligned", columns.second());
            return fields;
        }
    }
}
