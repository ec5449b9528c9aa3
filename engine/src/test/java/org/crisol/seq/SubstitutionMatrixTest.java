package org.crisol.seq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubstitutionMatrixTest {
    private static final String HEADING = "# comment\n A C G T\n";
    private static final String ROWS = "A 1 0 0 0\nC 0 1 0 0\nG 0 0 1 0\n";

    @ParameterizedTest
    @CsvSource({
        "blosum45, W, W, 15", "blosum62, m, V, 1", "blosum80, W, W, 16", "pam120, W, W, 12", "pam250, M, V, 2",
        "gonnet92, M, L, 2.8", "nuc44, U, T, 5", "nuc44, A, R, 1", "nuc44, A, ?, -2", "blosum62, U, C, 9",
        "blosum62, O, K, 5", "blosum62, J, W, -2", "gonnet92, X, W, 0"
    })
    void scoresLettersAndTheirStandIns(String id, char first, char second, double expected) {
        assertEquals(expected, SubstitutionMatrix.builtIn(id).score(first, second));
        assertEquals(expected, SubstitutionMatrix.builtIn(id).score(second, first));
    }

    @Test
    void readsAFileOfTheUsersOwn() {
        SubstitutionMatrix matrix = SubstitutionMatrix.parse("own", HEADING + "t\t0 0 0 2.5 # last\r\n\n" + ROWS);
        assertEquals(2.5, matrix.table(Alphabet.RNA)[3][3]);
        assertEquals(10, matrix.scale());
        assertTrue(matrix.suits(Alphabet.RNA));
        assertFalse(matrix.suits(Alphabet.PROTEIN));
    }

    @ParameterizedTest
    @CsvSource({
        "'', no row T", "T 0 0 1, line 6: row T has 3 scores for 4", "T 0 0 0 x, line 6: 'x' is not a number",
        "T 0 0 0 NaN, is not a number", "T 1 0 0 1, must be symmetric", "A 1 0 0 0, given twice",
        "W 0 0 0 1, no column", "0 0 0 1, not a residue's letter"
    })
    void saysWhatIsWrongWithAFile(String lastLine, String cause) {
        Exception fault = assertThrows(
                IllegalArgumentException.class, () -> SubstitutionMatrix.parse("own", HEADING + ROWS + lastLine));
        assertTrue(String.valueOf(fault.getMessage()).contains(cause), fault.getMessage());
    }
}
