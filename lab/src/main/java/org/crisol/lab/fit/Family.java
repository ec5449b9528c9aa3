package org.crisol.lab.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crisol.io.InputReader;
import org.crisol.io.Sources;
import org.crisol.seq.Alignment;

/** A reference alignment to learn from. Its upper-case columns are the trusted ones. */
record Family(String name, Alignment reference) {
    private static final int HELD_OUT_ONE_IN = 5;

    /** The families of a suite's {@code ref} folder, in the order of their names. */
    static List<Family> readAll(Path suite) throws IOException {
        try (Stream<Path> files = Files.list(suite.resolve("ref"))) {
            return files.sorted()
                    .map(file -> new Family(
                            file.getFileName().toString(),
                            InputReader.standard().alignment(Sources.file(file))))
                    .toList();
        }
    }

    /** Every fifth family, from the first: the cases that a stride of 5 picks in a benchmark. */
    static List<Family> heldOut(List<Family> all) {
        return IntStream.range(0, all.size())
                .filter(i -> i % HELD_OUT_ONE_IN == 0)
                .mapToObj(all::get)
                .toList();
    }

    static List<Family> forFitting(List<Family> all) {
        return IntStream.range(0, all.size())
                .filter(i -> i % HELD_OUT_ONE_IN != 0)
                .mapToObj(all::get)
                .toList();
    }

    int size() {
        return reference.size();
    }

    byte[] codes(int row) {
        return reference.alphabet().encode(reference.row(row).sequence());
    }

    TrainingPair pair(int first, int second) {
        int[] residueAt = new int[reference.width()];
        Arrays.fill(residueAt, TrainingPair.UNKNOWN);
        int[] secondColumns = reference.row(second).columns();
        for (int j = 0; j < secondColumns.length; j++) {
            if (Character.isUpperCase(reference.row(second).sequence().residue(j))) {
                residueAt[secondColumns[j]] = j;
            }
        }
        int[] partners = Arrays.stream(reference.row(first).columns())
                .map(column -> residueAt[column])
                .toArray();
        return new TrainingPair(codes(first), codes(second), partners, new boolean[secondColumns.length]);
    }

    TrainingPair randomPair(SplittableRandom random) {
        int first = random.nextInt(size());
        return pair(first, (first + 1 + random.nextInt(size() - 1)) % size());
    }
}
