package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.freeboard.decision.KeySources;
import org.freeboard.decision.KeyVariables;
import org.freeboard.decision.Measurement;
import org.freeboard.decision.SamplingPlan;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.sensitivity.Ranking;
import org.freeboard.sensitivity.Sensitivity;
import org.freeboard.study.internal.definition.Analyses;
import org.freeboard.study.internal.definition.KeySourceRequest;
import org.freeboard.study.internal.definition.PlanRequest;
import org.freeboard.study.internal.definition.Variant;

/** Runs a study's sensitivity measures and decisions, in the order of {@link Analyses}. */
final class AnalysesRunner {
    private final RunContext context;

    AnalysesRunner(RunContext context) {
        this.context = context;
    }

    /** Runs them all, given each method's answers to the study as it is written. */
    Findings run(Analyses analyses, List<Answer> asWritten) {
        List<RecordRunner.Carried> carried = RecordRunner.risks(context, Variant.NONE, asWritten);
        List<Ranking> rankings = sensitivity(analyses.sensitivity());
        List<Findings.Scenario> scenarios = context.study().inputs().variables().isEmpty()
                ? List.of()
                : scenarios(analyses.scenarios(), asWritten, carried);
        List<Findings.Keys> keys = analyses.keySources().map(this::keySources).orElse(List.of());
        return new Findings(
                rankings,
                scenarios,
                keys,
                keys.isEmpty()
                        ? Optional.empty()
                        : KeyProfile.of(
                                keys.stream().map(Findings.Keys::keys).toList(),
                                context.problem(Variant.NONE),
                                context.settings(Variant.NONE)),
                analyses.plans().stream().map(this::plan).toList(),
                analyses.allowable().stream()
                        .map(request -> AllowableRunner.run(request, context))
                        .toList(),
                carried);
    }

    private List<Ranking> sensitivity(List<Sensitivity> measures) {
        if (measures.isEmpty()) {
            return List.of();
        }
        List<Sensitivity> chosen = measures.stream()
                .map(asked -> Analyses.hasSamples(asked.measure())
                        ? samples().map(asked::withSamples).orElse(asked)
                        : asked)
                .toList();
        return Sensitivity.analyze(chosen, context.study().problem(Variant.NONE), context.settings(Variant.NONE));
    }

    /** Returns the run's number of samples, raised to the least that a ranking can use. */
    private Optional<Long> samples() {
        OptionalLong samples = context.options().samples();
        return samples.isPresent()
                ? Optional.of(Math.max(Sensitivity.LEAST_SAMPLES, samples.getAsLong()))
                : Optional.empty();
    }

    private List<Findings.Scenario> scenarios(
            Map<String, Variant> scenarios, List<Answer> asWritten, List<RecordRunner.Carried> carried) {
        List<Findings.Scenario> found = new ArrayList<>();
        scenarios.forEach((name, variant) -> {
            boolean unchanged = variant.equals(Variant.NONE);
            List<Answer> answers = unchanged ? asWritten : context.answers(variant);
            found.add(new Findings.Scenario(
                    name, variant, answers, unchanged ? carried : RecordRunner.risks(context, variant, answers)));
        });
        return List.copyOf(found);
    }

    private List<Findings.Keys> keySources(KeySourceRequest request) {
        Problem problem = context.study().problem(Variant.NONE).withOutputs(request.outputs());
        KeySources procedure = samples().map(request.procedure()::withSamples).orElse(request.procedure());
        return procedure.analyze(problem, context.settings(Variant.NONE)).stream()
                .map(keys -> new Findings.Keys(keys, tolerance(request, keys)))
                .toList();
    }

    private static OptionalDouble tolerance(KeySourceRequest request, KeyVariables keys) {
        KeySourceRequest.Tolerance tolerance = request.tolerances().get(keys.output());
        return tolerance == null || keys.mean().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(tolerance.at(keys.mean().getAsDouble()));
    }

    private Findings.Planned plan(PlanRequest request) {
        String output = request.output();
        List<Measurement> measurements = request.measurements();
        Problem problem = context.study().problem(Variant.NONE);
        List<Failure> own = problem.failures().stream()
                .filter(failure -> failure.output().equals(output))
                .toList();
        SamplingPlan plan =
                measurements.isEmpty() ? SamplingPlan.halving(output) : SamplingPlan.of(output, measurements);
        // The plan makes problems that are no variant of the study, which only this machine's threads can run.
        Settings settings = context.settings(Variant.NONE)
                .withRunner(Runner.threads(context.options().threads()));
        return new Findings.Planned(
                plan.withBudget(request.budget().orElse(Double.POSITIVE_INFINITY))
                        .analyze(own.isEmpty() ? problem : problem.withFailures(own), settings),
                request.budget(),
                measurements.isEmpty());
    }
}
