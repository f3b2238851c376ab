package org.freeboard.study.internal.river.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.freeboard.internal.Wording;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Units;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.table.LimitCell;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a study's survey, which is laid out as a river's table of observations. */
public final class SurveyTable {
    /**
     * One cell of a survey.
     *
     * @param formula the river's output at its place
     * @param limit whether the value is only a limit, and which
     */
    public record SurveyCell(
            String quantity, String formula, int element, double value, Optional<LimitCell> limit, Location location) {}

    private SurveyTable() {}

    /** Returns the cells that hold a reading, by row, or nothing if the table cannot be read. */
    public static Optional<List<SurveyCell>> read(YamlNode node, RiverBase river, Sources sources) {
        Network network = river.river().network();
        Map<String, String> columns = new LinkedHashMap<>();
        RiverKeys.PLACE.forEach(
                key -> columns.put(key, key.equals("distance") ? network.units().label(Units.Measure.DISTANCE) : ""));
        columns.putAll(TableRows.MARK_UNITS);
        Quantity.all(network).forEach(quantity -> columns.put(quantity.key(), quantity.unit()));
        return TableRows.read("observations", node, columns, Map.of(), sources).map(rows -> {
            List<SurveyCell> cells = new ArrayList<>();
            for (RiverRow row : rows) {
                MileMarks.place(row, river.river().miles(), network.units(), node.errors());
                if (row.faulty) {
                    continue;
                }
                element(row, network, node.errors()).ifPresent(element -> {
                    for (Quantity quantity : Quantity.all(network)) {
                        Optional<LimitCell> limit = LimitCell.of(row.texts.getOrDefault(quantity.key(), ""));
                        double value = limit.map(LimitCell::limit)
                                .orElse(row.numbers.getOrDefault(quantity.key(), Double.NaN));
                        if (value < 0 && quantity.kind() != Quantity.Kind.TEMPERATURE) {
                            node.errors()
                                    .error(
                                            row.location,
                                            "the observed " + quantity.key() + " is negative",
                                            "Leave out a value that was not measured.");
                        } else if (!Double.isNaN(value)) {
                            cells.add(new SurveyCell(
                                    quantity.key(),
                                    river.riverOutputs().at(quantity, element).name(),
                                    element,
                                    value,
                                    limit,
                                    row.location));
                        }
                    }
                });
            }
            return cells;
        });
    }

    private static OptionalInt element(RiverRow row, Network network, InputErrors errors) {
        String name = row.texts.getOrDefault("reach", "");
        int index = network.reachNamed(name);
        if (index < 0) {
            errors.error(
                    row.location,
                    "the river has no reach " + InputMessage.quote(name),
                    Suggestions.remedy(
                            name, network.reaches().stream().map(Reach::name).toList()));
            return OptionalInt.empty();
        }
        Reach reach = network.reaches().get(index);
        double length = network.value(index, Parameter.LENGTH);
        Double distance = row.numbers.get("distance");
        double element = row.numbers.getOrDefault("element", reach.elements() == 1 ? 1 : Double.NaN);
        if (distance != null && !row.has("element") && distance >= 0 && distance <= length) {
            // A place on the boundary belongs to the element below it, as in a river file.
            return OptionalInt.of(reach.first()
                    + Math.min(reach.elements() - 1, (int) (distance / length * reach.elements() + 1e-9)));
        }
        if (distance == null && element == Math.rint(element) && element >= 1 && element <= reach.elements()) {
            return OptionalInt.of(reach.first() + (int) element - 1);
        }
        errors.error(
                row.location,
                "this row does not name one place in reach " + reach.name(),
                "Give either an 'element' from 1 to " + reach.elements() + ", or a 'distance' from 0 to "
                        + Wording.number(length, 6) + ".");
        return OptionalInt.empty();
    }
}
