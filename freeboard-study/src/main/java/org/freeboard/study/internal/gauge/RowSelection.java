package org.freeboard.study.internal.gauge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.dialect.AgencyFile;
import org.freeboard.study.internal.dialect.Dialect;
import org.freeboard.study.internal.dialect.FlowUnits;
import org.freeboard.study.internal.dialect.Measurand;
import org.freeboard.study.internal.dialect.Statistic;
import org.freeboard.study.internal.dialect.Words;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;

/** Keeps the wanted rows of a long table, whose selector columns say what each row measures, and counts the others. */
final class RowSelection {
    private static final Set<String> QUANTITIES = Words.vocabulary(
            "param parameter parameters parametercode parametercd parametername parmcd parameterparametre parametre"
                    + " datatype datatypeen variable grandeurhydro grandeurhydroelab measure observedproperty");
    /** These select rows only when their cells prove it. */
    private static final Set<String> PERHAPS = Words.vocabulary("type series timeseries quantity");

    private static final Set<String> UNITS =
            Words.vocabulary("unit units unitsen unitofmeasure unitofmeasurement einheit unite unidad");
    private static final Set<String> STATISTICS =
            Words.vocabulary("statistic statisticid statcd stat sumstat peakcode peakcodeen grandeurhydroelab");
    /** A selector has few values; a column with more is something else. */
    private static final int MOST_KINDS = 200;

    private final Dialect dialect;
    private final Map<String, Integer> leftOut;
    private Table table;
    private Measurand quantity = Measurand.UNKNOWN;
    private Statistic statistic = Statistic.UNKNOWN;
    private String unit = "";

    RowSelection(AgencyFile file, Wanted wanted, boolean columnNamed) {
        table = file.table();
        dialect = file.dialect();
        leftOut = new LinkedHashMap<>(file.leftOut());
        columns(QUANTITIES).forEach(column -> byQuantity(column, true));
        columns(PERHAPS).forEach(column -> byQuantity(column, false));
        columns(UNITS).forEach(column -> byQuantity(column, false));
        columns(STATISTICS).forEach(column -> byStatistic(column, wanted, columnNamed));
        columns(UNITS).forEach(this::readUnit);
    }

    Table table() {
        return table;
    }

    /** Returns what the kept rows say that they measure. */
    Measurand quantity() {
        return quantity;
    }

    Statistic statistic() {
        return statistic;
    }

    /** Returns the unit that the kept rows give, or an empty string. */
    String unit() {
        return unit;
    }

    /** Returns the unit within the name of the kept rows' parameter, or an empty string. */
    String unitOfParameter() {
        return FlowUnits.of(columns(QUANTITIES).stream()
                .map(column -> table.text(0, column))
                .collect(Collectors.joining(" ")));
    }

    Map<String, Integer> leftOut() {
        return leftOut;
    }

    private void byQuantity(int column, boolean surely) {
        Map<String, Measurand> kinds = kinds(column, this::quantityOf);
        if (kinds.containsValue(Measurand.FLOW)) {
            keep(
                    column,
                    cell -> kinds.get(cell) == Measurand.FLOW || (!surely && kinds.get(cell) == Measurand.UNKNOWN),
                    cell -> kinds.get(cell) == Measurand.LEVEL ? "levels" : "other quantities");
            quantity = Measurand.FLOW;
        } else if (kinds.size() > 1 && surely) {
            throw new InputException(
                    Location.of(table.file(), table.headerLine()),
                    table.describe(column) + " names several quantities, and none is known as a flow: "
                            + Wording.list(List.copyOf(kinds.keySet())),
                    "Keep only the rows of flows.");
        } else if (quantity == Measurand.UNKNOWN && Set.copyOf(kinds.values()).size() == 1) {
            quantity = kinds.values().iterator().next();
        }
    }

    private Measurand quantityOf(String cell) {
        if (dialect.has(Dialect.Trait.NUMBERED_PARAMETERS) && cell.matches("\\d+")) {
            return Set.of("1", "6", "47").contains(cell)
                    ? Measurand.FLOW
                    : Set.of("2", "3", "46").contains(cell) ? Measurand.LEVEL : Measurand.OTHER;
        }
        return cell.equals("H") ? Measurand.LEVEL : Measurand.of(cell.matches("\\d\\d") ? "000" + cell : cell);
    }

    private void byStatistic(int column, Wanted wanted, boolean columnNamed) {
        // A spreadsheet drops the zeros of a USGS code, but the same digits in a column of peak codes mean other
        // things.
        boolean coded = Cells.key(table.names().get(column)).startsWith("stat");
        Map<String, Statistic> kinds = kinds(
                column,
                cell -> Statistic.of(coded && cell.matches("\\d\\d?") ? "0".repeat(5 - cell.length()) + cell : cell));
        if (kinds.values().stream().allMatch(Statistic.UNKNOWN::equals)) {
            return;
        }
        List<Statistic> order = wanted == Wanted.PEAKS
                ? List.of(Statistic.MAXIMUM, Statistic.INSTANT, Statistic.MEAN)
                : List.of(Statistic.MEAN, Statistic.INSTANT);
        Optional<Statistic> best = order.stream().filter(kinds::containsValue).findFirst();
        if (best.isEmpty() && !(kinds.size() == 1 && (columnNamed || kinds.containsValue(Statistic.MAXIMUM)))) {
            throw new InputException(
                    Location.of(table.file(), table.headerLine()),
                    table.describe(column) + " shows only " + Wording.list(List.copyOf(kinds.keySet())) + ", and no "
                            + (wanted == Wanted.PEAKS ? "maxima" : "daily means"),
                    wanted == Wanted.PEAKS
                            ? "Download the maxima."
                            : "Download daily flows; for annual peaks, use the command flood.");
        }
        statistic = best.orElse(kinds.values().iterator().next());
        keep(column, cell -> kinds.get(cell) == statistic, cell -> "the statistic " + InputMessage.quote(cell));
    }

    private void readUnit(int column) {
        List<String> units =
                kinds(column, cell -> FlowUnits.of(cell).isEmpty() ? cell : FlowUnits.of(cell)).values().stream()
                        .distinct()
                        .toList();
        if (units.size() > 1) {
            throw new InputException(
                    Location.of(table.file(), table.headerLine()),
                    "the rows are in several units: " + Wording.list(units),
                    "Convert them to one.");
        }
        unit = units.isEmpty() ? unit : units.get(0);
    }

    private <T> Map<String, T> kinds(int column, Function<String, T> judge) {
        Map<String, T> kinds = new LinkedHashMap<>();
        for (int row = 0; row < table.size() && kinds.size() <= MOST_KINDS; row++) {
            if (!Cells.isMissing(table.text(row, column))) {
                kinds.computeIfAbsent(table.text(row, column), judge);
            }
        }
        return kinds.size() > MOST_KINDS ? Map.of() : kinds;
    }

    private void keep(int column, Predicate<String> wanted, Function<String, String> reason) {
        Table all = table;
        table = all.where(row -> {
            String cell = all.text(row, column);
            boolean kept = Cells.isMissing(cell) || wanted.test(cell);
            if (!kept) {
                leftOut.merge(reason.apply(cell), 1, Integer::sum);
            }
            return kept;
        });
    }

    private List<Integer> columns(Set<String> keys) {
        List<String> names = table.names();
        return IntStream.range(0, names.size())
                .filter(column -> keys.contains(Cells.key(names.get(column))))
                .boxed()
                .toList();
    }
}
