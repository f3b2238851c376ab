package org.freeboard.study.internal.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.freeboard.study.internal.calibration.FormulaNames;
import org.freeboard.study.internal.calibration.ReadingModels;
import org.freeboard.study.internal.definition.FieldData;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.fitted.FittedVariable;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.river.reader.SurveyTable;
import org.freeboard.study.internal.table.LimitCell;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads {@code observations}: tables, single values and river surveys. See docs/calibration.md. */
final class ObservationReader {
    static final String KEY = "observations";
    static final List<String> KEYS = List.of(
            "data", "sheet", "decimal", "observed", "model", "value", "error", "survey", "errors", "set", "role");

    private static final List<String> TABLE_KEYS = List.of("data", "sheet", "decimal", "observed", "model", "error");
    private static final List<String> VALUE_KEYS = List.of("value", "model", "error");
    private static final List<String> SURVEY_KEYS = List.of("survey", "errors");
    private static final List<String> COMMON_KEYS = List.of("set", "role");

    private final Study study;
    private final Sources sources;
    private final InputErrors errors;
    private final NameResolver known;
    private final List<FieldReading> readings = new ArrayList<>();
    private final List<FieldReading> shown = new ArrayList<>();

    private ObservationReader(Study study, Sources sources, InputErrors errors) {
        this.study = study;
        this.sources = sources;
        this.errors = errors;
        known = new NameResolver(Optional.of(study));
    }

    /** Reads the observations of a study that has no other mistakes, and builds their models once to check them. */
    static FieldData read(YamlMap top, Study study, Sources sources) {
        Set<String> passing = passing(top, study);
        YamlNode section = top.get(KEY).orElse(null);
        if (section == null) {
            return FieldData.NONE;
        }
        InputErrors errors = section.errors();
        ObservationReader reader = new ObservationReader(study, sources, errors);
        for (YamlNode entry : section.list()) {
            reader.entry(entry);
            Limits.require(
                    entry.location(),
                    reader.readings.size() + (long) reader.shown.size(),
                    Limits.OBSERVATIONS,
                    "observations");
        }
        FieldData data =
                new FieldData(List.copyOf(reader.readings), List.copyOf(reader.shown), passing, section.location());
        if (errors.count() == 0 && data.readings(false).isEmpty()) {
            section.error(
                    "there are no observations to fit",
                    data.isEmpty() ? "Add some, or remove 'observations'." : "Remove 'role: check' from some.");
        }
        if (errors.count() == 0) {
            errors.attempt(() -> new ReadingModels(study, data).heldOut());
        }
        return data;
    }

    /** Returns the names of the variables and outputs that observations use. */
    static Set<String> usedNames(FieldData data) {
        Set<String> names = new HashSet<>();
        data.readings().forEach(reading -> {
            names.addAll(FormulaNames.in(reading.formula()));
            names.addAll(reading.row().keySet());
            names.add(reading.sdVariable());
        });
        return names;
    }

    /** A year's extreme, or a variable fitted to a gauge's years, is another value each time. */
    private static Set<String> passing(YamlMap top, Study study) {
        Set<String> passing = new HashSet<>();
        for (YamlNode variable : top.entries("variables")) {
            Optional<YamlNode> node = variable.entries().stream()
                    .filter(entry ->
                            Suggestions.match(entry.key(), List.of("lasting")).isPresent())
                    .findFirst();
            Optional<Boolean> lasting = node.flatMap(YamlNode::flag);
            for (VariableEntry entry : study.inputs().named(variable.key())) {
                boolean yearly = entry.annual() || FittedVariable.isFitted(variable);
                if (yearly && lasting.orElse(false)) {
                    node.orElseThrow()
                            .error(
                                    InputMessage.quote(variable.key())
                                            + " is drawn anew each year, so it cannot be lasting",
                                    "Remove one of the two keys.");
                } else if (!lasting.orElse(!yearly)) {
                    passing.add(entry.name());
                }
            }
        }
        return Set.copyOf(passing);
    }

    private void entry(YamlNode entry) {
        YamlMap map = entry.map(KEYS);
        if (Stream.of("data", "value", "survey").filter(map::has).count() != 1) {
            if (map.isClean()) {
                entry.error(
                        "an observation needs one of 'data', 'value' and 'survey'",
                        "Name a table with 'data', give one 'value', or name a river's 'survey'.");
            }
            return;
        }
        List<String> own = map.has("data") ? TABLE_KEYS : map.has("value") ? VALUE_KEYS : SURVEY_KEYS;
        map.values().forEach((key, node) -> {
            if (!own.contains(key) && !COMMON_KEYS.contains(key)) {
                node.error(
                        InputMessage.quote(key) + " does not go with " + InputMessage.quote(own.get(0)),
                        "Use some of: " + String.join(", ", own) + ", set, role.");
            }
        });
        boolean heldOut = map.get("role")
                .flatMap(node -> node.choice(List.of("fit", "check")))
                .equals(Optional.of("check"));
        Map<String, Double> conditions = conditions(map);
        if (map.has("survey")) {
            survey(map, conditions, heldOut);
        } else if (map.has("value")) {
            value(map, conditions, heldOut);
        } else {
            readings.addAll(ObservationTable.read(map, study, sources, conditions, heldOut));
        }
    }

    private Map<String, Double> conditions(YamlMap map) {
        Map<String, Double> conditions = new LinkedHashMap<>();
        for (YamlNode entry : map.entries("set")) {
            Optional<String> name = known.settable(entry.key(), entry);
            entry.number().ifPresent(value -> name.ifPresent(found -> conditions.put(found, value)));
        }
        Map<String, Double> settings = new LinkedHashMap<>(conditions);
        settings.keySet().removeIf(name -> !study.inputs().named(name).isEmpty());
        if (!settings.isEmpty()) {
            known.isPossible(
                    new Variant(settings, Map.of(), 0),
                    "under these conditions",
                    map.get("set").orElseThrow());
        }
        return Collections.unmodifiableMap(conditions);
    }

    private void value(YamlMap map, Map<String, Double> conditions, boolean heldOut) {
        YamlNode node = map.get("value").orElseThrow();
        Optional<LimitCell> limit = node.isScalar() ? node.text().flatMap(LimitCell::of) : Optional.empty();
        Optional<Double> value = limit.map(LimitCell::limit).or(node::number);
        Optional<YamlNode> model = map.require("model");
        Optional<String> formula = model.flatMap(YamlNode::text);
        Optional<ErrorModel> error =
                map.require("error").flatMap(found -> ErrorModel.read(found, study, Optional.empty()));
        if (value.isPresent()
                && formula.isPresent()
                && error.isPresent()
                && ObservationTable.compiles(model.orElseThrow(), study, Set.of())) {
            error.get()
                    .observe(value.get(), limit, Double.NaN, node.location(), errors)
                    .ifPresent(observation -> readings.add(new FieldReading(
                            formula.get(),
                            formula.get(),
                            conditions,
                            observation,
                            error.get().variable(),
                            heldOut,
                            -1,
                            Map.of(),
                            node.location())));
        }
    }

    private void survey(YamlMap map, Map<String, Double> conditions, boolean heldOut) {
        YamlNode node = map.get("survey").orElseThrow();
        if (!(study.base() instanceof RiverBase river)) {
            node.error(
                    "a survey needs a river, and the study has none",
                    "Add 'river: FILE', or name the table with 'data'.");
            return;
        }
        List<SurveyTable.SurveyCell> cells =
                SurveyTable.read(node, river, sources).orElse(null);
        Optional<YamlNode> section = map.require("errors");
        if (cells == null || section.isEmpty()) {
            return;
        }
        List<String> measured =
                cells.stream().map(SurveyTable.SurveyCell::quantity).distinct().toList();
        Map<String, ErrorModel> models = new HashMap<>();
        for (YamlNode entry : section.get().entries()) {
            Optional<String> quantity = Suggestions.match(entry.key(), measured);
            if (quantity.isEmpty()) {
                entry.error(
                        "the survey has no readings of " + InputMessage.quote(entry.key()),
                        Suggestions.remedy(entry.key(), measured));
            } else {
                ErrorModel.read(entry, study, Optional.empty()).ifPresent(error -> models.put(quantity.get(), error));
            }
        }
        for (SurveyTable.SurveyCell cell : cells) {
            ErrorModel error = models.getOrDefault(cell.quantity(), new ErrorModel(false, Double.NaN, -1, ""));
            error.observe(cell.value(), cell.limit(), Double.NaN, cell.location(), errors)
                    .ifPresent(observation -> (models.containsKey(cell.quantity()) ? readings : shown)
                            .add(new FieldReading(
                                    cell.quantity(),
                                    cell.formula(),
                                    conditions,
                                    observation,
                                    error.variable(),
                                    heldOut,
                                    cell.element(),
                                    Map.of(),
                                    cell.location())));
        }
    }
}
