package org.crisol.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The odds of each mutation, which follow the gains credited to it: equations 4.2 to 4.4 of the genetic thesis. */
final class OperatorOdds {
    private final double[] odds;
    private final double[] credit;
    private final double step;
    private final double floor;

    /** A generation changes an operator's odds by at most the share {@code step}; none stays under {@code floor}. */
    OperatorOdds(int operators, double step, double floor) {
        this.step = step;
        this.floor = floor;
        odds = new double[operators];
        credit = new double[operators];
        Arrays.fill(odds, 1.0 / operators);
    }

    int draw(SplittableRandom random) {
        double left = random.nextDouble();
        int operator = 0;
        while (operator < odds.length - 1 && left >= odds[operator]) {
            left -= odds[operator++];
        }
        return operator;
    }

    /** Shares one individual's gain among the operators that were used on it, once for each use. */
    void credit(int[] used, double gain) {
        for (int operator : used) {
            credit[operator] += Double.isFinite(gain) ? gain / used.length : 0;
        }
    }

    /** Ends a generation. */
    void adapt() {
        double greatest = Arrays.stream(credit).map(Math::abs).max().orElse(0);
        if (greatest > 0) {
            Arrays.setAll(odds, operator -> Math.max(floor, odds[operator] * (1 + step * credit[operator] / greatest)));
            double total = Arrays.stream(odds).sum();
            Arrays.setAll(odds, operator -> odds[operator] / total);
            Arrays.fill(credit, 0);
        }
    }

    double of(int operator) {
        return odds[operator];
    }
}
