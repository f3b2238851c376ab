package org.freeboard.study.internal.gauge;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.RecordSource;
import org.freeboard.flood.internal.ReportedPeak;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.dialect.AgencyFile;
import org.freeboard.study.internal.dialect.FlowUnits;
import org.freeboard.study.internal.dialect.Statistic;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.PartialDate;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableReader;

/** Reads annual peaks for one site or many, or draws them from a daily or finer series. */
public final class PeakReader {
    /** Dam failures, historic peaks and opportunistic ones are not part of the systematic record. */
    public static final List<String> USUALLY_LEFT_OUT = List.of("3", "7", "O");

    private static final Pattern YEAR =
            Pattern.compile("(?i)(?:wy ?)?(\\d{4}|[1-9]\\d\\d)(?:[.,]0+|[-/–](\\d{2}|\\d{4}))?");

    private PeakReader() {}

    /**
     * Returns the record of each chosen site.
     *
     * @param leftOutCodes USGS codes whose peaks are left out, or the one word "none"
     * @param errors receives warnings about the file, and must hold no mistakes yet
     * @throws InputException with every mistake in the file
     */
    public static List<AnnualRecord> read(
            Path file, byte[] bytes, GaugeOptions options, List<String> leftOutCodes, InputErrors errors) {
        String codes = PeakCodes.named(leftOutCodes);
        if (TableReader.isWorkbook(bytes)) {
            return read(
                    AgencyFile.of(file, bytes, options.table(), ColumnNames::isKnown, errors), options, codes, errors);
        }
        String text = TableReader.text(file, bytes, errors);
        if (!Watstore.recognises(text)) {
            return read(
                    AgencyFile.of(file, text, options.table(), ColumnNames::isKnown, errors), options, codes, errors);
        }
        Watstore cards = Watstore.read(file, text, errors);
        if (options.column().isPresent()) {
            errors.error(Location.of(file), "a WATSTORE file has no columns to choose from", "Leave the column out.");
        }
        if (errors.count() == 0 && cards.peaks().values().stream().allMatch(List::isEmpty)) {
            errors.error(Location.of(file), "the file has no rows of peaks", "A peak's card has 3 in column 1.");
        }
        // Other countries' stations are put on these cards too, in their own unit.
        boolean usgs = cards.peaks().keySet().stream().allMatch(site -> site.matches("\\d+"));
        PeakScreen screen = new PeakScreen(usgs ? FlowUnits.CFS : "", true, codes, options.table());
        return records(file, cards.peaks(), cards.names(), screen, options, errors).stream()
                .map(record -> record.from(
                        new RecordSource(
                                "WATSTORE file",
                                "",
                                "flow",
                                RecordSource.Step.ANNUAL,
                                year(record, 0),
                                year(record, -1),
                                cards.peaks()
                                        .getOrDefault(record.site(), List.of())
                                        .size(),
                                Map.of()),
                        List.of()))
                .toList();
    }

    /** Returns the first year of a record's rows, or for -1 the last, or an empty string. */
    private static String year(AnnualRecord record, int end) {
        int[] years = record.reported().stream()
                .mapToInt(ReportedPeak::year)
                .filter(year -> year > 0)
                .sorted()
                .toArray();
        return years.length == 0 ? "" : String.valueOf(years[Math.floorMod(end, years.length)]);
    }

    private static List<AnnualRecord> read(AgencyFile file, GaugeOptions options, String codes, InputErrors errors) {
        GaugeTable gauge = new GaugeTable(file, options, Wanted.PEAKS, errors);
        if (gauge.isSeries()) {
            return DailyReader.read(gauge, options, Wanted.PEAKS, errors).stream()
                    .map(days -> days.maxima(options.yearStart()))
                    .toList();
        }
        Table table = gauge.table();
        double[] flows = gauge.flows();
        List<Optional<PartialDate>> dates = dates(gauge, errors);
        IntFunction<String> rowCodes = PeakCodes.of(gauge, errors);
        Map<String, List<SiteWarning>> doubts = new HashMap<>();
        double[] lows = bounds(gauge, "low");
        double[] highs = bounds(gauge, "high");
        OptionalInt since =
                table.column("year_last_pk").isPresent() ? table.column("year_last_pk") : table.column("peak_since");
        Map<String, List<Integer>> sites = gauge.siteRows().bySite();
        Map<String, List<Peak>> peaks = new LinkedHashMap<>();
        sites.forEach((site, rows) -> {
            List<SiteWarning> found = gauge.screen(flows, rows);
            if (gauge.statistic() == Statistic.MEAN) {
                found.add(GaugeWarning.PEAKS_ARE_MEANS.atSite());
            }
            doubts.put(site, found);
            List<Peak> list = new ArrayList<>();
            for (int row : rows) {
                list.add(new Peak(
                        table.line(row),
                        dates.get(row),
                        flows[row],
                        rowCodes.apply(row),
                        lows[row],
                        highs[row],
                        since.isPresent() ? Peak.since(table.text(row, since.getAsInt())) : 0));
            }
            peaks.put(site, list);
        });
        PeakScreen screen = new PeakScreen(gauge.unit(), gauge.isUsgs(), codes, options.table());
        return records(table.file(), peaks, gauge.siteRows().names(sites), screen, options, errors).stream()
                .map(record -> record.from(
                        gauge.source(
                                RecordSource.Step.ANNUAL,
                                sites.getOrDefault(record.site(), List.of()).size(),
                                year(record, 0),
                                year(record, -1)),
                        doubts.getOrDefault(record.site(), List.of())))
                .toList();
    }

    /** Returns one end of each row's flow interval, or NaN. A table gives intervals only if it has both columns. */
    private static double[] bounds(GaugeTable gauge, String name) {
        Table table = gauge.table();
        boolean both = Stream.of("low", "high")
                .map(table::column)
                .allMatch(column -> column.isPresent() && column.getAsInt() != gauge.flow());
        if (both && table.holdsValues(table.column(name).getAsInt())) {
            int column = table.column(name).getAsInt();
            return table.numbers(column, cell -> cell.matches("(?i)\\.?inf(inity)?"));
        }
        double[] none = new double[table.size()];
        Arrays.fill(none, Double.NaN);
        return none;
    }

    /** A column of years says which year each peak stands for, so it is preferred to the dates. */
    private static List<Optional<PartialDate>> dates(GaugeTable gauge, InputErrors errors) {
        Table table = gauge.table();
        OptionalInt years = gauge.years(true);
        if (years.isEmpty()) {
            OptionalInt dates = gauge.find(Role.DATE);
            return dates.isPresent()
                    ? table.dates(dates.getAsInt())
                    : Collections.nCopies(table.size(), Optional.empty());
        }
        List<Optional<PartialDate>> dates = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            String cell = table.text(row, years.getAsInt());
            Matcher year = YEAR.matcher(cell);
            if (year.matches()) {
                // A year such as 1990/91 is named by its end.
                int end = Integer.parseInt(year.group(1)) + (year.group(2) == null ? 0 : 1);
                dates.add(Optional.of(new PartialDate(end, 0, 0)));
                continue;
            }
            dates.add(Optional.empty());
            if (!Cells.isMissing(cell)) {
                errors.error(
                        Location.of(table.file(), table.line(row)),
                        quote(cell) + " in " + table.describe(years.getAsInt()) + " is not a year",
                        "Write it with four digits.");
            }
        }
        return dates;
    }

    private static List<AnnualRecord> records(
            Path file,
            Map<String, List<Peak>> peaks,
            Map<String, String> names,
            PeakScreen screen,
            GaugeOptions options,
            InputErrors errors) {
        List<String> sites = Sites.choose(peaks.keySet(), options.sites(), file, errors);
        errors.throwIfAny();
        return sites.stream()
                .map(site -> screen.record(site, names.getOrDefault(site, ""), peaks.getOrDefault(site, List.of())))
                .toList();
    }
}
