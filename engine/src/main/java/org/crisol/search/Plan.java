package org.crisol.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.crisol.plugin.Parameter;
import org.crisol.plugin.Trace;

/**
 * How one search goes about one problem.
 *
 * @param steps the budget, unless the user gives one
 * @param runs the setting that says how many walks there are
 * @param columns the names of the values in {@link Walk#state}
 * @param panels how to plot those, with the step and the column {@code best}
 */
record Plan(
        int steps,
        Parameter<Integer> runs,
        Function<SplittableRandom, Walk> newWalk,
        List<String> columns,
        List<Trace.Panel> panels) {}
