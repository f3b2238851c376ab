package org.freeboard.study.internal.gauge;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.PartialDate;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableReader;

/** Reads daily mean flows from USGS RDB, CSV, plain columns and xlsx, for one site or many. */
public final class DailyReader {
    /** What the USGS writes in place of a flow: ice, equipment failure, out of season, and so on. */
    private static final Set<String> NO_FLOW_KNOWN =
            Set.of("ice", "eqp", "ssn", "dis", "bkw", "rat", "mnt", "fld", "pr", "pmp", "tst", "***");

    private static final Set<String> DRY = Set.of("dry", "zfl");

    private final GaugeTable gauge;
    private final Table table;
    private final InputErrors errors;
    private final double[] flows;
    private final List<Optional<PartialDate>> dates;

    private DailyReader(GaugeTable gauge, InputErrors errors) {
        this.gauge = gauge;
        this.table = gauge.table();
        this.errors = errors;
        this.dates = dates();
        this.flows =
                table.numbers(gauge.flow(), cell -> NO_FLOW_KNOWN.contains(lower(cell)) || DRY.contains(lower(cell)));
    }

    /**
     * Returns the record of each chosen site.
     *
     * @param errors receives warnings about the file, and must hold no mistakes yet
     * @throws InputException with every mistake in the file
     */
    public static List<DailyRecord> read(Path file, byte[] bytes, GaugeOptions options, InputErrors errors) {
        Table table = TableReader.read(file, bytes, options.table(), ColumnNames::isKnown, errors);
        GaugeTable gauge = new GaugeTable(table, options, errors);
        DailyReader reader = new DailyReader(gauge, errors);
        Map<String, List<Integer>> rows = gauge.sites();
        Map<String, String> names = gauge.siteNames(rows);
        List<String> sites = Sites.choose(rows.keySet(), options.sites(), file, errors);
        errors.throwIfAny();
        List<DailyRecord> records = sites.stream()
                .map(site -> reader.record(site, names.getOrDefault(site, ""), rows.getOrDefault(site, List.of())))
                .toList();
        errors.throwIfAny();
        return records;
    }

    private List<Optional<PartialDate>> dates() {
        OptionalInt date = gauge.find(Role.DATE);
        if (date.isPresent()) {
            return table.dates(date.getAsInt());
        }
        List<double[]> parts = new ArrayList<>();
        for (Role role : List.of(Role.YEAR, Role.MONTH, Role.DAY)) {
            parts.add(table.numbers(gauge.find(role)
                    .orElseThrow(() -> new InputException(
                            Location.of(table.file(), table.headerLine()),
                            "no column holds dates, and low flows need a flow for each day",
                            "Add a column 'date', or the columns 'year', 'month' and 'day'."))));
        }
        List<Optional<PartialDate>> found = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            PartialDate day =
                    new PartialDate((int) parts.get(0)[row], (int) parts.get(1)[row], (int) parts.get(2)[row]);
            found.add(Optional.of(day).filter(PartialDate::exists));
        }
        return found;
    }

    private DailyRecord record(String site, String name, List<Integer> rows) {
        NavigableMap<LocalDate, Double> days = new TreeMap<>();
        Map<String, Integer> unusable = new TreeMap<>();
        Optional<String> fault = Optional.empty();
        int dry = 0;
        int repeated = 0;
        for (int row : rows) {
            Optional<PartialDate> date = dates.get(row).filter(found -> found.day() > 0);
            if (date.isEmpty()) {
                errors.error(
                        Location.of(table.file(), table.line(row)),
                        "the row has no full date",
                        "Give the year, month and day of each flow.");
                continue;
            }
            String cell = table.text(row, gauge.flow());
            double flow = DRY.contains(lower(cell)) ? 0 : flows[row];
            dry += DRY.contains(lower(cell)) ? 1 : 0;
            if (!(flow >= 0)) {
                unusable.merge(
                        flow < 0 ? "negative" : cell.isEmpty() ? "empty" : "marked " + InputMessage.quote(cell),
                        1,
                        Integer::sum);
                flow = Double.NaN;
            }
            LocalDate day = LocalDate.of(
                    date.get().year(), date.get().month(), date.get().day());
            Double earlier = days.put(day, flow);
            repeated += earlier == null ? 0 : 1;
            if (earlier != null && earlier.compareTo(flow) != 0 && fault.isEmpty()) {
                fault = Optional.of("line " + table.line(row) + " gives a second, different flow for " + day
                        + "; give one mean flow a day, and name the sites in a column 'site'");
            }
        }
        List<SiteWarning> concerns = new ArrayList<>();
        if (!unusable.isEmpty()) {
            List<String> parts = unusable.entrySet().stream()
                    .map(kind -> kind.getValue() + " " + kind.getKey())
                    .toList();
            concerns.add(GaugeWarning.DAYS_WITHOUT_FLOW.atSite(parts));
        }
        if (dry > 0) {
            concerns.add(GaugeWarning.DAYS_MARKED_DRY.atSite(dry));
        }
        if (repeated > 0 && fault.isEmpty()) {
            concerns.add(GaugeWarning.REPEATED_DAYS.atSite(repeated));
        }
        return new DailyRecord(site, name, gauge.unit(), days, concerns, fault);
    }

    private static String lower(String cell) {
        return cell.toLowerCase(Locale.ROOT);
    }
}
