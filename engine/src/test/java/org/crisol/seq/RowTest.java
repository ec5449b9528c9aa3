package org.crisol.seq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class RowTest {
    @Property(seed = "1")
    void textSurvivesBeingHeldAsBlocks(@ForAll @Chars({'A', 'c', '*', '-'}) String text) {
        Row row = Row.of("name", text);
        assertEquals(text, row.text());
        assertEquals(text.replace("-", ""), row.sequence().text());
        assertEquals(row, Row.place(row.sequence(), row.columns(), row.width()));
    }

    @Test
    void columnsMustRiseAndFit() {
        Sequence sequence = new Sequence("name", "AC");
        assertThrows(IllegalArgumentException.class, () -> Row.place(sequence, new int[] {1, 1}, 3));
        assertThrows(IllegalArgumentException.class, () -> Row.place(sequence, new int[] {1, 3}, 3));
    }
}
