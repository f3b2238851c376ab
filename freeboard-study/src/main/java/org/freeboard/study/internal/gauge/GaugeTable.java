package org.freeboard.study.internal.gauge;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.flood.internal.RecordSource;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.internal.Wording;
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
    private static final Pattern NAMED_SITE = Pattern.compile("#\\s+USGS (\\d{8,15}) (.+)");
    /** What agencies write in place of a flow: ice, equipment failure, out of season, a gap, and so on. */
    private static final Set<String> NO_FLOW_KNOWN =
            Words.vocabulary("ice eqp ssn dis bkw rat mnt fld pr pmp tst *** lücke l\uFFFDcke luecke gap nd s/d");

    private static final Set<String> DRY = Set.of("dry", "zfl");
    /** More rows than this in an average year make a daily or finer series, even at a gauge that is shut each winter. */
    private static final int SERIES_ROWS = 60;

    private final AgencyFile file;
    private final RowSelection selection;
    private final Table table;
    private final InputErrors errors;
    private final ColumnRoles roles;
    private final OptionalInt siteColumn;
    private final double rowsAYear;
    private final int flow;

    GaugeTable(AgencyFile file, GaugeOptions options, Wanted wanted, InputErrors errors) {
        this.file = file;
        this.errors = errors;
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
        refuseJoinedSites();
        rowsAYear = rowsAYear();
        if (wanted == Wanted.DAILY_MEANS && rowsAYear < 13) {
            throw new InputException(
                    Location.of(table.file()),
                    "the file holds " + (rowsAYear < 4 ? "annual peaks or other yearly values" : "monthly values")
                            + ", and low flows need a flow for each day",
                    "Download the daily flows" + (rowsAYear < 4 ? ", or for peaks use the command flood." : "."));
        }
        flow = chosen.orElseGet(() -> new FlowColumn(table, roles, stated(), wanted).choose(errors));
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
        Statistic named = Statistic.of(FlowColumn.label(table, flow));
        return Stream.of(selection.statistic(), named, file.preamble().statistic())
                .filter(kind -> kind != Statistic.UNKNOWN)
                .findFirst()
                .orElse(Statistic.UNKNOWN);
    }

    private Measurand stated() {
        return selection.quantity() == Measurand.UNKNOWN ? file.preamble().quantity() : selection.quantity();
    }

    private Measurand quantity() {
        Measurand named = ColumnNames.isUsgsFlow(table.names().get(flow))
                ? Measurand.FLOW
                : Measurand.of(FlowColumn.label(table, flow));
        return named != Measurand.UNKNOWN ? named : stated() == Measurand.UNKNOWN ? Measurand.FLOW : stated();
    }

    String unit() {
        boolean flows = quantity() == Measurand.FLOW;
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
        return SuspectFlows.screen(table, flow, flows, rows, file.preamble().missingCodes());
    }

    /** Returns what was read of one site, for its report. */
    RecordSource source(RecordSource.Step step, int rows, String first, String last) {
        String name = table.names().get(flow);
        return new RecordSource(
                file.format(),
                name.isEmpty() ? String.valueOf(flow + 1) : name,
                quantity().word(),
                step,
                first,
                last,
                rows,
                selection.leftOut());
    }

    /** Returns the rows of each site, in the file's order. With no column of sites, the site is named by the file. */
    Map<String, List<Integer>> sites() {
        String only = detailed()
                ? file.preamble().sites().get(0)
                : String.valueOf(table.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Map<String, List<Integer>> sites = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String site = siteColumn.isPresent() ? table.text(row, siteColumn.getAsInt()) : only;
            if (site.isEmpty()) {
                errors.error(
                        Location.of(table.file(), table.line(row)),
                        "the row names no site in " + table.describe(siteColumn.orElse(0)),
                        "Fill the site in on every row.");
            }
            sites.computeIfAbsent(
                            site.endsWith(".0") ? site.substring(0, site.length() - 2) : site, key -> new ArrayList<>())
                    .add(row);
        }
        if (siteColumn.isPresent() && !selection.leftOut().isEmpty()) {
            Table all = file.table();
            List<String> lost = IntStream.range(0, all.size())
                    .mapToObj(row -> all.text(row, siteColumn.getAsInt()))
                    .distinct()
                    .filter(site -> !sites.containsKey(site.replaceFirst("\\.0$", "")) && !site.isEmpty())
                    .toList();
            if (!lost.isEmpty()) {
                errors.warn(
                        Location.of(table.file()),
                        "no rows of the kind that was read belong to " + Wording.list(lost),
                        "");
            }
        }
        return sites;
    }

    /** Returns the stations' names by site, from a column or from the lines above the table. */
    Map<String, String> siteNames(Map<String, List<Integer>> sites) {
        Map<String, String> names = new LinkedHashMap<>();
        if (detailed()) {
            names.put(file.preamble().sites().get(0), file.preamble().name());
        }
        for (String comment : table.comments()) {
            Matcher site = NAMED_SITE.matcher(comment);
            if (site.matches()) {
                names.put(site.group(1), site.group(2).strip());
            }
        }
        OptionalInt column = find(Role.SITE_NAME);
        if (column.isPresent() && find(Role.SITE).isPresent()) {
            sites.forEach((site, rows) -> names.put(site, table.text(rows.get(0), column.getAsInt())));
        }
        return names;
    }

    private boolean detailed() {
        return !file.dialect().name().isEmpty() && !file.preamble().sites().isEmpty();
    }

    private void refuseJoinedSites() {
        if (siteColumn.isEmpty() && detailed() && file.preamble().sites().size() > 1) {
            throw new InputException(
                    Location.of(table.file()),
                    "the file holds the stations "
                            + Wording.list(file.preamble().sites()) + " one after another",
                    "Save each as a file of its own.");
        }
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
