package org.crisol.align;

import org.crisol.kernel.Track;

/**
 * A layout's members averaged column by column. Gap weights are averaged as logarithms, over the members that span the
 * column; everything else over those with a residue in it.
 */
final class ColumnSummary {
    final int width;
    /** The weight of all members. */
    float total;
    /** By column, the weight of the members with a residue there. */
    final float[] filled;
    /** By column, the weight of the members that have begun and not yet ended. */
    final float[] spanning;
    /** By boundary, the weight of the members that are in a gap on either side of it. */
    final float[] open;
    /** By boundary, the weight of the members whose gap starts or stops there. */
    final float[] broken;
    /** Each array of this track holds the means; those of site, edge and extend as logarithms. */
    final Track mean;

    ColumnSummary(Layout layout, PairAligner pairs, Kinship kinship) {
        width = layout.width();
        filled = new float[width];
        spanning = new float[width];
        open = new float[width + 1];
        broken = new float[width + 1];
        int features = pairs.track(layout.members()[0]).query().length;
        mean = new Track(
                new float[width],
                new float[features][width],
                new float[features][width],
                new float[width + 1],
                new float[width + 1],
                new float[width],
                new float[width],
                new float[width]);
        for (int member = 0; member < layout.size(); member++) {
            int sequence = layout.members()[member];
            if (layout.columns()[member].length > 0) {
                addResidues(
                        pairs.track(sequence),
                        pairs.summands(sequence),
                        layout.columns()[member],
                        kinship.weight(sequence));
                addGaps(pairs.summands(sequence), layout.columns()[member], kinship.weight(sequence));
                addEnds(pairs.track(sequence), layout.columns()[member], kinship.weight(sequence));
            }
        }
        divide();
        pairs.model().fillTargets(mean);
    }

    private void addResidues(Track track, Summands summands, int[] columns, float weight) {
        total += weight;
        for (int i = 0; i < columns.length; i++) {
            for (int entry = summands.starts()[i]; entry < summands.starts()[i + 1]; entry++) {
                mean.query()[summands.features()[entry]][columns[i]] += weight * summands.values()[entry];
            }
            mean.offset()[columns[i]] += weight * track.offset()[i];
            filled[columns[i]] += weight;
        }
    }

    private void addGaps(Summands summands, int[] columns, float weight) {
        for (int i = 0; i < columns.length; i++) {
            int first = columns[i] + 1;
            int last = i + 1 < columns.length ? columns[i + 1] : first;
            float site = weight * summands.logSite()[i];
            float edge = weight * summands.logEdge()[i];
            mean.extend()[columns[i]] += weight * summands.logExtend()[i];
            for (int boundary = first; boundary <= last; boundary++) {
                spanning[boundary - 1] += weight;
                mean.site()[boundary] += site;
                mean.edge()[boundary] += edge;
                open[boundary] += last > first ? weight : 0;
            }
            if (last > first) {
                broken[first] += weight;
                broken[last] += weight;
            }
        }
    }

    /** To start or stop at a column, each member leaves out only the residues that it has beyond it. */
    private void addEnds(Track track, int[] columns, float weight) {
        int before = 0;
        for (int column = 0; column < width; column++) {
            boolean here = before < columns.length && columns[before] == column;
            mean.head()[column] += weight * track.head()[Math.min(before, columns.length - 1)];
            before += here ? 1 : 0;
            mean.tail()[column] += weight * track.tail()[Math.max(0, before - 1)];
        }
    }

    private void divide() {
        for (float[] feature : mean.query()) {
            divide(feature, filled);
        }
        divide(mean.offset(), filled);
        divide(mean.extend(), spanning);
        for (int column = 0; column < width; column++) {
            mean.site()[column + 1] /= spanning[column];
            mean.edge()[column + 1] /= spanning[column];
            mean.head()[column] /= total;
            mean.tail()[column] /= total;
        }
    }

    private static void divide(float[] sums, float[] weights) {
        for (int column = 0; column < sums.length; column++) {
            sums[column] /= weights[column];
        }
    }
}
