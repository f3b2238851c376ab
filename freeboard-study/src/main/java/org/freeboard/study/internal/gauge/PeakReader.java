package org.freeboard.study.internal.gauge;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.PartialDate;
import org.freeboard.study.internal.table.Table;
import org.freeboard.study.internal.table.TableReader;

/** Reads annual peaks from USGS RDB, WATSTORE, CSV, plain columns and xlsx, for one site or many. */
public final class PeakReader {
    /** Dam failures, historic peaks and opportunistic ones are not part of the systematic record. */
    public static final List<String> USUALLY_LEFT_OUT = List.of("3", "7", "O");

    private static final Pattern CODE_LIST =
            Pattern.compile("(?i)([1-9ACEFOR]|B[DM]?)([,; ]*([1-9ACEFOR]|B[DM]?)){0,8}");
    private static final Pattern YEAR = Pattern.compile("(?i)(?:wy ?)?(\\d{4})(?:[.,]0+|[-/–](\\d{2}|\\d{4}))?");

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
        String codes = codes(leftOutCodes);
        if (TableReader.isWorkbook(bytes)) {
            return read(
                    TableReader.read(file, bytes, options.table(), ColumnNames::isKnown, errors),
                    options,
                    codes,
                    errors);
        }
        String text = TableReader.text(file, bytes, errors);
        if (!Watstore.recognises(text)) {
            return read(
                    TableReader.read(file, text, options.table(), ColumnNames::isKnown, errors),
                    options,
                    codes,
                    errors);
        }
        Watstore cards = Watstore.read(file, text, errors);
        if (options.column().isPresent()) {
            errors.error(Location.of(file), "a WATSTORE file has no columns to choose from", "Leave the column out.");
        }
        if (errors.count() == 0 && cards.peaks().values().stream().allMatch(List::isEmpty)) {
            errors.error(Location.of(file), "the file has no rows of peaks", "A peak's card has 3 in column 1.");
        }
        return records(
                file,
                cards.peaks(),
                cards.names(),
                new PeakScreen("ft³/s", true, codes, options.table()),
                options,
                errors);
    }

    private static String codes(List<String> codes) {
        StringBuilder all = new StringBuilder();
        for (String code : codes) {
            String upper = code.strip().toUpperCase(Locale.ROOT);
            if (upper.length() == 1 && CODE_LIST.matcher(upper).matches()) {
                all.append(upper);
            } else if (!upper.equals("NONE")) {
                throw new InputException(
                        Location.NONE,
                        quote(code) + " is not a USGS peak code",
                        "Use 1 to 9, A, B, C, E, F, O or R, or none.");
            }
        }
        return all.toString();
    }

    private static List<AnnualRecord> read(Table table, GaugeOptions options, String codes, InputErrors errors) {
        GaugeTable gauge = new GaugeTable(table, options, errors);
        double[] flows = table.numbers(gauge.flow());
        List<Optional<PartialDate>> dates = dates(gauge, errors);
        OptionalInt codeColumn = codeColumn(gauge);
        double[] lows = bounds(gauge, "low");
        double[] highs = bounds(gauge, "high");
        OptionalInt since =
                table.column("year_last_pk").isPresent() ? table.column("year_last_pk") : table.column("peak_since");
        Map<String, List<Integer>> sites = gauge.sites();
        Map<String, List<Peak>> peaks = new LinkedHashMap<>();
        sites.forEach((site, rows) -> {
            List<Peak> list = new ArrayList<>();
            for (int row : rows) {
                String cell = codeColumn.isPresent() ? table.text(row, codeColumn.getAsInt()) : "";
                list.add(new Peak(
                        table.line(row),
                        dates.get(row),
                        flows[row],
                        Cells.isMissing(cell) ? "" : Peak.codes(cell),
                        lows[row],
                        highs[row],
                        since.isPresent() ? Peak.since(table.text(row, since.getAsInt())) : 0));
            }
            peaks.put(site, list);
        });
        PeakScreen screen = new PeakScreen(gauge.unit(), gauge.isUsgs(), codes, options.table());
        return records(table.file(), peaks, gauge.siteNames(sites), screen, options, errors);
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

    /** Outside a USGS file, a column called "code" counts only if every cell in it is one of theirs. */
    private static OptionalInt codeColumn(GaugeTable gauge) {
        OptionalInt column = gauge.find(Role.CODES);
        boolean usable = column.isEmpty()
                || gauge.isUsgs()
                || IntStream.range(0, gauge.table().size())
                        .mapToObj(row -> gauge.table().text(row, column.getAsInt()))
                        .allMatch(cell -> Cells.isMissing(cell)
                                || (cell.length() < 12
                                        && !cell.matches("\\d{3,}")
                                        && CODE_LIST.matcher(cell).matches()));
        return usable ? column : OptionalInt.empty();
    }

    /** A column of years says which year each peak stands for, so it is preferred to the dates. */
    private static List<Optional<PartialDate>> dates(GaugeTable gauge, InputErrors errors) {
        Table table = gauge.table();
        OptionalInt years = gauge.find(Role.YEAR);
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
