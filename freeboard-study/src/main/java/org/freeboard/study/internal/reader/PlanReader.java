package org.freeboard.study.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.freeboard.decision.Measurement;
import org.freeboard.model.Failure;
import org.freeboard.study.internal.definition.PlanRequest;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads one plan under {@code sampling_plan}. */
final class PlanReader {
    static final List<String> KEYS = List.of("output", "budget", "measurements");

    private static final int MOST_MEASUREMENTS = 2000;

    private PlanReader() {}

    static Optional<PlanRequest> read(YamlNode node, NameResolver known) {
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
        Optional<Double> budget =
                map.get("budget").filter(value -> !value.isInfinity(1)).flatMap(YamlNode::number);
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
        return output.map(name -> new PlanRequest(
                name, List.copyOf(measurements), budget.map(OptionalDouble::of).orElse(OptionalDouble.empty())));
    }
}
