package org.crisol.kernel;

/** Posteriors by listing every alignment and weighing it as the Javadoc of {@link Track} says. */
final class BruteForcePosteriors {
    private final Track x;
    private final Track y;
    private final LongGaps gaps;
    private final double[][] through;
    private double total;

    BruteForcePosteriors(Track x, Track y, LongGaps gaps) {
        this.x = x;
        this.y = y;
        this.gaps = gaps;
        through = new double[x.length()][y.length()];
        for (int i = 0; i < x.length(); i++) {
            for (int j = 0; j < y.length(); j++) {
                total += listFrom(i, j, (double) x.head()[i] * y.head()[j]);
            }
        }
    }

    double probability(int i, int j) {
        return through[i][j] / total;
    }

    /** The weight of all alignments that reach match (i, j) by one path of the given weight. */
    private double listFrom(int i, int j, double before) {
        double here = before * odds(i, j);
        double sum = here * x.tail()[i] * y.tail()[j];
        for (int k = i + 1; k < x.length(); k++) {
            for (int l = j + 1; l < y.length(); l++) {
                sum += listFrom(k, l, here * gap(i + 1, k, j + 1, l));
            }
        }
        through[i][j] += sum;
        return sum;
    }

    private double odds(int i, int j) {
        double score = x.offset()[i];
        for (int k = 0; k < x.query().length; k++) {
            score += x.query()[k][i] * y.target()[k][j];
        }
        return Math.pow(1 + score / 64, 64);
    }

    private double gap(int fromX, int toX, int fromY, int toY) {
        int skipped = toX - fromX + toY - fromY;
        double asLong = gaps.open() * Math.pow(gaps.extend(), skipped);
        if (skipped == 0) {
            return 1;
        }
        if (toY == fromY) {
            return asLong + y.site()[fromY] * shortGap(x, fromX, toX);
        }
        return toX == fromX ? asLong + x.site()[fromX] * shortGap(y, fromY, toY) : asLong * gaps.both();
    }

    private static double shortGap(Track skipped, int from, int to) {
        double weight = (double) skipped.edge()[from] * skipped.edge()[to];
        for (int i = from; i < to; i++) {
            weight *= skipped.extend()[i];
        }
        return weight;
    }
}
