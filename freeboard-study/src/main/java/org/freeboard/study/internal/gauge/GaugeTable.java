package org.freeboard.study.internal.gauge;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.freeboard.flood.internal.RecordSource;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.dialect.AgencyFile;
import org.freeboard.study.internal.dialect.Dialect;
import org.freeboard.study.internal.dialect.Measurand;
import org.freeboard.study.internal.dialect.Statistic;
import org.freeboard.study.internal.dialect.Words;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.PartialDate;
import org.freeboard.study.internal.table.Table;

/** A table seen as a gauge record: which of its rows count, and which columns hold its flows, dates and sites. */
final class GaugeTable {
    /** What agencies write in place of a flow: ice, equipment failure, out of season, a gap, and so on. */
    private static final Set<String> NO_FLOW_KNOWN =
            Words.vocabulary("ice eqp ssn dis bkw rat mnt fld pr pmp tst *** lücke l\uFFFDcke luecke gap nd s/d");

    private static final Set<String> DRY = Set.of("dry", "zfl");
    /** More rows than this in an average year make a daily or finer series, even at a gauge that is shut each winter. */
    private static final int SERIES_ROWS = 60;

    private final AgencyFile file;
    private final RowSelection selection;
    private final Table table;
    private final ColumnRoles roles;
    private final OptionalInt siteColumn;
    private final SiteRows siteRows;
    private final double rowsAYear;
    private final int flow;

    private final Measurand quantity;
    private final Statistic statistic;
    private final String unit;
    private final List<Double> missingCodes;

    GaugeTable(AgencyFile file, GaugeOptions options, Wanted wanted, InputErrors errors) {
        this.file = file;
        selection = new RowSelection(file, wanted, options.column().isPresent());
        Table kept = Trailer.remove(withoutRejected(selection.table()), errors);
        if (kept.size() == 0) {
            throw new InputException(
                    Location.of(kept.file()),
                    "the file has no rows of data",
                    "If it was downloaded, check the site number and the dates that were asked for.");
        }
        OptionalInt chosen =
                options.column().map(name -> OptionalInt.of(named(kept, name))).orElse(OptionalInt.empty());
        roles = new ColumnRoles(kept, chosen);
        table = roles.find(Role.DATE).isPresent()
                ? kept.withCenturies(roles.find(Role.DATE).getAsInt())
                : kept;
        siteColumn = roles.sites(errors);
        siteRows = new SiteRows(file, table, roles, siteColumn, errors);
        siteRows.refuseJoined();
        rowsAYear = rowsAYear();
        if (wanted == Wanted.DAILY_MEANS && rowsAYear < 13) {
            throw new InputException(
                    Location.of(table.file()),
                    "the file holds " + (rowsAYear < 4 ? "annual peaks or other yearly values" : "monthly values")
                            + ", and low flows need a flow for each day",
                    "Download the daily flows" + (rowsAYear < 4 ? ", or for peaks use the command flood." : "."));
        }
        Measurand said =
                selection.quantity() == Measurand.UNKNOWN ? file.preamble().quantity() : selection.quantity();
        flow = chosen.orElseGet(() -> new FlowColumn(table, roles, said, wanted).choose(errors));
        quantity = findQuantity(said);
        statistic = findStatistic();
        unit = findUnit();
        missingCodes = file.preamble().missingCodes();
        if (chosen.isEmpty() && statistic() == Statistic.MINIMUM) {
            throw new InputException(
                    Location.of(table.file()),
                    "the file says that it holds minima",
                    "Download the means or the peaks, or give "
                            + options.table().spell("column", String.valueOf(flow + 1))
                            + " to use these values as they are.");
        }
    }

    Table table() {
        return table;
    }

    int flow() {
        return flow;
    }

    OptionalInt find(Role role) {
        return roles.find(role);
    }

    /** Returns the column of water years or of calendar years, or failing that the other. */
    OptionalInt years(boolean water) {
        return roles.years(water);
    }

    boolean isUsgs() {
        return file.dialect().has(Dialect.Trait.USGS)
                || ColumnNames.isUsgsFlow(table.names().get(flow));
    }

    /** Returns whether the rows are days, or parts of days. */
    boolean isSeries() {
        return rowsAYear > SERIES_ROWS
                && (find(Role.DATE).isPresent() || find(Role.DAY).isPresent());
    }

    Statistic statistic() {
        return statistic;
    }

    String unit() {
        return unit;
    }

    private Statistic findStatistic() {
        Statistic named = Statistic.of(FlowColumn.label(table, flow));
        return Stream.of(selection.statistic(), named, file.preamble().statistic())
                .filter(kind -> kind != Statistic.UNKNOWN)
                .findFirst()
                .orElse(Statistic.UNKNOWN);
    }

    private Measurand findQuantity(Measurand stated) {
        Measurand named = ColumnNames.isUsgsFlow(table.names().get(flow))
                ? Measurand.FLOW
                : Measurand.of(FlowColumn.label(table, flow));
        return named != Measurand.UNKNOWN ? named : stated == Measurand.UNKNOWN ? Measurand.FLOW : stated;
    }

    private String findUnit() {
        boolean flows = quantity == Measurand.FLOW;
        return Stream.of(
                        table.unit(flow),
                        ColumnNames.unit(table.names().get(flow)),
                        selection.unit(),
                        flows ? selection.unitOfParameter() : "",
                        flows ? file.preamble().unit() : "",
                        flows ? file.dialect().unit() : "")
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Returns each row's flow: NaN where there is none, and 0 where the stream is marked dry. */
    double[] flows() {
        double[] flows = table.numbers(flow, cell -> NO_FLOW_KNOWN.contains(lower(cell)) || DRY.contains(lower(cell)));
        OptionalInt corrections = file.dialect().has(Dialect.Trait.CORRECTED)
                        && Cells.key(table.names().get(flow)).equals("original")
                ? table.column("calculated")
                : OptionalInt.empty();
        double[] corrected = corrections.isPresent() ? table.numbers(corrections.getAsInt()) : flows;
        for (int row = 0; row < flows.length; row++) {
            flows[row] = corrected[row] >= 0 ? corrected[row] : Double.isNaN(flows[row]) && isDry(row) ? 0 : flows[row];
        }
        return flows;
    }

    boolean isDry(int row) {
        return table.text(row, flow).length() == 3 && DRY.contains(lower(table.text(row, flow)));
    }

    /** Puts NaN in place of the codes for no value among a site's flows, and returns the doubts about the rest. */
    List<SiteWarning> screen(double[] flows, List<Integer> rows) {
        return SuspectFlows.screen(table, flow, flows, rows, missingCodes);
    }

    /** Returns what was read of one site, for its report. */
    RecordSource source(RecordSource.Step step, int rows, String first, String last) {
        String name = table.names().get(flow);
        return new RecordSource(
                file.format(),
                name.isEmpty() ? String.valueOf(flow + 1) : name,
                quantity.word(),
                step,
                first,
                last,
                rows,
                selection.leftOut());
    }

    SiteRows siteRows() {
        return siteRows;
    }

    private Table withoutRejected(Table all) {
        if (!file.dialect().has(Dialect.Trait.SECTIONS)) {
            return all;
        }
        Predicate<PartialDate> rejected = file.preamble().rejected();
        Table kept =
                all.where(row -> Cells.date(all.text(row, 0)).filter(rejected).isEmpty());
        if (kept.size() < all.size()) {
            selection.leftOut().put("a year that the archive rejects", all.size() - kept.size());
        }
        return kept;
    }

    /** Returns the rows in an average year of a site, or NaN if there are too few years to tell. */
    private double rowsAYear() {
        OptionalInt dates = find(Role.DATE);
        OptionalInt years = find(Role.YEAR);
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < table.size() && (dates.isPresent() || years.isPresent()); row++) {
            if (row > 0 && years.isEmpty() && isInYearAbove(row, dates.getAsInt())) {
                continue;
            }
            String year = years.isPresent()
                    ? table.text(row, years.getAsInt())
                    : Cells.date(table.text(row, dates.getAsInt()))
                            .map(date -> String.valueOf(date.year()))
                            .orElse("");
            seen.add(siteColumn.isPresent() ? table.text(row, siteColumn.getAsInt()) + " " + year : year);
        }
        return seen.size() < 3 && (seen.isEmpty() || table.size() < 365)
                ? Double.NaN
                : (double) table.size() / seen.size();
    }

    /** Spares reading most dates of a long record twice. */
    private boolean isInYearAbove(int row, int dates) {
        String date = table.text(row, dates);
        return date.startsWith("-", 4)
                && date.regionMatches(0, table.text(row - 1, dates), 0, 5)
                && (siteColumn.isEmpty()
                        || table.text(row, siteColumn.getAsInt()).equals(table.text(row - 1, siteColumn.getAsInt())));
    }

    private static int named(Table table, String name) {
        OptionalInt column = table.column(name);
        int width = table.names().size();
        if (column.isPresent()) {
            return column.getAsInt();
        }
        if (name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= width) {
            return Integer.parseInt(name) - 1;
        }
        throw new InputException(
                Location.of(table.file(), table.headerLine()),
                "there is no column " + quote(name),
                table.hasHeader()
                        ? Suggestions.remedy(name, table.names())
                        : "The file has no header, so give the column's number, from 1 to " + width + ".");
    }

    private static String lower(String cell) {
        return cell.toLowerCase(Locale.ROOT);
    }
}
