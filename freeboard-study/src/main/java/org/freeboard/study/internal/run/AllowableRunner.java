package org.freeboard.study.internal.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.freeboard.decision.Allowable;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.GoverningLimit;
import org.freeboard.decision.RiskPoint;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.reliability.Auto;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.definition.AllowableRequest.Criterion;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.definition.Varied;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.permit.AtLimit;
import org.freeboard.study.internal.permit.PermitWriter;

/** Searches for the value at which each standard's risk meets the target, and finds the one that governs. */
final class AllowableRunner {
    private final AllowableRequest request;
    private final RunContext context;
    private final Map<String, Double> present;

    private AllowableRunner(AllowableRequest request, RunContext context) {
        this.request = request;
        this.context = context;
        // Found only now, because calibration moves the means that a cut starts from.
        present = Varied.present(context.study(), request.conditions(), request.names(), request.cut());
    }

    static Allowed run(AllowableRequest request, RunContext context) {
        return new AllowableRunner(request, context).run();
    }

    private Allowed run() {
        Map<String, AllowableValue> own = new LinkedHashMap<>();
        request.standards().forEach(standard -> own.put(standard.failure().name(), search(standard)));
        GoverningLimit limit = GoverningLimit.of(own);
        Optional<Double> value = limit.value().answer().map(RiskPoint::value);
        Variant found = value.map(at -> request.variant(present, at)).orElse(request.conditions());
        RecordRunner.CarriedValue carried = RecordRunner.value(context, request, present, limit);

        Map<String, Double> values = new LinkedHashMap<>();
        own.forEach((name, each) ->
                values.put(name, each.answer().map(RiskPoint::value).orElse(Double.NaN)));
        String governing = limit.governing().orElse("");
        values.put(governing, value.orElse(Double.NaN));
        PermitWriter writer = new PermitWriter(context.study(), request, present);
        double adopted = Allowed.adopted(limit, carried);
        Optional<Variant> shown = Optional.of(adopted)
                .filter(Double::isFinite)
                .or(() -> limit.value().best().map(RiskPoint::value))
                .map(at -> request.variant(present, at));
        return new Allowed(
                request,
                present,
                request.standards().stream()
                        .map(standard -> pose(found, standard).failures().get(0))
                        .toList(),
                moving(),
                limit,
                carried,
                value.map(writer::levels).orElse(List.of()),
                Double.isNaN(adopted) ? List.of() : writer.levels(adopted),
                writer.write(limit, governing, values),
                writer.write(limit, carried.governing(), carried.adopted()),
                writer.warnings(),
                shown.map(variant -> describe(variant, carried.value().isPresent() ? carried.governing() : governing))
                        .orElse(AtLimit.NONE));
    }

    private Set<String> moving() {
        Interval range = request.range();
        return request.standards().stream()
                .filter(standard -> DoubleStream.of(1, 2)
                                .mapToObj(third -> request.variant(
                                        present, range.low() + third * (range.high() - range.low()) / 3))
                                .map(variant -> new InputErrors()
                                        .attempt(() -> pose(variant, standard)
                                                .failures()
                                                .get(0)
                                                .threshold()))
                                .distinct()
                                .count()
                        > 1)
                .map(standard -> standard.failure().name())
                .collect(Collectors.toUnmodifiableSet());
    }

    private AtLimit describe(Variant variant, String governing) {
        List<Problem> problems = request.standards().stream()
                .sorted(Comparator.comparing(
                        standard -> !standard.failure().name().equals(governing)))
                .map(standard -> pose(variant, standard))
                .toList();
        return AtLimit.of(
                context.study(),
                variant,
                problems.get(0),
                problems.stream().map(problem -> problem.failures().get(0)).toList(),
                request.target(),
                context.settings(Variant.NONE)
                        .withRunner(Runner.threads(context.options().threads())));
    }

    private Problem pose(Variant variant, Criterion standard) {
        Problem problem = context.pose(variant, standard.failure()).problem();
        return problem.withFailures(List.of(problem.failures().get(standard.point())));
    }

    private AllowableValue search(Criterion standard) {
        // Each value's problem has a runner of its own, and the search runs a problem as soon as it has asked for it.
        AtomicReference<Runner> runner = new AtomicReference<>();
        DoubleFunction<Problem> problems = value -> {
            Variant variant = request.variant(present, value);
            runner.set(
                    context.settings(variant.withDesignLife(standard.failure().designLife()))
                            .runner());
            return pose(variant, standard);
        };
        Settings settings = context.settings(Variant.NONE)
                .withRunner((problem, task, blocks, sink) ->
                        Objects.requireNonNull(runner.get()).run(problem, task, blocks, sink));
        Interval range = request.range();
        if (request.isDeterministic()) {
            return Allowable.deterministic(problems, range.low(), range.high()).solve(settings);
        }
        Allowable search = Allowable.of(problems, range.low(), range.high(), request.target());
        return (standard.failure().designLife() > 0 ? search.withRareMethod(Auto.of()) : search).solve(settings);
    }
}
