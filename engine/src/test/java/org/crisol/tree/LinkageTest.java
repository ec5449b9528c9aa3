package org.crisol.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinkageTest {
    /** Points on a line at 0, 2, 5 and 9: average and single linkage disagree about the third. */
    private static final float[][] DISTANCES = {{0, 2, 5, 8.5f}, {2, 0, 3, 6.5f}, {5, 3, 0, 3.5f}, {8.5f, 6.5f, 3.5f, 0}
    };

    private static final List<String> NAMES = List.of("a", "b", "c", "d");

    @Test
    void averageLinkageIsUpgma() {
        assertEquals(
                "((a:1.00000,b:1.00000):1.87500,(c:1.75000,d:1.75000):1.12500);\n",
                NewickWriter.write(Linkage.of(DISTANCES, 0), NAMES));
    }

    @Test
    void singleLinkageChains() {
        assertEquals(
                "(((a:1.00000,b:1.00000):0.50000,c:1.50000):0.25000,d:1.75000);\n",
                NewickWriter.write(Linkage.of(DISTANCES, 1), NAMES));
    }

    @Test
    void leavesAreListedFromLeftToRight() {
        GuideTree tree = Linkage.of(DISTANCES, 0);
        assertArrayEquals(new int[] {2, 3}, tree.leavesUnder(5));
        assertArrayEquals(new int[] {0, 1, 2, 3}, tree.leavesUnder(tree.root()));
    }

    @Test
    void namesThatNewickWouldMisreadAreQuoted() {
        GuideTree pair = Linkage.of(new float[][] {{0, 1}, {1, 0}}, 0);
        assertEquals("('x:(1)':0.50000,'5''-UTR':0.50000);\n", NewickWriter.write(pair, List.of("x:(1)", "5'-UTR")));
    }

    @Test
    void oneLeafIsATree() {
        assertEquals("a;\n", NewickWriter.write(Linkage.of(new float[][] {{0}}, 0), NAMES));
    }
}
