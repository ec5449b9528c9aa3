package org.crisol.score;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crisol.io.Tsv;

/** A logistic model of whether a pair of residues is right, with one weight for each feature of {@link PairEvidence}. */
public record Calibration(List<Double> weights) {
    public Calibration {
        weights = List.copyOf(weights);
        if (weights.size() != PairEvidence.FEATURES.size()) {
            throw new IllegalArgumentException("each of " + PairEvidence.FEATURES + " needs a weight");
        }
    }

    /** The one in the JAR, which the lab module's {@code FitConfidence} writes. */
    static Calibration builtIn() {
        try (InputStream in = Objects.requireNonNull(Calibration.class.getResourceAsStream("confidence.model"))) {
            return new Calibration(new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .map(line -> Double.valueOf(line.substring(line.indexOf(' ') + 1)))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double probability(double[] features) {
        double logit = 0;
        for (int k = 0; k < features.length; k++) {
            logit += weights.get(k) * features[k];
        }
        return 1 / (1 + StrictMath.exp(-logit));
    }

    /** A line for each feature, with its name and its weight. */
    public String format() {
        return IntStream.range(0, weights.size())
                .mapToObj(k -> PairEvidence.FEATURES.get(k) + " " + Tsv.decimal(weights.get(k), 3) + "\n")
                .collect(Collectors.joining());
    }
}
