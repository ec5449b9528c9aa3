package org.crisol.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crisol.seq.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewickReaderTest {
    private static String rewritten(String text) {
        NamedTree read = NewickReader.read("t.nwk", text);
        return NewickWriter.write(read.tree(), read.names())
                .replaceAll(":[0-9.]+", "")
                .strip();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "((a,b),c); | ((a,b),c);",
                "(a,b,c,d) | (((a,b),c),d);",
                "[&R] ( (a:1e-2, b:-0.5)95/100:0.1[&&NHX:x=1] , ((c)) )root:0; | ((a,b),c);",
                "('it''s (a)':1,\"b c\"); | ('it''s (a)','b c');",
                "(Homo sapiens,b); | ('Homo sapiens',b);",
                "a; | a;"
            })
    void readsTreesAsProgramsWriteThem(String text, String expected) {
        assertEquals(expected, rewritten(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`` | it is empty",
                ">a | it looks like FASTA",
                "((a,b),c; | line 1, character 9: a '(' is never closed",
                "(a,b)); | the tree should end here",
                "(a,,b); | a leaf has no name",
                "(a, | cut off",
                "(a:x,b); | 'x' is not a branch length",
                "('a,b); | a quote is never closed",
                "(a,b)[; | a '[' is never closed",
                "(a,b);(a,b); | give only one"
            })
    void namesTheFileAndTheCause(String text, String cause) {
        String message = assertThrows(BadInputException.class, () -> NewickReader.read("t.nwk", text))
                .getMessage();
        assertTrue(message.startsWith("t.nwk: ") && message.contains(cause), message);
    }

    @Test
    void readsAChainTooDeepForRecursion() {
        String text = "(".repeat(30_000) + "a" + ",b)".repeat(30_000) + ";";
        assertEquals(text, rewritten(text));
    }
}
