package org.crisol.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crisol.score.Grid;

/** A named value from 0 to 1 for each column, or NaN. */
final class ColumnTrack {
    private static final int MOST_BARS = 1000;
    private static final int LEVELS = 20;

    private final String name;
    private final double[] values;
    private final boolean highIsGood;

    private ColumnTrack(String name, double[] values, boolean highIsGood) {
        this.name = name;
        this.values = values;
        this.highIsGood = highIsGood;
    }

    static List<ColumnTrack> allOf(Assessment assessment) {
        double[] conservation = new double[assessment.alignment().width()];
        double[] gaps = new double[conservation.length];
        Grid.of(assessment.alignment()).forEachTally(row -> 1, (tally, column) -> {
            conservation[column] = tally.topCount() / tally.rows();
            gaps[column] = tally.gaps() / tally.rows();
        });
        List<ColumnTrack> tracks = new ArrayList<>();
        tracks.add(new ColumnTrack("conservation", conservation, true));
        tracks.add(new ColumnTrack("gaps", gaps, false));
        for (ColourScheme scheme : ColourScheme.values()) {
            assessment
                    .sharesFor(scheme)
                    .ifPresent(score -> tracks.add(new ColumnTrack(scheme.id(), score.byColumn(), true)));
        }
        return tracks;
    }

    /** The mean of the values in a range that are numbers; NaN if none is. */
    static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, from, to)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    String name() {
        return name;
    }

    /** Each value's tenths as a digit, with a star for 1 and a dot for 0. */
    String digits(int from, int to) {
        StringBuilder digits = new StringBuilder();
        for (int column = from; column < to; column++) {
            double value = values[column];
            digits.append(Double.isNaN(value) ? ' ' : value == 0 ? '.' : "0123456789*".charAt((int) (10 * value)));
        }
        return digits.toString();
    }

    /** In {@link Palette#SHARES}, with orange for what is doubtful. Gaps are shaded only where there are some. */
    byte[] shades() {
        byte[] shades = new byte[values.length];
        for (int column = 0; column < shades.length; column++) {
            double value = values[column];
            shades[column] = !highIsGood && value == 0 ? 0 : Palette.shadeOfShare(highIsGood ? value : 1 - value);
        }
        return shades;
    }

    /** Bars that stretch to any width. Where columns outnumber pixels, a bar is the mean of several. */
    String svg() {
        int bars = Math.min(MOST_BARS, values.length);
        StringBuilder path = new StringBuilder("M0 " + LEVELS);
        for (long bar = 0; bar < bars; bar++) {
            double value = mean(values, (int) (bar * values.length / bars), (int) ((bar + 1) * values.length / bars));
            path.append('V').append(LEVELS - Math.round(LEVELS * value)).append("h1");
        }
        return "<svg class=\"bars " + name + "\" viewBox=\"0 0 " + bars + " " + LEVELS
                + "\" preserveAspectRatio=\"none\" role=\"img\" aria-label=\"" + name + " along the alignment\">"
                + "<path d=\"" + path + "V" + LEVELS + "z\"/></svg>";
    }
}
