package org.freeboard.study.internal.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.study.internal.calibration.FormulaNames;
import org.freeboard.study.internal.definition.Equations;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.definition.FormulaEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.table.LimitCell;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads an entry of {@code observations} that names a table, with one observation a row. */
final class ObservationTable {
    private final Study study;
    private final DataFile file;
    private final Table table;
    private final InputErrors errors;

    private ObservationTable(Study study, DataFile file, InputErrors errors) {
        this.study = study;
        this.file = file;
        this.table = file.table();
        this.errors = errors;
    }

    /** Returns the readings, or none if a mistake was recorded. */
    static List<FieldReading> read(
            YamlMap map, Study study, Sources sources, Map<String, Double> conditions, boolean heldOut) {
        Optional<YamlNode> observed = map.require("observed");
        Optional<YamlNode> model = map.require("model");
        Optional<YamlNode> error = map.require("error");
        Optional<String> formula = model.flatMap(YamlNode::text);
        List<String> expected = new ArrayList<>(FormulaNames.in(formula.orElse("")));
        observed.flatMap(YamlNode::text).ifPresent(expected::add);
        DataFile file = DataFile.read(map, sources, expected).orElse(null);
        if (file == null) {
            return List.of();
        }
        Optional<Integer> column = observed.flatMap(file::column);
        Optional<ErrorModel> errorModel =
                error.flatMap(node -> ErrorModel.read(node, study, Optional.of(file.table())));
        if (column.isEmpty() || formula.isEmpty() || errorModel.isEmpty()) {
            return List.of();
        }
        return new ObservationTable(study, file, map.node().errors())
                .readings(model.orElseThrow(), column.get(), errorModel.get(), conditions, heldOut);
    }

    /** Returns whether a formula can be read, given that these further names are columns, or records why not. */
    static boolean compiles(YamlNode model, Study study, Set<String> columns) {
        Equations own = study.equations();
        List<FormulaEntry> constants = new ArrayList<>(own.constants());
        columns.forEach(name -> constants.add(new FormulaEntry(name, "1", "", model.location())));
        List<FormulaEntry> outputs = new ArrayList<>(own.outputs());
        outputs.add(new FormulaEntry("an observation", model.text().orElseThrow(), "", model.location()));
        Study trial = new Study(
                study.title(),
                study.inputs(),
                new Equations(own.tables(), constants, outputs, List.of()),
                study.base(),
                study.seed());
        return model.errors().attempt(() -> trial.problem(Variant.NONE)).isPresent();
    }

    private boolean isStudyName(String name) {
        return !study.inputs().named(name).isEmpty()
                || study.base().outputs().contains(name)
                || Stream.concat(study.equations().constants().stream(), study.equations().outputs().stream())
                        .anyMatch(entry -> entry.name().equals(name));
    }

    private String heading(int column) {
        return table.names().get(column).replaceFirst("(?s)\\s*[(\\[].*", "");
    }

    /** Returns the column that a name stands for. One of the study's own names must match it letter for letter. */
    private OptionalInt column(String name, int observed) {
        OptionalInt exact = IntStream.range(0, table.names().size())
                .filter(c -> c != observed && heading(c).equals(name))
                .findFirst();
        return exact.isPresent() || isStudyName(name) || name.contains(".")
                ? exact
                : table.column(name).stream().filter(c -> c != observed).findFirst();
    }

    private List<FieldReading> readings(
            YamlNode model, int observed, ErrorModel error, Map<String, Double> common, boolean heldOut) {
        String formula = model.text().orElseThrow();
        Set<String> direct = FormulaNames.in(formula);
        // A column that is named as a constant or a variable sets it, also inside outputs and programs.
        Set<String> deep = FormulaNames.behind(
                Stream.concat(study.equations().constants().stream(), study.equations().outputs().stream())
                        .filter(entry -> direct.contains(entry.name()))
                        .map(FormulaEntry::formula)
                        .toList(),
                study.equations());
        boolean based = FormulaNames.needBase(FormulaNames.behind(List.of(formula), study.equations()), study.base());
        Set<String> settings = Stream.concat(study.constants().keySet().stream(), study.variableNames().stream())
                .filter(name -> deep.contains(name)
                        || (based
                                && (study.base().uses(name)
                                        || study.inputs().named(name).stream()
                                                .anyMatch(variable ->
                                                        variable.slot().isPresent()))))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        int before = errors.count();
        Map<String, double[]> columns = new LinkedHashMap<>();
        Stream.concat(direct.stream(), settings.stream())
                .distinct()
                .forEach(name -> column(name, observed).ifPresent(c -> columns.put(name, table.numbers(c))));
        Set<String> offered = new LinkedHashSet<>(columns.keySet());
        IntStream.range(0, table.names().size())
                .filter(c -> c != observed)
                .mapToObj(this::heading)
                .filter(FormulaSet::isName)
                .forEach(offered::add);
        offered.removeIf(name -> isStudyName(name)
                || study.equations().tables().stream()
                        .anyMatch(entry -> entry.function().name().equals(name)));
        double[] values = table.numbers(observed, cell -> LimitCell.of(cell).isPresent());
        double[] sds = error.column() < 0 ? values : table.numbers(error.column());
        if (!compiles(model, study, offered) || errors.count() > before) {
            return List.of();
        }
        Limits.require(model.location(), values.length, Limits.OBSERVATIONS, "observations");
        List<FieldReading> readings = new ArrayList<>();
        String quantity = heading(observed).isEmpty() ? formula : heading(observed);
        for (int i = 0; i < values.length; i++) {
            Optional<LimitCell> limit = LimitCell.of(table.text(i, observed));
            double value = limit.map(LimitCell::limit).orElse(values[i]);
            Location location = file.location(i);
            Map<String, Double> row = Double.isNaN(value) ? Map.of() : row(columns, i);
            if (!Double.isNaN(value) && row.size() == columns.size()) {
                Map<String, Double> conditions = new LinkedHashMap<>(common);
                settings.stream().filter(row::containsKey).forEach(name -> conditions.put(name, row.get(name)));
                error.observe(value, limit, sds[i], location, errors)
                        .ifPresent(observation -> readings.add(new FieldReading(
                                quantity,
                                FormulaNames.filled(formula, row),
                                conditions,
                                observation,
                                error.variable(),
                                heldOut,
                                -1,
                                row,
                                location)));
            }
        }
        if (readings.isEmpty() && errors.count() == before) {
            errors.error(
                    Location.of(table.file()),
                    table.describe(observed) + " has no readings",
                    "Name another column with 'observed'.");
        }
        readings.stream()
                .mapToDouble(reading -> reading.observation().value())
                .min()
                .ifPresent(least -> DataFile.doubtMissingMark(model, file.name(), least, "leave the cell empty"));
        return readings;
    }

    private Map<String, Double> row(Map<String, double[]> columns, int index) {
        Map<String, Double> row = new LinkedHashMap<>();
        columns.forEach((name, numbers) -> {
            if (Double.isNaN(numbers[index])) {
                errors.error(
                        file.location(index),
                        "this row has a reading but no " + InputMessage.quote(name),
                        "Fill it in, or remove the row.");
            } else {
                row.put(name, numbers[index]);
            }
        });
        return row;
    }
}
