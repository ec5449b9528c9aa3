package org.crisol.plugin;

import java.util.List;

/** The progress of a search: a table of numbers whose first column is the step, and how to plot it. Immutable. */
public final class Trace {
    public static final Trace NONE = new Trace(List.of("step"), List.of(), List.of());

    /** One chart, with a line for each of some columns against the step. */
    public record Panel(String title, boolean logarithmic, List<String> columns) {
        public Panel {
            columns = List.copyOf(columns);
        }

        public static Panel linear(String title, String... columns) {
            return new Panel(title, false, List.of(columns));
        }

        public static Panel log(String title, String... columns) {
            return new Panel(title, true, List.of(columns));
        }
    }

    private final List<String> columns;
    private final List<double[]> rows;
    private final List<Panel> panels;

    /** Each row has a value for each column, or NaN. Columns are named by lower-case words joined by underscores. */
    public Trace(List<String> columns, List<double[]> rows, List<Panel> panels) {
        if (rows.stream().anyMatch(row -> row.length != columns.size())
                || !panels.stream().allMatch(panel -> columns.containsAll(panel.columns()))) {
            throw new IllegalArgumentException("the rows and panels do not fit the columns " + columns);
        }
        this.columns = List.copyOf(columns);
        this.rows = rows.stream().map(double[]::clone).toList();
        this.panels = List.copyOf(panels);
    }

    public List<String> columns() {
        return columns;
    }

    public List<Panel> panels() {
        return panels;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    public double[] row(int index) {
        return rows.get(index).clone();
    }

    /** The values in a column, one for each row. */
    public double[] column(String name) {
        int index = columns.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("no column is named " + name);
        }
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
