package org.freeboard.study.internal.dialect;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.PartialDate;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableBuilder;

/** Makes a row for each day from a table with a month on each row, or with a column for each month. */
final class WideRows {
    private static final Pattern DAY = Pattern.compile("(\\p{L}{0,20})0?([1-9]|[12]\\d|3[01])");
    private static final Set<String> YEARS = Words.vocabulary("year yr ano anno annee jahr");
    private static final Set<String> MONTHS = Words.vocabulary("month mon mes mese mois monat");
    private static final Set<String> DAYS = Words.vocabulary("day dia giorno jour tag");
    private static final Set<String> DATES = Words.vocabulary("date data datum fecha datahora");
    private static final Set<String> SITES =
            Words.vocabulary("site siteno siteid station stationnumber stationid estacaocodigo estacion id");
    /** ANA's grade of a month: 2 is checked, and replaces 1, which is raw. */
    private static final Set<String> GRADES = Set.of("nivelconsistencia");

    private final Table table;
    private final Map<String, Integer> leftOut;
    private final InputErrors errors;

    WideRows(Table table, Map<String, Integer> leftOut, InputErrors errors) {
        this.table = table;
        this.leftOut = leftOut;
        this.errors = errors;
    }

    /** Returns the table with a day on each row, or as it is if it is not wide. */
    Table narrow() {
        Map<String, Map<Integer, Integer>> byStem = new LinkedHashMap<>();
        Map<Integer, Integer> months = new TreeMap<>();
        List<String> names = table.names();
        for (int column = 0; column < names.size(); column++) {
            Matcher day = DAY.matcher(Cells.key(names.get(column)));
            if (day.matches()) {
                byStem.computeIfAbsent(day.group(1), stem -> new TreeMap<>())
                        .putIfAbsent(Integer.parseInt(day.group(2)), column);
            }
            if (Cells.month(names.get(column)) > 0) {
                months.putIfAbsent(Cells.month(names.get(column)), column);
            }
        }
        if (months.size() == 12 && find(YEARS) >= 0 && find(DAYS) >= 0) {
            return unfold("value", months, starts(find(DAYS), false), false);
        }
        for (Map.Entry<String, Map<Integer, Integer>> stem : byStem.entrySet()) {
            if (stem.getValue().size() == 31 && (find(DATES) >= 0 || (find(YEARS) >= 0 && find(MONTHS) >= 0))) {
                String name = Measurand.of(stem.getKey()) == Measurand.UNKNOWN ? "value" : stem.getKey();
                return unfold(name, stem.getValue(), find(DATES) >= 0 ? firstDays() : starts(find(MONTHS), true), true);
            }
        }
        return table;
    }

    /** Every date is a first of the month, so whichever of its two numbers is not 1 is the month. */
    private List<Optional<PartialDate>> firstDays() {
        return IntStream.range(0, table.size())
                .mapToObj(row -> Cells.date(table.text(row, find(DATES)))
                        .map(date -> new PartialDate(
                                date.year(), date.month() == 1 && date.day() > 1 ? date.day() : date.month(), 1)))
                .toList();
    }

    private List<Optional<PartialDate>> starts(int column, boolean monthly) {
        double[] years = table.numbers(find(YEARS));
        double[] parts = table.numbers(column, cell -> monthly && Cells.month(cell) > 0);
        return IntStream.range(0, table.size())
                .mapToObj(row -> {
                    int part = Double.isNaN(parts[row]) ? Cells.month(table.text(row, column)) : (int) parts[row];
                    return Optional.of(new PartialDate((int) years[row], monthly ? part : 1, monthly ? 1 : part));
                })
                .toList();
    }

    private Table unfold(
            String name, Map<Integer, Integer> columns, List<Optional<PartialDate>> starts, boolean monthly) {
        Map<Integer, double[]> values = new TreeMap<>();
        columns.forEach((part, column) -> values.put(part, table.numbers(column)));
        int site = find(SITES);
        int grade = find(GRADES);
        IntFunction<String> siteOf = row -> site < 0 ? "" : table.text(row, site);
        Map<String, String> best = new HashMap<>();
        for (int row = 0; grade >= 0 && row < table.size(); row++) {
            best.merge(
                    siteOf.apply(row) + starts.get(row),
                    table.text(row, grade),
                    BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        TableBuilder days = new TableBuilder(table.file(), errors);
        for (int row = 0; row < table.size(); row++) {
            PartialDate start = starts.get(row)
                    .filter(date -> date.exists() && date.day() > 0)
                    .orElse(null);
            if (start == null) {
                errors.error(
                        Location.of(table.file(), table.line(row)),
                        "the row has no usable date",
                        "Give its year, and its month or day.");
            } else if (grade >= 0 && !table.text(row, grade).equals(best.get(siteOf.apply(row) + starts.get(row)))) {
                leftOut.merge("a raw month that also comes checked", 1, Integer::sum);
            } else {
                for (Map.Entry<Integer, double[]> part : values.entrySet()) {
                    PartialDate date = new PartialDate(
                            start.year(),
                            monthly ? start.month() : part.getKey(),
                            monthly ? part.getKey() : start.day());
                    double value = part.getValue()[row];
                    if (date.exists()) {
                        days.add(
                                table.line(row),
                                List.of(
                                        LocalDate.of(date.year(), date.month(), date.day())
                                                .toString(),
                                        Double.isNaN(value) ? "" : Double.toString(value),
                                        siteOf.apply(row)));
                    } else if (value > 0) {
                        leftOut.merge("a value on a day that the calendar lacks", 1, Integer::sum);
                    }
                }
            }
        }
        return days.build(List.of("date", name, "site"), table.comments(), table.options());
    }

    private int find(Set<String> keys) {
        List<String> names = table.names();
        return IntStream.range(0, names.size())
                .filter(column -> keys.contains(Cells.key(names.get(column))))
                .findFirst()
                .orElse(-1);
    }
}
