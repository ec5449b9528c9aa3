package org.crisol.io;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.crisol.Checkout;
import org.crisol.plugin.Source;
import org.crisol.seq.Alignment;

/** The same three made-up genes in every format that is read, and ways to pack them. */
final class Samples {
    static final String ROWS =
            "alpha ACGTACGTAC--GTTAGCATGCAA|beta ACGTTCGTACGGGTTAGC--GCAA|gamma AC-TACGTACGGGTAAGCATGCAT";

    private Samples() {}

    static List<String> names() {
        return Stream.of(Checkout.testData("formats").toFile().list()).sorted().toList();
    }

    static String text(String name) throws IOException {
        return Files.readString(Checkout.testData("formats").resolve(name));
    }

    static Source source(byte[] bytes) {
        return Sources.stream("sample", new ByteArrayInputStream(bytes));
    }

    static String shown(Alignment alignment) {
        return alignment.rows().stream()
                .map(row -> row.sequence().id() + " " + row.text())
                .collect(Collectors.joining("|"));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] bgzf(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BlockCompressedOutputStream(packed, (Path) null)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] cat(byte[]... files) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(files).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
