package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.GoverningLimit;
import org.freeboard.decision.RiskPoint;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.definition.AllowableRequest.Criterion;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.fitted.CarryWarning;
import org.freeboard.study.internal.fitted.PlausibleRisks;
import org.freeboard.study.internal.fitted.RecordCarrier;
import org.freeboard.study.internal.fitted.RecordSearch;
import org.freeboard.study.internal.fitted.RecordedValue;

/** Carries what the gauge records leave unknown into a study's risks and allowable values. */
public final class RecordRunner {
    /** The nominal seconds for one failure's risks, and for each value that an allowable search tries. */
    private static final double SECONDS = 2;

    private static final double SECONDS_A_VALUE = 0.5;

    /**
     * One failure at one threshold under every plausible fit.
     *
     * @param risks nothing if the warnings say why there are none
     */
    public record Carried(Failure failure, Optional<PlausibleRisks> risks, List<Diagnostic> warnings) {
        public boolean isOf(Failure other) {
            return failure.name().equals(other.name()) && failure.threshold() == other.threshold();
        }
    }

    /**
     * An allowable value under every plausible fit, or the reasons why there is none.
     *
     * @param governing the standard whose adopted value is the strictest, or an empty string
     * @param adopted each standard's {@link RecordedValue#adopted} value
     */
    public record CarriedValue(
            Optional<RecordedValue> value, String governing, Map<String, Double> adopted, List<Diagnostic> warnings) {
        static CarriedValue none(List<Diagnostic> warnings) {
            return new CarriedValue(Optional.empty(), "", Map.of(), warnings);
        }
    }

    private RecordRunner() {}

    /** Returns an entry for each failure and threshold of a variant that a fitted variable matters to. */
    static List<Carried> risks(RunContext context, Variant variant, List<Answer> answers) {
        if (!RecordCarrier.isNeeded(context.study())) {
            return List.of();
        }
        List<Carried> found = new ArrayList<>();
        for (FailureEntry entry : context.study().equations().failures()) {
            RunContext.Posed posed = context.pose(variant, entry);
            for (Failure failure : posed.problem().failures()) {
                RecordCarrier carrier =
                        new RecordCarrier(context.study(), context.options().threads(), SECONDS / entry.size());
                Optional<PlausibleRisks> risks = carrier.first(
                                alone(posed.problem(), failure), posed.settings(), narrowest(answers, failure))
                        .filter(PlausibleRisks::differ);
                if (risks.isPresent() || !carrier.warnings().isEmpty()) {
                    found.add(new Carried(failure, risks, carrier.warnings()));
                }
            }
        }
        return found;
    }

    private static Problem alone(Problem problem, Failure failure) {
        return problem.withFailures(List.of(failure))
                .withProfile(
                        List.of(),
                        problem.profileFailures().stream()
                                .filter(place -> place.name().equals(failure.name()))
                                .toList());
    }

    private static Optional<Interval> narrowest(List<Answer> answers, Failure failure) {
        return answers.stream()
                .flatMap(answer -> answer.risks().stream())
                .filter(risk -> risk.failure().name().equals(failure.name())
                        && risk.failure().threshold() == failure.threshold())
                .sorted(Comparator.comparing(Risk::status)
                        .thenComparingDouble(risk -> risk.interval()
                                .map(range -> range.high() - range.low())
                                .orElse(1.0)))
                .flatMap(risk -> risk.interval().stream())
                .findFirst();
    }

    /** Carries the records into each standard's value, and takes the strictest of each figure. */
    static CarriedValue value(
            RunContext context, AllowableRequest request, Map<String, Double> present, GoverningLimit limit) {
        if (!RecordCarrier.isNeeded(context.study()) || limit.governing().isEmpty()) {
            return CarriedValue.none(List.of());
        } else if (!limit.value().isMonotonic()) {
            return CarriedValue.none(List.of(CarryWarning.RECORD_NOT_MONOTONIC.with()));
        }
        Set<Diagnostic> warnings = new LinkedHashSet<>();
        Map<String, RecordedValue> each = new LinkedHashMap<>();
        boolean carried = false;
        for (Criterion standard : request.standards()) {
            AllowableValue fitted = Objects.requireNonNull(
                    limit.standards().get(standard.failure().name()));
            Optional<RiskPoint> start = fitted.answer().or(fitted::best);
            if (start.isEmpty()) {
                return CarriedValue.none(List.of());
            }
            RecordSearch search = search(context, request, present, standard);
            Optional<RecordedValue> value =
                    search.solve(start.get(), request.assurance().orElse(Double.NaN));
            warnings.addAll(search.warnings());
            if (value.isEmpty()
                    && (!search.warnings().isEmpty() || fitted.answer().isEmpty())) {
                return CarriedValue.none(List.copyOf(warnings));
            }
            carried |= value.isPresent();
            value.or(() -> Optional.of(fitted)
                            .filter(AllowableValue::isLimit)
                            .map(own ->
                                    RecordedValue.exact(own, request.assurance().orElse(Double.NaN))))
                    .filter(found -> request.standards().size() == 1
                            || !Double.isNaN(found.adopted())
                            || !search.warnings().isEmpty())
                    .ifPresent(found -> each.put(standard.failure().name(), found));
        }
        if (!carried || each.isEmpty()) {
            return CarriedValue.none(
                    carried || request.assurance().isEmpty()
                            ? List.of()
                            : List.of(CarryWarning.ASSURANCE_UNUSED.with()));
        }
        return strictest(each, limit.governing().get(), List.copyOf(warnings));
    }

    private static CarriedValue strictest(
            Map<String, RecordedValue> each, String fittedGoverning, List<Diagnostic> warnings) {
        boolean below = each.getOrDefault(
                        fittedGoverning, each.values().iterator().next())
                .safeBelow();
        Map<String, Double> adopted = new LinkedHashMap<>();
        each.forEach((name, own) -> {
            if (own.safeBelow() == below) {
                adopted.put(name, own.adopted());
            }
        });
        RecordedValue all = each.values().stream()
                .filter(own -> own.safeBelow() == below)
                .reduce(RecordedValue::and)
                .orElseThrow();
        if (each.values().stream()
                .anyMatch(own -> own.safeBelow() != below
                        && !(below ? own.adopted() <= all.adopted() : own.adopted() >= all.adopted()))) {
            return CarriedValue.none(List.of(CarryWarning.RECORD_STANDARDS_CONFLICT.with()));
        }
        String governing = adopted.keySet().stream()
                .filter(name -> Objects.equals(adopted.get(name), all.adopted()))
                .findFirst()
                .orElseThrow();
        return new CarriedValue(Optional.of(all), governing, adopted, warnings);
    }

    private static RecordSearch search(
            RunContext context, AllowableRequest request, Map<String, Double> present, Criterion standard) {
        return new RecordSearch(
                new RecordCarrier(context.study(), context.options().threads(), SECONDS_A_VALUE),
                tried -> {
                    RunContext.Posed posed = context.pose(request.variant(present, tried), standard.failure());
                    return Map.entry(
                            alone(posed.problem(), posed.problem().failures().get(standard.point())), posed.settings());
                },
                request.range(),
                request.target());
    }
}
