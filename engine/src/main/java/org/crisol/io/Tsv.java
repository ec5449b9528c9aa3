package org.crisol.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** Tab-separated tables that are safe to open in a spreadsheet. */
public final class Tsv {
    private Tsv() {}

    /** One line with its line end. Real numbers get four decimals; text goes through {@link #text}. */
    public static String line(Object... cells) {
        StringJoiner line = new StringJoiner("\t", "", "\n");
        for (Object cell : cells) {
            if (cell instanceof Double || cell instanceof Float) {
                line.add(decimal(((Number) cell).doubleValue(), 4));
            } else {
                line.add(cell instanceof Number ? cell.toString() : text(cell.toString()));
            }
        }
        return line.toString();
    }

    /** A number with a fixed count of decimals, whatever the locale; NA if it is not finite. */
    public static String decimal(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "NA";
    }

    /**
     * Text as one cell: tabs and line ends become spaces, and what a spreadsheet would run as a formula, or take for
     * the start of a quoted cell, gets an apostrophe in front.
     */
    public static String text(String text) {
        String cell = text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
        boolean formula = cell.length() > 1 && "=+-@\"".indexOf(cell.charAt(0)) >= 0;
        return formula ? "'" + cell : cell;
    }
}
