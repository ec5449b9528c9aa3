package org.crisol.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crisol.plugin.Score;
import org.crisol.seq.Alignment;
import org.crisol.seq.BadInputException;
import org.crisol.seq.Row;

/**
 * Drops the doubtful parts of an alignment in three steps, each on what the last one left: sequences by confidence,
 * columns by gaps and confidence, then sequences by gaps. A least confidence of 0 or a greatest gap share of 1 turns a
 * test off. Columns that are left with no residue are dropped too.
 */
public record Trimmer(double minConfidence, double maxGaps, double minSequenceConfidence, double maxSequenceGaps) {
    /** Why something was dropped. */
    public enum Reason {
        CONFIDENCE,
        GAPS
    }

    /** A row or a column, by its number in the input from 0, with the value that failed. */
    public record Drop(int index, Reason reason, double value) {}

    /** The drops are in the order of their numbers. */
    public record Result(Alignment alignment, List<Drop> sequences, List<Drop> columns) {}

    /**
     * Trims, asking for the confidence of an alignment only if a test needs it.
     *
     * @throws BadInputException if nothing would be left
     */
    public Result trim(Alignment input, Function<Alignment, Score> confidenceOf) {
        Map<Integer, Drop> rows = new TreeMap<>();
        Map<Integer, Drop> columns = new TreeMap<>();
        Optional<Score> ofInput = minSequenceConfidence > 0 ? Optional.of(confidenceOf.apply(input)) : Optional.empty();
        ofInput.ifPresent(score -> dropBelow(minSequenceConfidence, score.bySequence(), rows));
        Alignment trusted = without(input, rows, columns);

        dropGappyColumns(trusted, maxGaps, columns);
        if (minConfidence > 0) {
            Score confidence = ofInput.filter(unused -> rows.isEmpty()).orElseGet(() -> confidenceOf.apply(trusted));
            dropBelow(minConfidence, confidence.byColumn(), columns);
        }
        requireSome("column", input.width(), columns);

        int width = input.width() - columns.size();
        for (int row = 0; row < input.size(); row++) {
            long residues = Arrays.stream(input.row(row).columns())
                    .filter(c -> !columns.containsKey(c))
                    .count();
            double gaps = (double) (width - residues) / width;
            if (gaps > maxSequenceGaps) {
                rows.putIfAbsent(row, new Drop(row, Reason.GAPS, gaps));
            }
        }
        dropGappyColumns(without(input, rows, Map.of()), 1, columns);
        requireSome("column", input.width(), columns);
        return new Result(without(input, rows, columns), List.copyOf(rows.values()), List.copyOf(columns.values()));
    }

    private static void dropBelow(double least, double[] confidence, Map<Integer, Drop> drops) {
        for (int index = 0; index < confidence.length; index++) {
            if (confidence[index] < least) {
                drops.putIfAbsent(index, new Drop(index, Reason.CONFIDENCE, confidence[index]));
            }
        }
    }

    private static void dropGappyColumns(Alignment alignment, double most, Map<Integer, Drop> drops) {
        Grid.of(alignment).forEachTally(row -> 1, (tally, column) -> {
            double gaps = tally.gaps() / tally.rows();
            if (gaps > most || tally.residueSymbols() == 0) {
                drops.putIfAbsent(column, new Drop(column, Reason.GAPS, gaps));
            }
        });
    }

    private static Alignment without(Alignment input, Map<Integer, Drop> rows, Map<Integer, Drop> columns) {
        requireSome("sequence", input.size(), rows);
        int[] kept = IntStream.range(0, input.width())
                .filter(column -> !columns.containsKey(column))
                .toArray();
        List<Row> left = new ArrayList<>();
        for (int row = 0; row < input.size(); row++) {
            if (!rows.containsKey(row)) {
                left.add(columns.isEmpty() ? input.row(row) : select(input.row(row), kept));
            }
        }
        return new Alignment(input.alphabet(), left);
    }

    private static Row select(Row row, int[] columns) {
        byte[] letters = row.letters();
        byte[] selected = new byte[columns.length];
        for (int i = 0; i < columns.length; i++) {
            selected[i] = letters[columns[i]];
        }
        return Row.of(row.header(), selected);
    }

    private static void requireSome(String noun, int count, Map<Integer, Drop> drops) {
        if (drops.size() == count) {
            throw new BadInputException("no " + noun + " would be left; ask for less confidence, or allow more gaps");
        }
    }
}
