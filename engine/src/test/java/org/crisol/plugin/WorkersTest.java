package org.crisol.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.crisol.seq.BadInputException;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void resultsComeBackInOrderFromNestedCalls() {
        Workers workers = new Workers(4);
        List<List<Integer>> table = workers.map(30, row -> workers.map(3, column -> 3 * row + column));
        assertEquals(
                IntStream.range(0, 90).boxed().toList(),
                table.stream().flatMap(List::stream).toList());
    }

    @Test
    void tasksReallyRunSideBySide() {
        java.util.concurrent.Phaser bothArrived = new java.util.concurrent.Phaser(2);
        List<String> threads = new Workers(2).map(2, task -> {
            bothArrived.arriveAndAwaitAdvance();
            return Thread.currentThread().getName();
        });
        assertNotEquals(threads.get(0), threads.get(1));
    }

    @Test
    void theEarliestFailureIsTheOneThrown() {
        BadInputException thrown = assertThrows(
                BadInputException.class,
                () -> new Workers(5).forEach(100, task -> {
                    if (task >= 17) {
                        throw new BadInputException("task " + task);
                    }
                }));
        assertEquals("task 17", thrown.getMessage());
    }
}
