package org.crisol.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.crisol.Checkout;
import org.crisol.Run;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Scorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignmentReportTest {
    private static final Path BEFORE = Checkout.testData("report-before.fasta");
    private static final Path AFTER = Checkout.testData("report-after.fasta");

    @Test
    void thePictureBehindABlockHasEachLettersColour() throws IOException {
        String page = Run.withInput(">a\nACGTN\n>b\nt-gca\n", "report", "-").result();
        Matcher picture = Pattern.compile("class=\"letters\" style=\"--residue:url\\(data:image/png;base64,([^)]*)")
                .matcher(page);
        assertTrue(picture.find());
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(picture.group(1))));
        int[] pixels = Arrays.stream(image.getRGB(0, 0, 5, 2, null, 0, 5))
                .map(argb -> argb & 0xffffff)
                .toArray();
        assertArrayEquals(
                new int[] {
                    0x44bb99, 0x77aadd, 0xeedd88, 0xee8866, 0xffffff, 0xee8866, 0xffffff, 0xeedd88, 0x77aadd, 0x44bb99
                },
                pixels);
    }

    @Test
    void withItsTagsAndCommentsGoneItHoldsTheAlignmentAndNoStyle() {
        String text =
                Run.crisol("report", AFTER, "--reference", BEFORE).result().replaceAll("(?s)<!--.*?-->|<[^<>]*>", "");
        assertTrue(text.contains("MKTAYIAKQRQISFVKSHFSRQ\nMKT-YIAKQRQISFVKSHFSRQ\n"), text);
        assertTrue(text.contains("**3*******************"), text);
        assertTrue(text.contains("TC0.955"), text);
        assertFalse(text.contains("{"), text);
        Registry.builtIn()
                .all(Scorer.class)
                .forEach(scorer -> assertTrue(text.contains(scorer.declaration().title())));
    }

    @Test
    void saysWhenRowsAreLeftOut() {
        String page = Run.crisol("report", Checkout.testData("score-dna.fasta"), "--rows", 3)
                .result();
        assertTrue(page.contains("the first 3 of 4 rows"));
        assertFalse(page.contains("\nyew "));
    }

    @Test
    void inChromiumANameStaysTextAndNothingIsLoaded(@TempDir Path scratch) throws IOException {
        Path chromium = Checkout.program("chromium");
        Path page = scratch.resolve("report.html");
        Path named = Files.copy(AFTER, scratch.resolve("\"><img src=x>.fasta"));
        Run.crisol("report", BEFORE, named, "-o", page).result();
        Process browser = new ProcessBuilder(
                        chromium.toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + scratch.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String dom = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, browser.onExit().join().exitValue());
        assertTrue(dom.contains("<td>&lt;script&gt;alert(1)&lt;/script&gt;</td>"), dom);
        assertFalse(
                Pattern.compile("<script|<img|url\\((?!data:)|href=\"(?!#|data:)")
                        .matcher(dom)
                        .find(),
                dom);
    }
}
