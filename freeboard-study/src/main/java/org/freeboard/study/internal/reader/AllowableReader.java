package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.fitted.RecordCarrier;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads one question under {@code allowable}. */
final class AllowableReader {
    static final List<String> KEYS =
            List.of("vary", "cut", "between", "failure", "threshold", "probability", "assurance");

    /** The share of the range by which its ends are moved inwards to see whether they are possible. */
    private static final double INSIDE = 1e-6;

    private AllowableReader() {}

    static Optional<AllowableRequest> read(YamlNode node, NameResolver known) {
        int before = node.errors().count();
        YamlMap map = node.map(KEYS);
        boolean cut = map.has("cut");
        if (cut && map.has("vary")) {
            node.error(
                    "both 'vary' and 'cut' are given",
                    "Use 'vary' to find a value, or 'cut' to find a share to remove.");
        }
        Map<String, Double> present = map.require(cut ? "cut" : "vary")
                .map(names -> present(names, cut, known))
                .orElse(Map.of());
        Optional<Interval> range = cut && !map.has("between")
                ? Optional.of(new Interval(0, 1))
                : map.require("between").flatMap(between -> range(between, cut));
        Optional<FailureEntry> failure = failure(map, known);
        int point = failure.map(entry -> point(map, entry)).orElse(0);
        Optional<Double> target = map.require("probability").flatMap(YamlNode::fraction);
        if (target.filter(p -> !(p > 0 && p < 1)).isPresent()) {
            map.get("probability")
                    .orElseThrow()
                    .error("the probability must lie between 0 and 1", "Write a risk of 5 % as 0.05 or 5%.");
        }
        Optional<Double> assurance = map.get("assurance").flatMap(YamlNode::fraction);
        if (assurance.filter(p -> !(p >= 0.5 && p <= 0.99)).isPresent()) {
            map.get("assurance")
                    .orElseThrow()
                    .error("the assurance must be from 0.5 to 0.99", "Write 90 % as 0.9 or 90%.");
        } else if (assurance.isPresent()
                && known.study().filter(study -> !RecordCarrier.isNeeded(study)).isPresent()) {
            map.get("assurance")
                    .orElseThrow()
                    .error(
                            "'assurance' is a confidence against what a gauge record leaves unknown, and no variable here carries that",
                            "Remove it, or fit a flood or a year's low flow with 'fit'.");
        }
        if (node.errors().count() > before || failure.isEmpty() || range.isEmpty() || target.isEmpty()) {
            return Optional.empty();
        }
        double inside = INSIDE * (range.get().high() - range.get().low());
        for (double end : new double[] {range.get().low(), range.get().high()}) {
            Variant variant = AllowableRequest.variant(
                    present, cut, end + (end == range.get().low() ? inside : -inside));
            known.isPossible(
                    variant,
                    List.of(failure.get()),
                    List.of(),
                    "at " + Wording.number(end, 6) + ", the end of the range",
                    map.get("between").orElse(node));
        }
        List<String> names = map.list(cut ? "cut" : "vary").stream()
                .flatMap(item -> item.text().stream())
                .distinct()
                .toList();
        return Optional.of(
                new AllowableRequest(names, present, cut, range.get(), failure.get(), point, target.get(), assurance));
    }

    private static Map<String, Double> present(YamlNode names, boolean cut, NameResolver known) {
        if (names.list().isEmpty()) {
            names.error(names.subject() + " names nothing", "Name a constant, a variable or a river parameter.");
        }
        Map<String, Double> present = new LinkedHashMap<>();
        for (YamlNode item : names.list()) {
            item.text().flatMap(name -> known.settable(name, item)).ifPresent(name -> {
                Study study = known.study().orElseThrow();
                List<VariableEntry> variables = study.inputs().named(name);
                if (cut && variables.size() > 1) {
                    variables.forEach(variable ->
                            present.put(variable.name(), variable.marginal().mean()));
                } else if (cut && variables.isEmpty() && !study.constants().containsKey(name)) {
                    // Each source or reach loses the share of its own value, not of their average.
                    study.base()
                            .parts(name)
                            .forEach(part -> present.put(part, study.value(part).orElse(Double.NaN)));
                } else {
                    present.put(name, study.value(name).orElseThrow());
                }
                refuseIfOverridden(study, name, item);
            });
        }
        if (cut && present.values().stream().anyMatch(value -> value.isNaN())) {
            names.error(
                    "a coefficient that a formula computes has no one value to cut",
                    "Give it a variable, and cut that.");
        } else if (cut && !present.isEmpty() && present.values().stream().allMatch(value -> value == 0)) {
            names.error("there is nothing to cut, because every value named is 0", "Use 'vary' with a range.");
        }
        return Collections.unmodifiableMap(present);
    }

    /** A river parameter whose variable has a mean of its own has two present values, and the wrong one would be cut. */
    private static void refuseIfOverridden(Study study, String name, YamlNode item) {
        if (!study.inputs().named(name).isEmpty() || study.base().value(name).isEmpty()) {
            return;
        }
        Map<String, Double> changed = Map.of(name, study.base().value(name).getAsDouble() / 2);
        for (VariableEntry variable : study.inputs().variables()) {
            double own = variable.slot().map(slot -> slot.value(Map.of())).orElse(Double.NaN);
            if (variable.slot().filter(slot -> slot.value(changed) != own).isPresent()
                    && Math.abs(variable.marginal().mean() - own) > 1e-9 * Math.abs(own)) {
                item.error(
                        "the variable " + quote(variable.group()) + " replaces " + quote(name)
                                + " and has a mean of its own",
                        "Name " + quote(variable.group()) + " here instead.");
                return;
            }
        }
    }

    private static Optional<Interval> range(YamlNode between, boolean cut) {
        return between.numbers(2).map(ends -> {
            Interval range = new Interval(Math.min(ends.get(0), ends.get(1)), Math.max(ends.get(0), ends.get(1)));
            if (!(range.low() < range.high()) || Double.isInfinite(range.high() - range.low())) {
                between.error("'between' is no range that can be searched", "Give a lower value and a higher one.");
            } else if (cut && range.high() > 1) {
                between.error(
                        "a cut cannot be more than 1, which removes everything",
                        "Write a cut of up to 80 % as [0, 0.8].");
            }
            return range;
        });
    }

    private static Optional<FailureEntry> failure(YamlMap map, NameResolver known) {
        if (map.has("failure") || known.study().isEmpty()) {
            return map.get("failure").flatMap(known::failure);
        }
        List<FailureEntry> failures = known.study().get().equations().failures();
        if (failures.isEmpty()) {
            map.node().error("the study has no failure whose risk could meet a target", "Add one under 'failures'.");
        } else if (failures.size() > 1) {
            map.require("failure");
        }
        return failures.size() == 1 ? Optional.of(failures.get(0)) : Optional.empty();
    }

    private static int point(YamlMap map, FailureEntry failure) {
        if (!map.has("threshold") && failure.size() == 1) {
            return 0;
        }
        Optional<Double> threshold = map.number("threshold");
        int point = threshold.map(failure.thresholds()::indexOf).orElse(-1);
        YamlNode at = map.get("threshold").orElse(map.node());
        if (!failure.isCurve()) {
            at.error(
                    quote(failure.name()) + " is not a curve, so it has no thresholds to choose from",
                    "Remove 'threshold'.");
        } else if (point < 0 && (threshold.isPresent() || !map.has("threshold"))) {
            at.error(
                    quote(failure.name()) + " is a curve (" + failure.text() + ")",
                    "Choose one of its values with 'threshold'.");
        }
        return point;
    }
}
