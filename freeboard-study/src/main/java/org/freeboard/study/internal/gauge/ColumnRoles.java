package org.freeboard.study.internal.gauge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.study.internal.dialect.Words;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;

/** Each column's role, by its name or else by what it holds. */
final class ColumnRoles {
    private static final Pattern YEAR = Pattern.compile("(1[5-9]|2[01])\\d\\d(\\.0+)?");
    private static final Pattern STAMP = Pattern.compile("(1[89]|20)\\d{6}(\\d{4}|\\d{6})?");
    /** Rows enough to show what a column holds, and to hold every month of a daily series. */
    private static final int SAMPLE = 2000;

    private final Table table;
    private final List<Role> roles = new ArrayList<>();

    ColumnRoles(Table table, OptionalInt chosen) {
        this.table = table;
        table.names().forEach(name -> roles.add(ColumnNames.role(name)));
        chosen.ifPresent(column -> roles.set(column, Role.MEASURE));
        if (find(Role.DATE).isEmpty()) {
            findCalendar();
        }
        for (int column : with(Role.UNKNOWN)) {
            boolean dated = find(Role.DATE).isPresent();
            if (roles.size() == 1) {
                break;
            } else if (!dated && !roles.contains(Role.YEAR) && holdsYears(column)) {
                roles.set(column, Role.YEAR);
            } else if (!dated && (table.holdsDates(column) || holdsStamps(column))) {
                roles.set(column, Role.DATE);
            } else if (countsUp(column)) {
                roles.set(column, Role.OTHER);
            }
        }
    }

    List<Integer> with(Role role) {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) == role)
                .boxed()
                .toList();
    }

    /** Returns the column with this role that has the most cells filled, the first of any that are equal. */
    OptionalInt find(Role role) {
        OptionalInt best = OptionalInt.empty();
        long most = 0;
        List<Integer> columns = with(role);
        for (int column : columns) {
            long filled = rows().filter(row -> !Cells.isMissing(table.text(row, column)))
                    .limit(columns.size() > 1 ? table.size() : 1)
                    .count();
            if (filled > most && (role != Role.DATE || table.holdsValues(column))) {
                best = OptionalInt.of(column);
                most = filled;
            }
        }
        return best;
    }

    /** Returns the column of water years or of calendar years, or failing that the other. */
    OptionalInt years(boolean water) {
        List<Integer> kind = with(Role.YEAR).stream()
                .filter(c -> ColumnNames.isWaterYear(table.names().get(c)) == water && table.holdsValues(c))
                .toList();
        return kind.size() == 1 ? OptionalInt.of(kind.get(0)) : find(Role.YEAR);
    }

    /** Returns the column that names the sites, which may have any name, or none. */
    OptionalInt sites(InputErrors errors) {
        OptionalInt named = find(Role.SITE).isPresent() ? find(Role.SITE) : find(Role.SITE_NAME);
        if (named.isPresent()) {
            return named;
        }
        // A column that varies goes first, so that an agency's name on every row does not hide the sites beside it.
        for (int column : Stream.concat(with(Role.IDENTIFIER).stream(), with(Role.UNKNOWN).stream())
                .sorted(Comparator.comparing(this::isConstant)
                        .thenComparing(c -> isConstant(c) && !table.holdsValues(c)))
                .toList()) {
            if (holdsSites(column)) {
                if (!Cells.key(table.names().get(column)).equals("id") && !isConstant(column)) {
                    errors.warn(
                            Location.of(table.file()),
                            table.describe(column) + " was taken to name the sites",
                            "If it does not, remove it; if it does, call it 'site'.");
                }
                roles.set(column, Role.SITE);
                return OptionalInt.of(column);
            }
        }
        return OptionalInt.empty();
    }

    /** Finds year, month and day side by side, in either order, under any names or none. */
    private void findCalendar() {
        for (int month = 1;
                month + 1 < roles.size() && !(roles.contains(Role.MONTH) && roles.contains(Role.DAY));
                month++) {
            for (int step : new int[] {1, -1}) {
                if (cycles(month, 12, 2)
                        && cycles(month + step, 31, 28)
                        && sample(month - step).allMatch(YEAR.asMatchPredicate())) {
                    roles.set(month - step, Role.YEAR);
                    roles.set(month, Role.MONTH);
                    roles.set(month + step, Role.DAY);
                }
            }
        }
    }

    private boolean cycles(int column, int highest, int fewest) {
        return sample(column).allMatch(cell -> cell.matches("\\d\\d?") && Integer.parseInt(cell) <= highest)
                && sample(column).distinct().count() >= fewest;
    }

    /** Returns cells from all down a column; the stride is prime to the lengths of a week, a month and a year. */
    private Stream<String> sample(int column) {
        return rows().limit(SAMPLE)
                .mapToObj(i -> table.text(table.size() <= SAMPLE ? i : (int) (i * 7919L % table.size()), column));
    }

    private boolean holdsStamps(int column) {
        return sample(column)
                        .allMatch(cell -> STAMP.matcher(cell).matches()
                                && Cells.date(cell).isPresent())
                && sample(column).distinct().count() > 2;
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

    /** Sites are few, and either share their years or stand in long runs of one value, before the flows. */
    private boolean holdsSites(int column) {
        Set<String> seen = new HashSet<>();
        boolean runs = true;
        for (int row = 0; row < table.size(); row++) {
            String cell = table.text(row, column);
            runs &= (row > 0 && cell.equals(table.text(row - 1, column))) || seen.add(cell);
            if (Cells.isMissing(cell) || seen.size() * 5 > table.size()) {
                return false;
            }
        }
        if (roles.get(column) == Role.IDENTIFIER) {
            return seen.size() > 1 || Cells.key(table.names().get(column)).equals("id");
        }
        boolean flowElsewhere = roles.contains(Role.MEASURE)
                || with(Role.UNKNOWN).stream().anyMatch(c -> c > column && table.holdsValues(c));
        return runs
                && flowElsewhere
                && (seen.size() > 1 || !table.hasHeader())
                && (IntStream.range(0, column).allMatch(c -> isConstant(c) && !table.holdsValues(c))
                        || partsRepeatedTimes(column)
                        || namesPlaces(column));
    }

    boolean isConstant(int column) {
        return rows().allMatch(row -> table.text(row, column).equals(table.text(0, column)));
    }

    private boolean namesPlaces(int column) {
        return Words.of(table.names().get(column))
                .any(Set.of("river", "stream", "creek", "basin", "catchment", "watershed", "rio", "fluss"));
    }

    /** Returns whether years or dates come again under another value of this column, as they do at several sites. */
    private boolean partsRepeatedTimes(int column) {
        List<Integer> times = Stream.of(Role.DATE, Role.YEAR, Role.MONTH, Role.DAY)
                .flatMap(role -> with(role).stream().limit(1))
                .toList();
        IntFunction<String> time =
                row -> times.stream().map(c -> table.text(row, c)).collect(Collectors.joining(" "));
        return !times.isEmpty()
                && distinct(row -> time.apply(row) + " " + table.text(row, column)) - distinct(time) > 2;
    }

    private long distinct(IntFunction<String> cell) {
        return rows().mapToObj(cell).distinct().count();
    }

    private IntStream rows() {
        return IntStream.range(0, table.size());
    }
}
