package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.freeboard.model.Failure;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.reliability.RiskText;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.method.MethodKind;
import org.freeboard.study.internal.method.MethodTable;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.river.RiverOutputs;
import org.freeboard.study.internal.run.Answer;

/** A study's profile results, sorted by quantity or standard, then by method, then by element. */
final class ProfileSeries {
    /** One method's results by element. */
    static final class Series<T> {
        private final String method;
        private final Map<Integer, T> results = new LinkedHashMap<>();

        private Series(String method) {
            this.method = method;
        }

        String method() {
            return method;
        }

        Map<Integer, T> results() {
            return results;
        }

        /** Returns a value for each element of the river, with NaN where there is none. */
        double[] values(int elements, ToDoubleFunction<T> value) {
            double[] values = new double[elements];
            Arrays.fill(values, Double.NaN);
            results.forEach((element, result) -> values[element] = value.applyAsDouble(result));
            return values;
        }

        String label() {
            return RiskText.method(method);
        }

        boolean isFirstOrder() {
            return MethodTable.is(method, MethodKind.MEAN_VALUE);
        }
    }

    /** A failure that is followed along the river. */
    record Standard(Quantity quantity, Failure failure, List<Series<Risk>> series) {}

    final Map<Quantity, List<Series<Moments>>> moments = new LinkedHashMap<>();
    final Map<String, Standard> standards = new LinkedHashMap<>();

    private final RiverBase base;
    private final Map<String, ProfileStatistic> probes = new HashMap<>();

    /** Keeps the risks of the profiled quantities: those of single conditions, or else of the curves. */
    ProfileSeries(RiverBase base, List<Answer> answers, Predicate<String> isCurve) {
        this.base = base;
        for (Answer answer : answers) {
            for (Moments result : answer.profileMoments()) {
                ProfileStatistic probe = probe(result.output());
                put(moments.computeIfAbsent(probe.quantity(), q -> new ArrayList<>()), answer, probe, result);
            }
            for (Risk risk : answer.profileRisks()) {
                Failure failure = risk.failure();
                ProfileStatistic probe = probe(failure.output());
                Standard standard = standards.computeIfAbsent(
                        failure.name(), name -> new Standard(probe.quantity(), failure, new ArrayList<>()));
                put(standard.series(), answer, probe, risk);
            }
        }
        standards.values().removeIf(standard -> !moments.containsKey(standard.quantity()));
        if (!standards.keySet().stream().allMatch(isCurve)) {
            standards.keySet().removeIf(isCurve);
        }
    }

    private ProfileStatistic probe(String output) {
        if (!probes.containsKey(output)) {
            RiverOutputs outputs = base.riverOutputs();
            for (Quantity quantity : Quantity.all(base.river().network())) {
                if (output.contains(quantity.key() + "(")) {
                    outputs.profile(quantity).forEach(probe -> probes.put(probe.name(), probe));
                }
            }
        }
        return Objects.requireNonNull(probes.get(output), output);
    }

    private static <T> void put(List<Series<T>> all, Answer answer, ProfileStatistic probe, T result) {
        if (all.isEmpty()
                || !all.get(all.size() - 1).method().equals(answer.method())
                || all.get(all.size() - 1).results().containsKey(probe.from())) {
            all.add(new Series<>(answer.method()));
        }
        all.get(all.size() - 1).results().put(probe.from(), result);
    }

    /** Returns the series to lead with: one that samples, if there is one. */
    static <T> Series<T> best(List<Series<T>> all) {
        return all.stream().filter(series -> !series.isFirstOrder()).findFirst().orElse(all.get(0));
    }
}
