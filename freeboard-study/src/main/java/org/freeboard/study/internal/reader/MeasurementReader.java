package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.decision.Measurement;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.definition.ListedMarginal;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads one entry of a plan's {@code measurements}. */
final class MeasurementReader {
    static final List<String> KEYS = List.of("variable", "cost", "cv", "sd", "factor", "together");

    private static final List<String> OUTCOMES = List.of("cv", "sd", "factor");

    private MeasurementReader() {}

    /** Returns the measurement, or one for each reach where it names a variable that is per reach. */
    static List<Measurement> read(YamlNode entry, NameResolver known) {
        int before = entry.errors().count();
        YamlMap map = entry.map(KEYS);
        List<YamlNode> named = map.require("variable").map(YamlNode::list).orElse(List.of());
        if (named.isEmpty() && map.has("variable")) {
            entry.error(quote(entry.key()) + " measures no variable", "Name one.");
        }
        List<VariableEntry> variables = named.stream()
                .flatMap(node -> node.text().flatMap(name -> known.variable(name, node)).stream())
                .flatMap(name -> known.study().orElseThrow().inputs().named(name).stream())
                .distinct()
                .toList();
        Optional<Double> cost = map.require("cost").flatMap(YamlNode::number);
        if (cost.orElse(1.0) <= 0) {
            map.get("cost").orElseThrow().error("the cost of " + quote(entry.key()) + " must be above 0", "");
        }
        List<String> outcomes = OUTCOMES.stream().filter(map::has).toList();
        if (outcomes.size() != 1 && map.isClean()) {
            entry.error(
                    quote(entry.key()) + " must say what uncertainty it would leave",
                    "Give one of 'cv', 'sd' and 'factor' (on the present sd).");
        }
        Optional<Double> left = outcomes.stream().findFirst().flatMap(map::get).flatMap(node -> {
            Optional<Double> size = outcomes.get(0).equals("sd") ? node.number() : node.fraction();
            if (size.orElse(0.0) < 0) {
                node.error(node.subject() + " is negative", "Give the uncertainty that would be left.");
            }
            return size;
        });
        boolean together =
                map.get("together").flatMap(YamlNode::flag).orElse(named.size() > 1 || variables.size() == 1);
        if (entry.errors().count() > before || cost.isEmpty() || left.isEmpty() || variables.isEmpty()) {
            return List.of();
        }
        Map<String, Double> factors = factors(entry, variables, outcomes.get(0), left.get());
        if (together) {
            return factors.isEmpty() ? List.of() : List.of(Measurement.of(entry.key(), cost.get(), factors));
        }
        List<Measurement> each = new ArrayList<>();
        factors.forEach((name, factor) -> {
            String place =
                    named.size() == 1 && name.endsWith("]") ? name.substring(name.indexOf('[')) : "[" + name + "]";
            each.add(Measurement.of(entry.key() + place, cost.get(), Map.of(name, factor)));
        });
        return each;
    }

    /** Returns the factor on the untruncated sd that changes the variable's own sd by the factor wanted. */
    private static double beforeTruncation(Distribution now, double wanted) {
        double factor = wanted;
        for (int step = 0; step < 20 && factor > 1e-3; step++) {
            double found = Distributions.withSdTimes(now, factor).standardDeviation() / now.standardDeviation();
            if (Math.abs(found / wanted - 1) < 1e-6) {
                break;
            }
            factor = Math.min(1, factor * wanted / found);
        }
        return factor;
    }

    private static Map<String, Double> factors(
            YamlNode entry, List<VariableEntry> variables, String outcome, double left) {
        Map<String, Double> factors = new LinkedHashMap<>();
        List<String> noBetter = new ArrayList<>();
        for (VariableEntry variable : variables) {
            Distribution now = variable.marginal().distribution();
            double sd = now.standardDeviation();
            double mean = Math.abs(now.mean());
            double factor = outcome.equals("factor") ? left : outcome.equals("sd") ? left / sd : left * mean / sd;
            if (variable.marginal() instanceof ListedMarginal listed && !listed.observed()) {
                entry.error(
                        quote(variable.name()) + " is discrete, so no measurement can narrow it",
                        "Leave it out, and compare its values in scenarios.");
            } else if (!Double.isFinite(sd) || (outcome.equals("cv") && mean == 0)) {
                entry.error(
                        quote(variable.name())
                                + (mean == 0 ? " has a mean of 0, so it has no cv" : " has no finite sd to reduce"),
                        mean == 0 ? "Give 'sd' or 'factor'." : "Give it a lighter tail.");
            } else if (factor < 1 - 1e-9) {
                factors.put(variable.name(), outcome.equals("factor") ? factor : beforeTruncation(now, factor));
            } else {
                noBetter.add(variable.name());
            }
        }
        if (!noBetter.isEmpty()) {
            entry.warn(
                    quote(entry.key()) + " would leave " + Wording.list(noBetter)
                            + " no surer than now, so that is left out",
                    outcome.equals("cv") ? "Write a cv of 15 % as 0.15 or 15%." : "");
        }
        return factors;
    }
}
