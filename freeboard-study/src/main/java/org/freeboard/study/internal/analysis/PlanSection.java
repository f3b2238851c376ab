package org.freeboard.study.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.freeboard.decision.Measurement;
import org.freeboard.decision.SamplingPlan;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.study.internal.definition.RunContext;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** One plan under {@code sampling_plan}. */
record PlanSection(String output, List<Measurement> measurements, OptionalDouble budget) {
    static final List<String> KEYS = List.of("output", "budget", "measurements");

    private static final int MOST_MEASUREMENTS = 2000;

    static Optional<PlanSection> read(YamlNode node, NameResolver known) {
        int before = node.errors().count();
        YamlMap map = node.map(KEYS);
        Optional<String> output = map.has("output")
                ? map.get("output").flatMap(known::output)
                : known.problem()
                        .flatMap(problem -> Stream.concat(
                                        problem.failures().stream().map(Failure::output), problem.outputs().stream())
                                .findFirst());
        if (output.isEmpty() && !map.has("output") && known.study().isPresent()) {
            node.error("the study has no output to plan for", "Add one under 'outputs'.");
        }
        Optional<Double> budget = map.number("budget");
        if (budget.orElse(0.0) < 0) {
            map.get("budget").orElseThrow().error("the budget is negative", "Give it in the unit of the costs.");
        }
        List<YamlNode> entries = map.entries("measurements");
        if (budget.isPresent() && entries.isEmpty() && node.errors().count() == before) {
            node.error(
                    "the plan has a budget but no measurements to spend it on",
                    "List them under 'measurements', or remove the budget.");
        }
        List<Measurement> measurements = new ArrayList<>();
        for (YamlNode entry : entries) {
            measurements.addAll(MeasurementReader.read(entry, known));
            Limits.require(entry.location(), measurements.size(), MOST_MEASUREMENTS, "measurements");
        }
        if (!entries.isEmpty()
                && measurements.isEmpty()
                && known.study().isPresent()
                && node.errors().count() == before) {
            node.error(
                    "no measurement would leave less uncertainty than there is now", "Check their cv, sd or factor.");
        }
        return output.map(name -> new PlanSection(
                name, measurements, budget.map(OptionalDouble::of).orElse(OptionalDouble.empty())));
    }

    Findings.Planned run(RunContext context) {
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
                plan.withBudget(budget.orElse(Double.POSITIVE_INFINITY))
                        .analyze(own.isEmpty() ? problem : problem.withFailures(own), settings),
                budget,
                measurements.isEmpty());
    }
}
