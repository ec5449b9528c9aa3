package org.crisol.align;

/**
 * Pairs up the columns that nothing speaks for. Left apart, each would get a column of its own and the alignment would
 * sprawl; so they are packed against the nearest match, with the gap in the middle or at the far end.
 */
final class Leftovers {
    private Leftovers() {}

    /** Fills in, and returns, the partners of one side's columns among the other's {@code otherWidth}. */
    static int[] pairUp(int[] partners, int otherWidth) {
        int row = 0;
        int column = 0;
        while (row < partners.length) {
            int nextRow = row;
            while (nextRow < partners.length && partners[nextRow] < 0) {
                nextRow++;
            }
            boolean last = nextRow == partners.length;
            int nextColumn = last ? otherWidth : partners[nextRow];
            int paired = Math.min(nextRow - row, nextColumn - column);
            int onTheLeft = last ? paired : row == 0 ? 0 : (paired + 1) / 2;
            for (int k = 0; k < onTheLeft; k++) {
                partners[row + k] = column + k;
            }
            for (int k = 1; k <= paired - onTheLeft; k++) {
                partners[nextRow - k] = nextColumn - k;
            }
            row = nextRow + 1;
            column = nextColumn + 1;
        }
        return partners;
    }
}
