package org.freeboard.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.decision.RiskCurve.Crossing;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Settings;

/** One run of {@link Allowable}. */
final class AllowableSearch {
    /** The share of the range by which an impossible end, such as a lognormal's mean of 0, is moved inwards. */
    private static final double NUDGE = 1e-6;

    /** Correction stops at a risk that meets the target and is within this share of its interval from it. */
    private static final double CLOSE = 0.5;

    /** A first-order value stands if its interval holds the target and its risk is within this share of it. */
    private static final double CONFIRMED = 0.015;

    /** An answer whose risk is less certain than this share of itself gets a warning. */
    private static final double ROUGH = 0.2;

    private static final int MOST_REFINED = 4;

    private final Allowable question;
    private final Settings settings;
    private final RiskEvaluator evaluator;
    private final RiskCurve curve;
    private final List<Double> grid = new ArrayList<>();
    private final SortedMap<Double, Double> firstOrder = new TreeMap<>();
    private final AllowableValue.Builder result = new AllowableValue.Builder();

    AllowableSearch(Allowable question, Settings settings) {
        this.question = question;
        this.settings = settings;
        evaluator = new RiskEvaluator(question, settings);
        curve = new RiskCurve(evaluator);
    }

    AllowableValue answer() {
        if (settings.maxEvaluations().orElse(Long.MAX_VALUE) < evaluator.leastBudget()) {
            result.warnings.add(AllowableWarning.TOO_FEW_RUNS_FOR_ALLOWABLE.with(evaluator.leastBudget()));
        } else if (scan()) {
            curve.settle();
            result.monotonic = !(curve.moves(1) && curve.moves(-1));
            List<Crossing> crossings = curve.crossings();
            if (crossings.isEmpty()) {
                withoutCrossing();
            } else {
                withCrossings(crossings);
            }
            evaluator.surrogateExplanation().ifPresent(sentence -> result.explanation = sentence);
            result.best = curve.extreme(-1).point();
            warnIfNotMonotonic(result.best);
            result.curve = curve.readings().stream().map(SampledRisk::point).toList();
        }
        result.evaluations = evaluator.used();
        return result.build();
    }

    /** Traces both curves over an even grid, and returns whether there is a curve to speak of. */
    private boolean scan() {
        double width = question.high - question.low;
        double low = evaluator.accepts(question.low) ? question.low : question.low + NUDGE * width;
        double high = evaluator.accepts(question.high) ? question.high : question.high - NUDGE * width;
        int steps = evaluator.isCheap() && settings.maxEvaluations().isEmpty() ? 20 : 10;
        evaluator.prepare(low, high);
        List<String> missing = new ArrayList<>();
        List<Diagnostic> why = List.of();
        for (int k = 0; k <= steps; k++) {
            double value = k == 0 ? low : k == steps ? high : question.low + width * k / steps;
            if (curve.read(value, false).isEmpty()) {
                missing.add(number(value));
                why = evaluator.obstacle();
                continue;
            }
            grid.add(value);
            double risk = evaluator.firstOrder(value);
            if (!Double.isNaN(risk)) {
                result.firstOrderCurve.put(value, risk);
                firstOrder.put(value, excess(risk));
            }
        }
        if (!missing.isEmpty()) {
            result.warnings.add(AllowableWarning.RANGE_PARTLY_UNKNOWN.with(missing, why));
        }
        return grid.size() >= 2;
    }

    private double excess(double risk) {
        return SampledRisk.probit(risk) - SampledRisk.probit(question.target);
    }

    private void withoutCrossing() {
        boolean safe = curve.readings().get(0).isSafe();
        SampledRisk nearest = curve.extreme(safe ? 1 : -1);
        Object[] found = {question.low, question.high, question.target, risk(nearest.point()), nearest.value()};
        if (safe) {
            result.answer = nearest.point();
            result.safeSide = SafeSide.EVERYWHERE;
            result.safeRanges.add(new Interval(grid.get(0), grid.get(grid.size() - 1)));
            result.warnings.add(AllowableWarning.WHOLE_RANGE_SAFE.with(found));
        } else {
            result.warnings.add(AllowableWarning.NO_VALUE_SAFE.with(found));
        }
        if (!curve.moves(1) && !curve.moves(-1) && !nearest.isSaturated()) {
            result.warnings.add(AllowableWarning.RISK_HARDLY_CHANGES.with());
        } else if (nearest.reaches(1)) {
            result.warnings.add(AllowableWarning.RISK_NEAR_TARGET.with());
        }
        result.warnings.addAll(nearest.warnings());
        if (result.monotonic && (curve.moves(1) || curve.moves(-1))) {
            deterministic(curve.moves(1), nearest.value());
        }
    }

    private void withCrossings(List<Crossing> all) {
        List<Crossing> crossings = all;
        if (result.monotonic && all.size() > 1) {
            // Sampling error makes a flat curve cross several times. The crossing nearest the safe end is the cautious
            // one.
            crossings = List.of(all.get(all.get(0).rises() || !curve.moves(-1) ? firstRising(all) : all.size() - 1));
        }
        Crossing chosen = crossings.get(firstRising(crossings));
        Optional<SampledRisk> answer = solve(chosen);
        if (answer.isEmpty()) {
            result.warnings.add(
                    AllowableWarning.VALUE_UNCONFIRMED.with(chosen.safe().value(), evaluator.obstacle()));
            return;
        }
        result.answer = answer.get().point();
        result.safeSide = chosen.rises() ? SafeSide.BELOW : SafeSide.ABOVE;
        double start = grid.get(0);
        for (int k = 0; k < crossings.size(); k++) {
            Crossing crossing = crossings.get(k);
            Optional<SampledRisk> edge =
                    crossing.equals(chosen) ? answer : k < MOST_REFINED ? correct(crossing) : Optional.empty();
            double value = edge.orElse(crossing.safe()).value();
            if (crossing.rises()) {
                result.safeRanges.add(new Interval(start, value));
            } else if (k == crossings.size() - 1) {
                result.safeRanges.add(new Interval(value, grid.get(grid.size() - 1)));
            }
            start = value;
        }
        deterministic(chosen.rises(), answer.get().value());
    }

    private static int firstRising(List<Crossing> crossings) {
        return crossings.size() == 1 || crossings.get(0).rises() ? 0 : 1;
    }

    /** Tests the first-order value by sampling, and corrects it if need be. */
    private Optional<SampledRisk> solve(Crossing crossing) {
        double proposed = Roots.nearest(
                firstOrder,
                value -> excess(evaluator.firstOrder(value)),
                crossing.rises(),
                crossing.middle(),
                evaluator.isCheap() ? 1e-7 : 1e-3);
        result.firstOrderValue = proposed;
        boolean inside = crossing.left().value() <= proposed
                && proposed <= crossing.right().value();
        Optional<SampledRisk> test = Double.isNaN(proposed) ? Optional.empty() : curve.read(proposed, inside);
        boolean confirmed = inside && test.filter(this::confirms).isPresent();
        Optional<SampledRisk> answer =
                confirmed ? test : correct(inside && test.isPresent() ? narrow(crossing, test.get()) : crossing);
        if (confirmed) {
            result.explanation = "A first-order estimate gave the value, and sampling agrees.";
        } else if (test.isPresent()) {
            result.explanation = "Sampling found the value, starting from a first-order estimate.";
        } else {
            result.explanation = "Sampling alone found the value.";
        }
        answer.ifPresent(this::judge);
        return answer;
    }

    private boolean confirms(SampledRisk test) {
        double tail = Math.min(question.target, 1 - question.target);
        return isClose(test) || (test.reaches(1) && Math.abs(test.probability() - question.target) < CONFIRMED * tail);
    }

    private static boolean isClose(SampledRisk reading) {
        return reading.fine() && reading.isSafe() && !reading.isSaturated() && reading.reaches(CLOSE);
    }

    private void judge(SampledRisk answer) {
        result.warnings.addAll(answer.warnings());
        if (answer.isSaturated() || !answer.reaches(2)) {
            result.warnings.add(AllowableWarning.TARGET_NOT_REACHED.with());
            return;
        }
        result.interval = curve.interval(answer);
        double reach = (answer.interval().high() - answer.interval().low()) / 2;
        if (answer.warnings().isEmpty() && reach > ROUGH * Math.min(question.target, 1 - question.target)) {
            result.warnings.add(AllowableWarning.VALUE_ROUGHLY_CONFIRMED.with());
        }
    }

    private static Crossing narrow(Crossing crossing, SampledRisk inside) {
        return inside.isSafe() == crossing.rises()
                ? new Crossing(inside, crossing.right())
                : new Crossing(crossing.left(), inside);
    }

    /** Closes in on the target by the Illinois method on fine readings, and falls back on the safe side. */
    private Optional<SampledRisk> correct(Crossing start) {
        Crossing crossing = start;
        double leftWeight = 1;
        double rightWeight = 1;
        int lastMoved = 0;
        for (int step = 0; step < (evaluator.isCheap() ? 30 : 12) && evaluator.affordsFine(); step++) {
            SampledRisk left = crossing.left();
            SampledRisk right = crossing.right();
            if (isClose(crossing.safe())) {
                break;
            }
            // Aiming a little below the target lands on its safe side.
            double aim = Math.max(crossing.safe().excess() / 2, -CLOSE / 2 * Math.min(left.error(), right.error()));
            double pullLeft = leftWeight * (left.excess() - aim);
            double pullRight = rightWeight * (right.excess() - aim);
            double share = left.isSaturated() || right.isSaturated() ? 0.5 : pullLeft / (pullLeft - pullRight);
            Optional<SampledRisk> next = curve.read(left.value() + share * (right.value() - left.value()), true);
            if (next.isEmpty()) {
                break;
            }
            crossing = narrow(crossing, next.get());
            int moved = next.get().isSafe() == crossing.rises() ? -1 : 1;
            leftWeight = moved > 0 && lastMoved > 0 ? leftWeight / 2 : 1;
            rightWeight = moved < 0 && lastMoved < 0 ? rightWeight / 2 : 1;
            lastMoved = moved;
        }
        return curve.read(crossing.safe().value(), true).filter(SampledRisk::isSafe);
    }

    /** Finds where the model at the means just fails, looking beyond the range if need be. */
    private void deterministic(boolean rising, double near) {
        DoubleUnaryOperator excess = evaluator::deterministicExcess;
        SortedMap<Double, Double> table = new TreeMap<>();
        grid.forEach(value -> table.put(value, excess.applyAsDouble(value)));
        double value = Roots.nearest(table, excess, rising, near, 0);
        boolean upwards = (table.getOrDefault(table.lastKey(), Double.NaN) <= 0) == rising;
        for (double widths = 0.125; Double.isNaN(value) && widths <= 8; widths *= 2) {
            double beyond = widths * (question.high - question.low);
            double outside = upwards ? question.high + beyond : question.low - beyond;
            // A load that is never negative in the range has no meaning below zero.
            outside = question.low >= 0 ? Math.max(0, outside) : outside;
            table.put(outside, excess.applyAsDouble(outside));
            value = Roots.nearest(table, excess, rising, near, 0);
        }
        result.deterministicValue = value;
        if (!Double.isNaN(value)) {
            result.deterministicRisk =
                    evaluator.rough(value).map(SampledRisk::point).orElse(null);
        }
    }

    private void warnIfNotMonotonic(RiskPoint best) {
        if (result.monotonic) {
            return;
        }
        List<String> ranges = result.safeRanges.stream()
                .map(range -> "from " + number(range.low()) + " to " + number(range.high()))
                .toList();
        result.warnings.add(AllowableWarning.RISK_NOT_MONOTONIC.with(
                risk(best), best.value(), ranges.isEmpty() ? "" : " The target is met " + Wording.list(ranges) + "."));
    }

    private static String risk(RiskPoint point) {
        return point.probability() == 0
                ? "below " + Wording.number(point.interval().high())
                : Wording.number(point.probability());
    }

    private static String number(double value) {
        return Wording.number(value, 4);
    }
}
