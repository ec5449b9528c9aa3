package org.crisol.score;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.crisol.seq.SubstitutionMatrix;

/** Tables over pairs of {@link Symbols}, for {@link Tally#sumOverPairs}. */
final class PairTables {
    private PairTables() {}

    static double[][] of(SubstitutionMatrix matrix, double residueWithGap, double gapWithGap) {
        return of((first, second) -> matrix.score(first, second), residueWithGap, gapWithGap);
    }

    static double[][] of(ToDoubleBiFunction<Character, Character> ofLetters, double residueWithGap, double gapWithGap) {
        double[][] table = new double[Symbols.COUNT][Symbols.COUNT];
        for (int first = 0; first < Symbols.GAP; first++) {
            for (int second = 0; second < Symbols.GAP; second++) {
                table[first][second] = ofLetters.applyAsDouble(Symbols.letter(first), Symbols.letter(second));
            }
            table[first][Symbols.GAP] = residueWithGap;
            table[Symbols.GAP][first] = residueWithGap;
        }
        table[Symbols.GAP][Symbols.GAP] = gapWithGap;
        return table;
    }

    /** Maps the table's least value to 0 and its greatest to 1. */
    static double[][] rescaled(double[][] table) {
        double least =
                Arrays.stream(table).flatMapToDouble(Arrays::stream).min().orElseThrow();
        double range =
                Arrays.stream(table).flatMapToDouble(Arrays::stream).max().orElseThrow() - least;
        return Arrays.stream(table)
                .map(row -> Arrays.stream(row)
                        .map(value -> range == 0 ? 0 : (value - least) / range)
                        .toArray())
                .toArray(double[][]::new);
    }
}
