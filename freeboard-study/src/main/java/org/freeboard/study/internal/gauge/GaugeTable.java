package org.freeboard.study.internal.gauge;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;

/** A table seen as a gauge record: which columns hold its flows, dates and sites. */
final class GaugeTable {
    private static final Pattern NAMED_SITE = Pattern.compile("#\\s+USGS (\\d{8,15}) (.+)");
    private static final Pattern YEAR = Pattern.compile("(1[5-9]|2[01])\\d\\d(\\.0+)?");

    private final Table table;
    private final GaugeOptions options;
    private final InputErrors errors;
    private final List<Role> roles = new ArrayList<>();
    private final int flow;

    GaugeTable(Table table, GaugeOptions options, InputErrors errors) {
        this.table = table;
        this.options = options;
        this.errors = errors;
        if (table.size() == 0) {
            throw new InputException(
                    Location.of(table.file()),
                    "the file has no rows of data",
                    "If it was downloaded, check the site number and the dates that were asked for.");
        }
        table.names().forEach(name -> roles.add(ColumnNames.role(name)));
        OptionalInt chosen =
                options.column().map(name -> OptionalInt.of(named(name))).orElse(OptionalInt.empty());
        chosen.ifPresent(column -> roles.set(column, Role.FLOW));
        judgeByContent();
        flow = chosen.orElseGet(this::findFlow);
    }

    Table table() {
        return table;
    }

    int flow() {
        return flow;
    }

    boolean isUsgs() {
        return ColumnNames.role(table.names().get(flow)) == Role.USGS_FLOW;
    }

    String unit() {
        return table.unit(flow).isEmpty() ? ColumnNames.unit(table.names().get(flow)) : table.unit(flow);
    }

    /** Returns the column with this role that has the most cells filled, the first of any that are equal. */
    OptionalInt find(Role role) {
        OptionalInt best = OptionalInt.empty();
        long most = 0;
        for (int column : columns(c -> roles.get(c) == role)) {
            long filled = rows().filter(row -> !Cells.isMissing(table.text(row, column)))
                    .count();
            if (filled > most && (role != Role.DATE || table.holdsValues(column))) {
                best = OptionalInt.of(column);
                most = filled;
            }
        }
        return best;
    }

    /** Returns the rows of each site, in the file's order. With no column of sites, the site is named by the file. */
    Map<String, List<Integer>> sites() {
        OptionalInt column = find(Role.SITE).isPresent() ? find(Role.SITE) : find(Role.SITE_NAME);
        String only = String.valueOf(table.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Map<String, List<Integer>> sites = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String site = column.isPresent() ? table.text(row, column.getAsInt()) : only;
            if (site.isEmpty()) {
                errors.error(
                        Location.of(table.file(), table.line(row)),
                        "the row names no site in " + table.describe(column.orElse(0)),
                        "Fill the site in on every row.");
            }
            sites.computeIfAbsent(
                            site.endsWith(".0") ? site.substring(0, site.length() - 2) : site, key -> new ArrayList<>())
                    .add(row);
        }
        return sites;
    }

    /** Returns the stations' names by site, from a column or from the comments of a USGS file. */
    Map<String, String> siteNames(Map<String, List<Integer>> sites) {
        Map<String, String> names = new LinkedHashMap<>();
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

    private int named(String name) {
        OptionalInt column = table.column(name);
        if (column.isPresent()) {
            return column.getAsInt();
        }
        if (name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= roles.size()) {
            return Integer.parseInt(name) - 1;
        }
        throw new InputException(
                Location.of(table.file(), table.headerLine()),
                "there is no column " + quote(name),
                table.hasHeader()
                        ? Suggestions.remedy(name, table.names())
                        : "The file has no header, so give the column's number, from 1 to " + roles.size() + ".");
    }

    /** Gives a role to the columns that have no name, or one in a language that is not known here. */
    private void judgeByContent() {
        for (int column : columns(c -> roles.get(c) == Role.UNKNOWN && roles.size() > 1)) {
            boolean dated = roles.contains(Role.YEAR) || roles.contains(Role.DATE);
            if (!dated && holdsYears(column)) {
                roles.set(column, Role.YEAR);
            } else if (!roles.contains(Role.DATE) && table.holdsDates(column)) {
                roles.set(column, Role.DATE);
            } else if (countsUp(column)) {
                roles.set(column, Role.OTHER);
            } else if (!roles.contains(Role.SITE) && !roles.contains(Role.SITE_NAME) && holdsSites(column)) {
                roles.set(column, Role.SITE);
                errors.warn(
                        Location.of(table.file()),
                        table.describe(column) + " was taken to name the sites",
                        "If it does not, remove it; if it does, call it 'site'.");
            }
        }
    }

    /** Flows can lie between 1500 and 2200 too, but years fill their range. */
    private boolean holdsYears(int column) {
        if (!rows().allMatch(row -> YEAR.matcher(table.text(row, column)).matches())) {
            return false;
        }
        int[] years = rows().map(row -> Integer.parseInt(table.text(row, column).substring(0, 4)))
                .distinct()
                .sorted()
                .toArray();
        long adjacent = IntStream.range(1, years.length)
                .filter(i -> years[i] == years[i - 1] + 1)
                .count();
        return adjacent * 2 >= years.length - 1;
    }

    private boolean countsUp(int column) {
        int first = table.text(0, column).equals("0") ? 0 : 1;
        return table.size() > 2
                && rows().allMatch(row -> table.text(row, column).equals(String.valueOf(first + row)));
    }

    /** Sites stand in long runs of one value, in a column before the flows, and a site does not come back. */
    private boolean holdsSites(int column) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < table.size(); row++) {
            String cell = table.text(row, column);
            if (Cells.isMissing(cell) || ((row == 0 || !cell.equals(table.text(row - 1, column))) && !seen.add(cell))) {
                return false;
            }
        }
        boolean flowElsewhere = !columns(c -> c != column
                        && (roles.get(c) == Role.FLOW
                                || roles.get(c) == Role.USGS_FLOW
                                || (c > column && roles.get(c) == Role.UNKNOWN && table.holdsValues(c))))
                .isEmpty();
        return flowElsewhere
                && (seen.size() > 1 || !table.hasHeader())
                && seen.size() * 5 <= table.size()
                && (column == 0 || timesRepeat());
    }

    /** Returns whether years or dates come twice, as they do when a file holds several sites. */
    private boolean timesRepeat() {
        return columns(c -> roles.get(c) == Role.YEAR || roles.get(c) == Role.DATE).stream()
                .findFirst()
                .map(c -> rows().mapToObj(row -> table.text(row, c)).distinct().count() * 5 < table.size() * 4L)
                .orElse(false);
    }

    private int findFlow() {
        List<Integer> found = columns(c -> roles.get(c) == Role.USGS_FLOW);
        if (found.isEmpty()) {
            found = columns(c -> roles.get(c) == Role.FLOW);
            found = found.size() > 1 ? found.stream().filter(table::holdsValues).toList() : found;
        }
        if (found.isEmpty()) {
            found = columns(c -> roles.get(c) == Role.UNKNOWN && table.holdsValues(c));
            if (found.size() == 1 && table.hasHeader() && roles.size() > 1) {
                errors.warn(
                        Location.of(table.file(), table.headerLine()),
                        "no column is named as a flow, so " + table.describe(found.get(0)) + " was used",
                        "Give " + options.table().spell("column", "NAME") + " to confirm it or to choose another.");
            }
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        List<Integer> choices = found.isEmpty() ? columns(table::holdsValues) : found;
        if (choices.isEmpty()) {
            throw new InputException(
                    Location.of(table.file(), table.line(0)),
                    "no column holds numbers, so this does not look like a gauge record",
                    "Give a table with one flow on each row.");
        }
        List<String> labels = choices.stream()
                .map(c -> table.names().get(c).isEmpty()
                        ? String.valueOf(c + 1)
                        : quote(table.names().get(c)))
                .toList();
        throw new InputException(
                Location.of(table.file(), table.headerLine()),
                found.isEmpty() ? "no column is named as a flow" : "several columns could hold the flow",
                "Choose with " + options.table().spell("column", table.hasHeader() ? "NAME" : "NUMBER") + " among "
                        + Wording.list(labels) + ".");
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, roles.size()).filter(test).boxed().toList();
    }

    private IntStream rows() {
        return IntStream.range(0, table.size());
    }
}
