package org.crisol.kernel;

/** The best end offered so far. Of equal ones the top row wins, then the left column, in whatever order they come. */
final class BestCell {
    private int score = Integer.MIN_VALUE;
    private int row;
    private int column;

    void offer(int value, int atRow, int atColumn) {
        if (value > score || (value == score && (atRow < row || (atRow == row && atColumn < column)))) {
            score = value;
            row = atRow;
            column = atColumn;
        }
    }

    /** Offers {@code values[from..to]}, whose index 0 stands in column {@code left}. */
    void offerRow(int[] values, int from, int to, int atRow, int left) {
        for (int j = from; j <= to; j++) {
            if (values[j] >= score) {
                offer(values[j], atRow, left + j);
            }
        }
    }

    int score() {
        return score;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }
}
