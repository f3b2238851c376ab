package org.freeboard.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Budgets;
import org.freeboard.sensitivity.internal.RandomRuns;

/** Finds where the model just fails with every variable at its mean, so that the risk at any value is 0 or 1. */
final class DeterministicSearch {
    /** The steps of the trace over the range, for a quick model and for a slow program. */
    private static final int STEPS = 40;

    private static final int COSTLY_STEPS = 10;

    /** The share of the range by which an impossible end is moved inwards. */
    private static final double NUDGE = 1e-6;

    /** Halving ends at this share of the value, which is beyond the digits of any limit. */
    private static final double ACCURACY = 1e-10;

    private static final double COSTLY_ACCURACY = 1e-4;
    private static final int MOST_HALVINGS = 60;

    private final Allowable question;
    private final Settings settings;
    private final AllowableValue.Builder result = new AllowableValue.Builder();

    /** How far the output is into failure, by value. */
    private final NavigableMap<Double, Double> excess = new TreeMap<>();

    private final List<String> missing = new ArrayList<>();
    private List<Diagnostic> obstacle = List.of();
    private boolean costly;

    DeterministicSearch(Allowable question, Settings settings) {
        this.question = question;
        this.settings = settings;
    }

    AllowableValue answer() {
        trace();
        if (!missing.isEmpty()) {
            result.warnings.add(AllowableWarning.RANGE_PARTLY_UNKNOWN.with(missing, obstacle));
        }
        if (excess.size() >= 2) {
            List<Double> traced = List.copyOf(excess.keySet());
            findSafeRanges(traced);
            conclude(traced.get(0), traced.get(traced.size() - 1));
            result.best = point(extreme(-1));
            result.curve = Stream.concat(
                            traced.stream(),
                            result.safeRanges.stream().flatMap(range -> Stream.of(range.low(), range.high())))
                    .distinct()
                    .sorted()
                    .map(this::point)
                    .toList();
        }
        return result.build();
    }

    private void trace() {
        double width = question.high - question.low;
        for (double end : new double[] {question.low, question.high}) {
            if (!run(end) && !run(end + (end == question.low ? NUDGE : -NUDGE) * width)) {
                missing.add(Wording.number(end, 4));
            }
        }
        int steps = costly || settings.maxEvaluations().isPresent() ? COSTLY_STEPS : STEPS;
        for (int k = 1; k < steps; k++) {
            double value = question.low + width * k / steps;
            if (!run(value)) {
                missing.add(Wording.number(value, 4));
            }
        }
    }

    private void findSafeRanges(List<Double> traced) {
        double start = traced.get(0);
        for (int k = 1; k < traced.size(); k++) {
            double left = traced.get(k - 1);
            double right = traced.get(k);
            if (isSafe(left) && !isSafe(right)) {
                result.safeRanges.add(new Interval(start, edge(left, right)));
            } else if (!isSafe(left) && isSafe(right)) {
                start = edge(right, left);
            }
        }
        if (isSafe(excess.lastKey())) {
            result.safeRanges.add(new Interval(start, excess.lastKey()));
        }
    }

    /** Halves the gap, which needs no smoothness, and returns its safe end. */
    private double edge(double safeStart, double failedStart) {
        double safe = safeStart;
        double failed = failedStart;
        double accuracy = costly ? COSTLY_ACCURACY : ACCURACY;
        for (int k = 0; k < MOST_HALVINGS && Math.abs(safe - failed) > accuracy * Math.abs(safe); k++) {
            double middle = (safe + failed) / 2;
            if (!run(middle)) {
                result.warnings.add(AllowableWarning.EDGE_UNFOUND.with(safe, failed, obstacle));
                return safe;
            }
            safe = isSafe(middle) ? middle : safe;
            failed = isSafe(middle) ? failed : middle;
        }
        // A limit of exactly 8 would otherwise be 7.9999999999, and be rounded down to 7.99.
        double round = BigDecimal.valueOf((safe + failed) / 2)
                .round(new MathContext(costly ? 3 : 9))
                .doubleValue();
        return (round - safe) * (failed - round) > 0 && run(round) && isSafe(round) ? round : safe;
    }

    private void conclude(double low, double high) {
        if (result.safeRanges.isEmpty()) {
            result.warnings.add(AllowableWarning.NO_VALUE_MEETS.with(question.low, question.high, extreme(-1)));
        } else if (result.safeRanges.get(0).equals(new Interval(low, high))) {
            result.safeSide = SafeSide.EVERYWHERE;
            result.answer = point(extreme(1));
            result.warnings.add(AllowableWarning.EVERY_VALUE_MEETS.with(question.low, question.high));
        } else {
            Interval first = result.safeRanges.get(0);
            result.safeSide = first.high() < high ? SafeSide.BELOW : SafeSide.ABOVE;
            result.deterministicValue = first.high() < high ? first.high() : first.low();
            result.answer = point(result.deterministicValue);
            result.monotonic = result.safeRanges.size() == 1 && (first.low() == low || first.high() == high);
            if (!result.monotonic) {
                result.warnings.add(AllowableWarning.metOnly(result.safeRanges));
            }
        }
        if (excess.values().stream().distinct().count() == 1) {
            result.warnings.add(AllowableWarning.OUTPUT_UNCHANGED.with());
        }
    }

    /** Returns the value that is furthest into failure (1), or from it (-1). */
    private double extreme(int sign) {
        return Collections.max(excess.entrySet(), Comparator.comparingDouble(entry -> sign * entry.getValue()))
                .getKey();
    }

    private boolean isSafe(double value) {
        return excess.getOrDefault(value, Double.NaN) <= 0;
    }

    private RiskPoint point(double value) {
        double risk = isSafe(value) ? 0 : 1;
        return new RiskPoint(value, risk, new Interval(risk, risk));
    }

    /** Runs the model at a value, and returns whether it gave a number. */
    private boolean run(double value) {
        if (result.evaluations >= settings.maxEvaluations().orElse(Long.MAX_VALUE)) {
            obstacle = List.of(AllowableWarning.RUNS_USED_UP.with());
            return false;
        }
        Problem problem;
        try {
            problem = question.problems.apply(value);
        } catch (IllegalArgumentException e) {
            obstacle = List.of(AllowableWarning.IMPOSSIBLE_VALUE.with(String.valueOf(e.getMessage())));
            return false;
        }
        if (problem.failures().isEmpty()) {
            throw new IllegalArgumentException("the problem has no failure");
        }
        costly = Budgets.isCostly(problem);
        Failure failure = problem.failures().get(0);
        double[] means = new double[problem.inputs().size()];
        Arrays.setAll(means, j -> RandomRuns.centre(problem, j));
        Batch batch = new Batch(problem, settings, "allowable");
        double output = batch.run(new double[][] {means}, new int[] {problem.column(failure.output())})[0][0];
        result.evaluations++;
        if (Double.isNaN(output)) {
            Optional<String> why = costly ? Optional.empty() : batch.whyUndefined(means);
            obstacle = List.of(AllowableWarning.IMPOSSIBLE_VALUE.with(why.orElse("the model gave no number")));
            return false;
        }
        excess.put(value, -failure.side().margin(output, failure.threshold()));
        return true;
    }
}
