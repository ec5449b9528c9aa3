package org.crisol.kernel;

/** Carries scores across one tile of an alignment table, keeping no traceback. Safe to share among threads. */
public interface TileSweeper {
    /**
     * Turns the tile's top border into its bottom one, and its left border into its right one. The corners, at index 0,
     * are left for the caller to move.
     *
     * @param a the residues of the tile's rows; at least one
     * @param b the residues of its columns; at least one
     * @param floor no cell scores less
     * @return the best score in the tile, except that cells reached by a gap may be left out
     */
    int sweep(byte[] a, byte[] b, Border top, Border left, int floor);
}
