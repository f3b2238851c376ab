package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.definition.AllowableRequest.PermitTerms;
import org.freeboard.study.internal.definition.FieldData;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.Discharge;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.permit.LoadRate;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads the {@code permit} of an allowable value. */
final class PermitReader {
    static final List<String> KEYS = List.of("samples_per_month", "cv", "averaging_days", "flow");

    private static final int MOST_SAMPLES = 31;
    private static final int MOST_DAYS = 366;

    /** Twice the largest cv in EPA's tables of multipliers. More is a percentage without its sign. */
    private static final double MOST_CV = 4;

    private PermitReader() {}

    /** Reads the terms for these effluents and standards, of which there are none if the study has mistakes. */
    static Optional<PermitTerms> read(YamlNode node, List<Level> effluents, List<String> standards) {
        YamlMap map = node.map(KEYS);
        Optional<Long> samples = map.require("samples_per_month").flatMap(count -> count.whole(1, MOST_SAMPLES));
        Optional<Double> cv = map.get("cv").flatMap(YamlNode::fraction);
        if (cv.filter(value -> !(value > 0 && value <= MOST_CV)).isPresent()) {
            map.get("cv")
                    .orElseThrow()
                    .error("the cv must be above 0 and at most " + (int) MOST_CV, "Write 60 % as 0.6 or 60%.");
        }
        Map<String, Integer> days =
                map.get("averaging_days").map(given -> days(given, standards)).orElse(Map.of());
        Optional<Discharge> flow = map.get("flow").flatMap(PermitReader::flow);
        for (Level effluent : effluents) {
            if (!map.isClean() || !suits(effluent, map, flow)) {
                break;
            }
        }
        return samples.map(count -> new PermitTerms(count.intValue(), cv, days, flow));
    }

    /** Refuses an effluent that the observations would calibrate, since its spread is then no longer that from day to day. */
    static void checkAgainst(FieldData observations, List<AllowableRequest> requests, Study study, InputErrors errors) {
        Set<String> observed = ObservationReader.usedNames(observations);
        boolean surveyed = observations.readings(false).stream().anyMatch(reading -> reading.element() >= 0);
        requests.stream()
                .filter(request -> request.permit().isPresent() && !observations.isEmpty())
                .map(AllowableRequest::names)
                .distinct()
                .flatMap(names -> Level.of(study, Variant.NONE, names).stream())
                .flatMap(level -> level.variables().stream())
                .filter(entry -> !observations.passing().contains(entry.name())
                        && (observed.contains(entry.name())
                                || (surveyed && entry.slot().isPresent())))
                .findFirst()
                .ifPresent(entry -> errors.error(
                        entry.location(),
                        "the observations would take " + quote(entry.group())
                                + " for one fixed value, but a permit needs its change from day to day",
                        "Give it 'lasting: false'."));
    }

    private static boolean suits(Level effluent, YamlMap map, Optional<Discharge> flow) {
        String name = quote(effluent.name());
        if (effluent.varies() && (map.has("cv") || map.has("averaging_days"))) {
            map.node()
                    .error(
                            name
                                    + " has a variable, so its allowable value is a long-term average and its cv is the variable's",
                            "Remove 'cv' and 'averaging_days' from the permit.");
        } else if (!effluent.varies() && !(map.has("cv") && map.has("averaging_days"))) {
            map.node()
                    .error(
                            name + " is a fixed number here, and a permit needs to know how it varies from day to day",
                            "Make it a variable with a cv. Or, for a fixed wasteload allocation, give the permit a 'cv' and the standard's 'averaging_days', such as {samples_per_month: 4, cv: 0.6, averaging_days: 4}.");
        } else if (effluent.variables().stream().anyMatch(VariableEntry::annual)) {
            map.node()
                    .error(
                            name + " is one value a year, so it has no monthly average or daily maximum",
                            "Remove 'permit'.");
        } else if (flow.isPresent() && LoadRate.of(effluent.unit(), flow.get()).isEmpty()) {
            map.node()
                    .error(
                            "a load needs " + name + " to be a concentration in mg/L or µg/L",
                            "Give it that 'unit', or remove 'flow'.");
        } else {
            return true;
        }
        return false;
    }

    private static Map<String, Integer> days(YamlNode node, List<String> standards) {
        Map<String, Integer> days = new HashMap<>();
        if (!node.isMap()) {
            node.whole(1, MOST_DAYS).ifPresent(count -> standards.forEach(name -> days.put(name, count.intValue())));
        } else if (!standards.isEmpty()) {
            YamlMap each = node.map(standards);
            standards.forEach(name -> each.require(name)
                    .flatMap(count -> count.whole(1, MOST_DAYS))
                    .ifPresent(count -> days.put(name, count.intValue())));
        }
        return Map.copyOf(days);
    }

    private static Optional<Discharge> flow(YamlNode node) {
        int before = node.errors().count();
        Optional<Discharge> flow = node.text()
                .flatMap(text -> node.errors().attempt(() -> Discharge.of(text, node.subject(), node.location())))
                .flatMap(Function.identity())
                .filter(found -> found.amount() > 0);
        if (flow.isEmpty() && node.errors().count() == before) {
            node.error(
                    "the permit's flow must be a number above 0 with its unit",
                    "Write it like 2.5 MGD, 3.9 cfs, 0.11 m3/s or 9500 m3/d.");
        }
        return flow;
    }
}
