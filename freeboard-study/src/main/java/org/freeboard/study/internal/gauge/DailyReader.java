package org.freeboard.study.internal.gauge;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.RecordSource;
import org.freeboard.flood.internal.Season;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.dialect.AgencyFile;
import org.freeboard.study.internal.dialect.Statistic;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.PartialDate;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableReader;

/** Reads a daily or finer series of flows, for one site or many. */
public final class DailyReader {
    private static final int NO_DAY = Integer.MIN_VALUE;
    /** The hour that a clock repeats in autumn ends by this many seconds after midnight. */
    private static final int CLOCK_CHANGE = 3 * 3600;

    private final GaugeTable gauge;
    private final Table table;
    private final Wanted wanted;
    private final InputErrors errors;
    private final double[] flows;
    private final int[] days;
    private final int[] seconds;

    private DailyReader(GaugeTable gauge, Wanted wanted, InputErrors errors) {
        this.gauge = gauge;
        this.table = gauge.table();
        this.wanted = wanted;
        this.errors = errors;
        this.days = dates().stream()
                .mapToInt(found -> found.filter(date -> date.day() > 0)
                        .map(date -> (int) LocalDate.of(date.year(), date.month(), date.day())
                                .toEpochDay())
                        .orElse(NO_DAY))
                .toArray();
        this.seconds = IntStream.range(0, table.size())
                .map(new ClockTimes(table, gauge.find(Role.DATE))::seconds)
                .toArray();
        this.flows = gauge.flows();
    }

    /**
     * Returns the daily means of each chosen site.
     *
     * @param errors receives warnings about the file, and must hold no mistakes yet
     * @throws InputException with every mistake in the file
     */
    public static List<DailyRecord> read(Path file, byte[] bytes, GaugeOptions options, InputErrors errors) {
        AgencyFile content;
        if (TableReader.isWorkbook(bytes)) {
            content = AgencyFile.of(file, bytes, options.table(), ColumnNames::isKnown, errors);
        } else {
            String text = TableReader.text(file, bytes, errors);
            if (Watstore.recognises(text)) {
                throw new InputException(
                        Location.of(file),
                        "the file holds annual peaks, and low flows need a flow for each day",
                        "Download the daily flows, or for peaks use the command flood.");
            }
            content = AgencyFile.of(file, text, options.table(), ColumnNames::isKnown, errors);
        }
        return read(new GaugeTable(content, options, Wanted.DAILY_MEANS, errors), options, Wanted.DAILY_MEANS, errors);
    }

    /** Returns each chosen site's mean or highest flow of each day. */
    static List<DailyRecord> read(GaugeTable gauge, GaugeOptions options, Wanted wanted, InputErrors errors) {
        DailyReader reader = new DailyReader(gauge, wanted, errors);
        Map<String, List<Integer>> rows = gauge.siteRows().bySite();
        Map<String, String> names = gauge.siteRows().names(rows);
        List<String> sites =
                Sites.choose(rows.keySet(), options.sites(), gauge.table().file(), errors);
        errors.throwIfAny();
        List<DailyRecord> records = sites.stream()
                .map(site -> reader.record(
                        site, names.getOrDefault(site, ""), rows.getOrDefault(site, List.of()), options.yearStart()))
                .toList();
        errors.throwIfAny();
        return records;
    }

    private List<Optional<PartialDate>> dates() {
        OptionalInt date = gauge.find(Role.DATE);
        if (date.isPresent()) {
            return table.dates(date.getAsInt());
        }
        int year = require(gauge.years(false));
        int month = require(gauge.find(Role.MONTH));
        double[] years = table.numbers(year);
        double[] months = table.numbers(month, cell -> Cells.month(cell) > 0);
        double[] inMonth = table.numbers(require(gauge.find(Role.DAY)));
        boolean water = ColumnNames.isWaterYear(table.names().get(year));
        List<Optional<PartialDate>> found = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            int number = Double.isNaN(months[row]) ? Cells.month(table.text(row, month)) : (int) months[row];
            found.add(Optional.of(new PartialDate(
                            (int) years[row] - (water && number >= 10 ? 1 : 0), number, (int) inMonth[row]))
                    .filter(PartialDate::exists));
        }
        if (water) {
            errors.warn(
                    Location.of(table.file(), table.headerLine()),
                    "the years were taken to start on 1 October and to be named by their end",
                    "If they do not, give dates.");
        }
        return found;
    }

    private int require(OptionalInt column) {
        return column.orElseThrow(() -> new InputException(
                Location.of(table.file(), table.headerLine()),
                "no column holds dates, and each day's flow needs one",
                "Add a column 'date', or the columns 'year', 'month' and 'day'."));
    }

    private DailyRecord record(String site, String name, List<Integer> rows, Month yearStart) {
        List<SiteWarning> concerns = gauge.screen(flows, rows);
        Map<String, Integer> unusable = new TreeMap<>();
        DayValues values = new DayValues(wanted);
        List<Integer> conflicts = new ArrayList<>();
        int repeated = 0;
        int before = -1;
        for (int row :
                rows.stream().sorted(Comparator.comparingLong(this::instant)).toList()) {
            if (days[row] == NO_DAY) {
                errors.error(
                        Location.of(table.file(), table.line(row)),
                        "the row has no full date",
                        "Give the year, month and day of each flow.");
                continue;
            }
            if (!(flows[row] >= 0)) {
                String cell = table.text(row, gauge.flow());
                unusable.merge(
                        flows[row] < 0 ? "negative" : cell.isEmpty() ? "empty" : "marked " + InputMessage.quote(cell),
                        1,
                        Integer::sum);
                flows[row] = Double.NaN;
            }
            if (before >= 0 && instant(before) == instant(row)) {
                repeated++;
                if (Double.compare(flows[before], flows[row]) != 0) {
                    conflicts.add(row);
                }
            } else {
                values.add(LocalDate.ofEpochDay(days[row]), seconds[row], flows[row]);
            }
            before = row;
        }
        int partial = values.finish();
        Optional<String> fault = conflicts.stream()
                .filter(row -> !values.isSubDaily() || seconds[row] > CLOCK_CHANGE)
                .findFirst()
                .map(row -> "line " + table.line(row) + " gives a second, different flow for "
                        + LocalDate.ofEpochDay(days[row])
                        + "; give each flow a date or time of its own, and name the sites in a column 'site'");
        if (!unusable.isEmpty()) {
            List<String> parts = unusable.entrySet().stream()
                    .map(kind -> kind.getValue() + " " + kind.getKey())
                    .toList();
            concerns.add((values.isSubDaily() ? GaugeWarning.READINGS_WITHOUT_FLOW : GaugeWarning.DAYS_WITHOUT_FLOW)
                    .atSite(parts));
        }
        count(partial, GaugeWarning.PARTIAL_DAYS, concerns);
        count(rows.stream().filter(gauge::isDry).count(), GaugeWarning.DAYS_MARKED_DRY, concerns);
        count(fault.isEmpty() ? repeated : 0, GaugeWarning.REPEATED_DAYS, concerns);
        boolean maxima = gauge.statistic() == Statistic.MAXIMUM;
        if (wanted == Wanted.PEAKS) {
            concerns.add(
                    (values.isSubDaily() || maxima ? GaugeWarning.PEAKS_OF_READINGS : GaugeWarning.PEAKS_OF_DAILY_MEANS)
                            .atSite(Season.name(yearStart)));
        } else if (maxima) {
            concerns.add(GaugeWarning.LOWS_OF_MAXIMA.atSite());
        }
        NavigableMap<LocalDate, Double> byDay = values.values();
        RecordSource read = gauge.source(
                values.isSubDaily() ? RecordSource.Step.SUB_DAILY : RecordSource.Step.DAILY,
                rows.size(),
                byDay.isEmpty() ? "" : byDay.firstKey().toString(),
                byDay.isEmpty() ? "" : byDay.lastKey().toString());
        return new DailyRecord(site, name, gauge.unit(), byDay, concerns, fault, read);
    }

    private long instant(int row) {
        return (long) days[row] * ClockTimes.DAY + seconds[row];
    }

    private static void count(long count, GaugeWarning kind, List<SiteWarning> concerns) {
        if (count > 0) {
            concerns.add(kind.atSite(count));
        }
    }
}
