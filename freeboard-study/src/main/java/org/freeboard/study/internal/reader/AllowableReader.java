package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.definition.AllowableRequest.Criterion;
import org.freeboard.study.internal.definition.AllowableRequest.PermitTerms;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.definition.Varied;
import org.freeboard.study.internal.fitted.RecordCarrier;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.river.RiverVariable;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads one question under {@code allowable}. */
final class AllowableReader {
    static final List<String> KEYS = List.of(
            "vary", "cut", "between", "failure", "threshold", "probability", "assurance", "scenarios", "permit");

    /** Each is a search of its own in each scenario. */
    private static final int MOST_STANDARDS = 20;

    /** The share of the range by which its ends are moved inwards to see whether they are possible. */
    private static final double INSIDE = 1e-6;

    private AllowableReader() {}

    /** Returns the question once for each of its scenarios, or once for the study as it is written. */
    static List<AllowableRequest> read(YamlNode node, Map<String, Variant> scenarios, NameResolver known) {
        int before = node.errors().count();
        YamlMap map = node.map(KEYS);
        boolean cut = map.has("cut");
        if (cut && map.has("vary")) {
            node.error(
                    "both 'vary' and 'cut' are given",
                    "Use 'vary' to find a value, or 'cut' to find a share to remove.");
        }
        List<String> names = map.require(cut ? "cut" : "vary")
                .map(given -> names(given, known))
                .orElse(List.of());
        Optional<Interval> range = cut && !map.has("between")
                ? Optional.of(new Interval(0, 1))
                : map.require("between").flatMap(between -> range(between, cut));
        List<Criterion> standards = standards(map, known);
        Optional<Double> target = target(map, known);
        Optional<Double> assurance = assurance(map, known);
        List<Optional<String>> cases = map.get("scenarios")
                .map(given -> cases(given, scenarios.keySet()))
                .orElse(List.of(Optional.empty()));
        Optional<PermitTerms> permit = map.get("permit")
                .flatMap(given -> PermitReader.read(
                        given,
                        known.study()
                                .map(study -> Level.of(study, Variant.NONE, names))
                                .orElse(List.of()),
                        standards.stream()
                                .map(standard -> standard.failure().name())
                                .toList()));
        if (node.errors().count() > before || standards.isEmpty() || range.isEmpty() || target.isEmpty()) {
            return List.of();
        }
        List<AllowableRequest> requests = new ArrayList<>();
        for (Optional<String> scenario : cases) {
            Variant conditions = scenario.map(scenarios::get).orElse(Variant.NONE);
            // A scenario that cannot be built has been reported where it is written.
            if (node.errors().count() == before && known.canBuild(conditions)) {
                AllowableRequest request = new AllowableRequest(
                        names, cut, range.get(), standards, target.get(), assurance, scenario, conditions, permit);
                check(request, map, known);
                requests.add(request);
            }
        }
        return requests;
    }

    /** Returns the target risk, which is 0 where nothing is uncertain. */
    private static Optional<Double> target(YamlMap map, NameResolver known) {
        if (known.study().filter(study -> study.inputs().variables().isEmpty()).isPresent()) {
            map.get("probability")
                    .ifPresent(given -> given.warn(
                            "'probability' changes nothing, because the study has no variables",
                            "Remove it, or add 'variables'."));
            return Optional.of(0.0);
        }
        Optional<Double> target = (known.study().isPresent() ? map.require("probability") : map.get("probability"))
                .flatMap(YamlNode::fraction);
        if (target.filter(p -> !(p > 0 && p < 1)).isPresent()) {
            map.get("probability")
                    .orElseThrow()
                    .error("the probability must lie between 0 and 1", "Write a risk of 5 % as 0.05 or 5%.");
        }
        return target;
    }

    private static List<Optional<String>> cases(YamlNode given, Set<String> scenarios) {
        if (given.list().isEmpty() || scenarios.isEmpty()) {
            given.error(
                    scenarios.isEmpty() ? "the study has no scenarios" : "'scenarios' names nothing",
                    "Define them under 'scenarios' at the top of the study, and list their names here.");
            return List.of();
        }
        Set<String> chosen = new LinkedHashSet<>();
        for (YamlNode item : given.list()) {
            item.text().ifPresent(name -> {
                if (scenarios.contains(name) || name.equals("all")) {
                    chosen.addAll(scenarios.contains(name) ? Set.of(name) : scenarios);
                } else {
                    item.error("there is no scenario " + quote(name), Suggestions.remedy(name, scenarios));
                }
            });
        }
        return chosen.stream().map(Optional::of).toList();
    }

    private static Optional<Double> assurance(YamlMap map, NameResolver known) {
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
        return assurance;
    }

    /** Checks that there is something to vary in the scenario, and that both ends of the range are possible there. */
    private static void check(AllowableRequest request, YamlMap map, NameResolver known) {
        Study study = known.study().orElseThrow();
        YamlNode names = map.get(request.cut() ? "cut" : "vary").orElseThrow();
        String where = request.scenario()
                .map(name -> "in the scenario " + quote(name) + ", ")
                .orElse("");
        Map<String, Double> present = Varied.present(study, request.conditions(), request.names(), request.cut());
        if (request.cut() && present.values().stream().anyMatch(value -> value.isNaN())) {
            names.error(
                    "a coefficient that a formula computes has no one value to cut",
                    "Give it a variable, and cut that.");
            return;
        } else if (request.cut() && present.values().stream().allMatch(value -> value == 0)) {
            names.error(where + "there is nothing to cut, because every value named is 0", "Use 'vary' with a range.");
            return;
        }
        for (Level level : Level.of(study, Variant.NONE, request.names())) {
            for (VariableEntry variable : level.variables()) {
                boolean set = Stream.of(variable.name(), variable.group())
                        .anyMatch(request.conditions().values()::containsKey);
                if (set
                        && !request.names().contains(variable.name())
                        && !request.names().contains(variable.group())
                        && variable.slot().orElse(null) instanceof RiverVariable slot
                        && !slot.factor()) {
                    names.error(
                            where + "the variable " + quote(variable.group()) + " is set, and replaces "
                                    + quote(level.name()),
                            "Name " + quote(variable.group()) + " here instead.");
                    return;
                }
            }
        }
        Interval range = request.range();
        double inside = INSIDE * (range.high() - range.low());
        for (double end : new double[] {range.low(), range.high()}) {
            known.isPossible(
                    request.variant(present, end + (end == range.low() ? inside : -inside)),
                    request.standards().stream().map(Criterion::failure).toList(),
                    List.of(),
                    where + "at " + Wording.number(end, 6) + ", the end of the range",
                    map.get("between").orElse(map.node()));
        }
    }

    private static List<String> names(YamlNode given, NameResolver known) {
        if (given.list().isEmpty()) {
            given.error(given.subject() + " names nothing", "Name a constant, a variable or a river parameter.");
        }
        Set<String> names = new LinkedHashSet<>();
        for (YamlNode item : given.list()) {
            item.text().flatMap(name -> known.settable(name, item)).ifPresent(name -> {
                names.add(name);
                refuseIfOverridden(known.study().orElseThrow(), name, item);
            });
        }
        return List.copyOf(names);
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

    private static List<Criterion> standards(YamlMap map, NameResolver known) {
        List<FailureEntry> failures = failures(map, known);
        Limits.require(map.node().location(), failures.size(), MOST_STANDARDS, "failures in one allowable value");
        boolean anyCurve = failures.stream().anyMatch(FailureEntry::isCurve);
        return failures.stream()
                .map(failure -> new Criterion(failure, anyCurve && !failure.isCurve() ? 0 : point(map, failure)))
                .toList();
    }

    private static List<FailureEntry> failures(YamlMap map, NameResolver known) {
        if (map.has("failure") && map.list("failure").isEmpty()) {
            map.get("failure").orElseThrow().error("'failure' names nothing", "Name a failure, or list several.");
        }
        if (map.has("failure") || known.study().isEmpty()) {
            return map.list("failure").stream()
                    .flatMap(item -> known.failure(item).stream())
                    .distinct()
                    .toList();
        }
        List<FailureEntry> failures = known.study().get().equations().failures();
        if (failures.isEmpty()) {
            map.node().error("the study has no failure whose risk could meet a target", "Add one under 'failures'.");
        } else if (failures.size() > 1 && !map.isMisspelt("failure")) {
            map.node()
                    .error(
                            map.node().subject() + " has no 'failure'",
                            "Name one, or list those that must all be met, as in 'failure: ["
                                    + failures.get(0).name() + ", "
                                    + failures.get(1).name() + "]'.");
        }
        return failures.size() == 1 ? failures : List.of();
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
