package org.crisol.score;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crisol.align.PosteriorLibrary;
import org.crisol.io.Tsv;
import org.crisol.plugin.Context;
import org.crisol.plugin.Document;
import org.crisol.plugin.Reporter;
import org.crisol.plugin.Score;
import org.crisol.seq.Alignment;
import org.crisol.seq.Sequence;

/**
 * How far an alignment can be trusted. Each pair of residues in a column has a calibrated probability of being right,
 * and the confidence of a residue, a column or a sequence is the mean over its pairs. A column also counts, as wrong,
 * the pairs that it is expected to lack. What makes no pair has 0.
 */
public final class Confidence {
    /** The part of the {@link #score} that is the confidence of the whole alignment. */
    public static final String OVERALL = "confidence";

    private final Alignment alignment;
    private final ResidueEvidence evidence;
    private final double sampledShare;
    private final double[] byColumn;
    private final double[] bySequence;
    private final double overall;

    private Confidence(Alignment alignment, ResidueEvidence evidence, double sampledShare) {
        this.alignment = alignment;
        this.evidence = evidence;
        this.sampledShare = sampledShare;
        double[] right = new double[alignment.width()];
        double[] pairs = new double[alignment.width()];
        double[] lacking = new double[alignment.width()];
        bySequence = new double[alignment.size()];
        for (int row = 0; row < bySequence.length; row++) {
            int[] columns = evidence.placement.columns(row);
            for (int i = 0; i < columns.length; i++) {
                right[columns[i]] += evidence.right[row][i];
                pairs[columns[i]] += evidence.partners[row][i];
                // Doubled, because a pair that is present is counted from both of its residues.
                lacking[columns[i]] += 2 * evidence.lacking[row][i];
            }
            bySequence[row] = share(
                    sum(evidence.right[row]),
                    Arrays.stream(evidence.partners[row]).asDoubleStream().sum());
        }
        byColumn = IntStream.range(0, right.length)
                .mapToDouble(column -> share(right[column], pairs[column] + lacking[column]))
                .toArray();
        overall = share(Arrays.stream(right).sum(), Arrays.stream(pairs).sum());
    }

    /** From the library of the alignment's own sequences if there is one at hand, or else as far as is affordable. */
    public static Confidence of(Alignment alignment, Optional<PosteriorLibrary> library, Context context) {
        return library.map(known -> of(alignment, known))
                .orElseGet(() -> of(alignment, Sampling.affordable(alignment.sequences()), context));
    }

    /** Compares the sequences as far as the sampling says, and tells the user if that is not in full. */
    public static Confidence of(Alignment alignment, Sampling sampling, Context context) {
        ResidueEvidence evidence = new ResidueEvidence(alignment);
        List<Patch> patches = sampling.patches(evidence.placement);
        if (patches.size() == 1) {
            evidence.add(patches.get(0), context);
        } else if (patches.size() > 1) {
            context.reporter().note("confidence is estimated " + sampling.describe(alignment.sequences()));
            Reporter.Progress progress = context.reporter().start("Weighing the evidence", patches.size());
            Context quiet = new Context(context.workers(), Reporter.SILENT);
            context.workers().forEach(patches.size(), patch -> {
                evidence.add(patches.get(patch), quiet);
                progress.advance(1);
            });
        }
        return new Confidence(alignment, evidence, sampling.shareOfPairs(alignment.size()));
    }

    private static Confidence of(Alignment alignment, PosteriorLibrary library) {
        List<Integer> rows = IntStream.range(0, alignment.size()).boxed().toList();
        if (library.size() != rows.size()
                || rows.stream()
                        .anyMatch(row -> library.length(row)
                                != alignment.row(row).sequence().length())) {
            throw new IllegalArgumentException("the library is of other sequences");
        }
        ResidueEvidence evidence = new ResidueEvidence(alignment);
        evidence.add(new Patch(rows, 0, alignment.width()), library, new int[rows.size()]);
        return new Confidence(alignment, evidence, 1);
    }

    /** The consistency score, with the confidence of each column, sequence and residue as its detail. */
    public Score score() {
        double placed =
                Arrays.stream(evidence.placed).mapToDouble(Confidence::sum).sum();
        double possible =
                Arrays.stream(evidence.possible).mapToDouble(Confidence::sum).sum();
        return Score.of(share(placed, possible))
                .part(OVERALL, overall)
                .part(Score.SAMPLED_SHARE, sampledShare)
                .byColumn(byColumn)
                .bySequence(bySequence)
                .byResidue(this::ofResidues);
    }

    /** One line for each column, then for each sequence, then for each residue. Positions count from 1. */
    public Document table() {
        return out -> {
            out.write(Tsv.line("level", "column", "sequence", "position", "residue", "confidence"));
            for (int column = 0; column < byColumn.length; column++) {
                out.write(Tsv.line("column", column + 1, "-", "-", "-", byColumn[column]));
            }
            for (int row = 0; row < bySequence.length; row++) {
                out.write(
                        Tsv.line("sequence", "-", alignment.row(row).sequence().id(), "-", "-", bySequence[row]));
            }
            for (int row = 0; row < bySequence.length; row++) {
                Sequence sequence = alignment.row(row).sequence();
                String id = sequence.id();
                int[] columns = evidence.placement.columns(row);
                double[] values = ofResidues(row);
                for (int i = 0; i < values.length; i++) {
                    out.write(Tsv.line("residue", columns[i] + 1, id, i + 1, (char) sequence.residue(i), values[i]));
                }
            }
        };
    }

    /** A residue whose partners were all left out of the sample takes its column's confidence. */
    private double[] ofResidues(int row) {
        int[] columns = evidence.placement.columns(row);
        int[] partners = evidence.partners[row];
        return IntStream.range(0, columns.length)
                .mapToDouble(i -> partners[i] == 0 ? byColumn[columns[i]] : share(evidence.right[row][i], partners[i]))
                .toArray();
    }

    private static double sum(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : Math.min(1, part / whole);
    }
}
