package org.crisol.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.crisol.plugin.Arguments;
import org.crisol.plugin.Context;
import org.crisol.plugin.MatrixChoice;
import org.crisol.plugin.Refinement;
import org.crisol.plugin.Refiner;
import org.crisol.plugin.Registry;
import org.crisol.plugin.Reporter;
import org.crisol.plugin.Shared;
import org.crisol.plugin.Trace;
import org.crisol.plugin.Workers;
import org.crisol.seq.Alignment;
import org.crisol.seq.Alphabet;
import org.crisol.seq.BadInputException;
import org.crisol.seq.SequenceSet;
import org.crisol.seq.SubstitutionMatrix;

/** What the three searches do alike: prepare the problem, share the runs among the threads, and keep the best. */
abstract class Search implements Refiner {
    /** The runs meet this often, always at the same steps, so that the threads cannot change what migrates. */
    private static final int MEETINGS = 10;

    private static final int USUAL_RUNS = 4;

    /** The objective of the published preset. */
    abstract String publishedObjective(Alphabet alphabet);

    /** Gives a scorer the settings that the paper used for it. */
    Summand asPublished(Summand summand) {
        return summand;
    }

    /** Whether the published search can only refine. */
    boolean publishedNeedsStart() {
        return false;
    }

    abstract Plan plan(Problem problem);

    @Override
    public Refinement refine(Alignment start, Arguments arguments, Registry registry, Context context) {
        return search(start.sequences(), Optional.of(start), arguments, registry, context);
    }

    @Override
    public Refinement align(SequenceSet sequences, Arguments arguments, Registry registry, Context context) {
        return SearchSettings.isPublished(arguments) && publishedNeedsStart()
                ? Refiner.super.align(sequences, arguments, registry, context)
                : search(sequences, Optional.empty(), arguments, registry, context);
    }

    private Refinement search(
            SequenceSet sequences, Optional<Alignment> given, Arguments arguments, Registry registry, Context context) {
        boolean published = SearchSettings.isPublished(arguments);
        String name = arguments
                .find(SearchSettings.OBJECTIVE)
                .orElse(published ? publishedObjective(sequences.alphabet()) : "consistency")
                .strip();
        List<Summand> summands = withMatrixFile(Summand.parse(name, registry), arguments).stream()
                .map(summand -> published ? asPublished(summand) : summand)
                .toList();
        Problem problem = new Problem(sequences, given, summands, arguments, context);
        if (sequences.sequences().stream().filter(each -> each.length() > 0).count() < 2) {
            Draft only = problem.start().orElseGet(() -> new RandomDrafts(sequences).padded(new SplittableRandom(0)));
            return conclude(problem, name, only, only, Trace.NONE);
        }
        Plan plan = plan(problem);
        BudgetedWalk winner = race(plan, problem, context);
        Walk walk = winner.walk();
        return conclude(problem, name, walk.start().draft(), walk.best().draft(), trace(plan, winner, arguments));
    }

    private static List<Summand> withMatrixFile(List<Summand> summands, Arguments arguments) {
        Optional<SubstitutionMatrix> matrix = arguments.find(MatrixChoice.FILE);
        if (matrix.isEmpty()) {
            return summands;
        }
        if (summands.stream().noneMatch(summand -> summand.takes(MatrixChoice.FILE))) {
            throw new BadInputException("--matrix-file needs an --objective that uses a matrix, such as sum-of-pairs");
        }
        return summands.stream()
                .map(summand -> summand.with(MatrixChoice.FILE, matrix.get()))
                .toList();
    }

    /** Takes all the runs to the end of their budget, and returns the first of the best. */
    private static BudgetedWalk race(Plan plan, Problem problem, Context context) {
        List<BudgetedWalk> runs = newRuns(plan, problem, context.workers());
        Reporter.Progress progress = context.reporter().start("Searching", (long) MEETINGS * runs.size());
        for (int meeting = 1; meeting <= MEETINGS; meeting++) {
            double share = (double) meeting / MEETINGS;
            context.workers().forEach(runs.size(), run -> {
                runs.get(run).advanceTo(share);
                progress.advance(1);
            });
            List<Candidate> migrants =
                    runs.stream().map(run -> run.walk().best()).toList();
            for (int run = 0; meeting < MEETINGS && runs.size() > 1 && run < runs.size(); run++) {
                runs.get((run + 1) % runs.size()).walk().receive(migrants.get(run));
            }
        }
        return Collections.min(runs, Comparator.comparing(run -> run.walk().best(), Candidate.BEST_FIRST));
    }

    private static List<BudgetedWalk> newRuns(Plan plan, Problem problem, Workers workers) {
        Arguments arguments = problem.arguments();
        Optional<Double> seconds = arguments.find(SearchSettings.SECONDS);
        int count = seconds.isPresent()
                ? arguments.find(plan.runs()).orElse(workers.threads())
                : problem.setting(plan.runs(), USUAL_RUNS, 1);
        long steps = arguments
                .find(SearchSettings.STEPS)
                .map(Long::valueOf)
                .orElse(seconds.isPresent() ? Long.MAX_VALUE : plan.steps());
        int turns = (count - 1) / workers.threads() + 1;
        double secondsEach = seconds.orElse(Double.POSITIVE_INFINITY) / turns;
        SplittableRandom seeds = new SplittableRandom(arguments.get(Shared.SEED));
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(count).toList();
        boolean timed = arguments.get(SearchSettings.TRACE_TIME);
        return workers.map(
                count, run -> new BudgetedWalk(plan.newWalk().apply(randoms.get(run)), steps, secondsEach, timed));
    }

    private static Trace trace(Plan plan, BudgetedWalk run, Arguments arguments) {
        List<String> columns = new ArrayList<>(List.of("step", "best"));
        List<Trace.Panel> panels = new ArrayList<>(plan.panels());
        columns.addAll(plan.columns());
        if (arguments.get(SearchSettings.TRACE_TIME)) {
            columns.add("seconds");
            panels.add(Trace.Panel.linear("Time", "seconds"));
        }
        return new Trace(columns, run.rows(), panels);
    }

    /** Scores both ends in full, so that the promise of no loss does not rest on a long chain of differences. */
    private static Refinement conclude(Problem problem, String name, Draft start, Draft best, Trace trace) {
        Objective objective = problem.objective();
        Candidate before = objective.score(start);
        // Some published objectives pay for empty columns; those stay.
        Candidate found = objective.score(best.withoutEmptyColumns()).orBetter(objective.score(best));
        Candidate after = before.orBetter(found);
        return new Refinement(
                start.toAlignment(problem.sequences()),
                after.draft().toAlignment(problem.sequences()),
                name,
                before.score(),
                after.score(),
                trace);
    }
}
