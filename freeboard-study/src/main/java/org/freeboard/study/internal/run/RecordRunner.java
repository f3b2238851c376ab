package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.RiskPoint;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.AllowableRequest;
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

    /** An allowable value under every plausible fit, or the reasons why there is none. */
    public record CarriedValue(Optional<RecordedValue> value, List<Diagnostic> warnings) {}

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

    static CarriedValue value(RunContext context, AllowableRequest request, AllowableValue fitted) {
        Optional<RiskPoint> start = fitted.answer().or(fitted::best);
        Optional<RecordedValue> value = Optional.empty();
        List<Diagnostic> warnings = new ArrayList<>();
        if (RecordCarrier.isNeeded(context.study()) && !fitted.isMonotonic()) {
            warnings.add(CarryWarning.RECORD_NOT_MONOTONIC.with());
        } else if (RecordCarrier.isNeeded(context.study()) && start.isPresent()) {
            RecordSearch search = new RecordSearch(
                    new RecordCarrier(context.study(), context.options().threads(), SECONDS_A_VALUE),
                    tried -> {
                        if (request.cut() && tried > 1) {
                            throw new IllegalArgumentException("a cut cannot be more than 1");
                        }
                        RunContext.Posed posed = context.pose(
                                AllowableRequest.variant(request.present(), request.cut(), tried), request.failure());
                        return Map.entry(
                                alone(
                                        posed.problem(),
                                        posed.problem().failures().get(request.point())),
                                posed.settings());
                    },
                    request.range(),
                    request.target());
            value = search.solve(start.get(), request.assurance().orElse(Double.NaN));
            warnings.addAll(search.warnings());
        }
        if (value.isEmpty()
                && warnings.isEmpty()
                && start.isPresent()
                && request.assurance().isPresent()) {
            warnings.add(CarryWarning.ASSURANCE_UNUSED.with());
        }
        return new CarriedValue(value, warnings);
    }
}
