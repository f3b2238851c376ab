package org.freeboard.study.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freeboard.study.internal.input.InputMessage;
import org.jspecify.annotations.Nullable;

/** Finds the header, the units and the data among the rows of a file. */
final class TableLayout {
    private static final int HEADER_WITHIN = 60;
    private static final int SAMPLE = 200;
    private static final Pattern WIDTH = Pattern.compile("\\d{1,3}[sdnSDN]|[-=:_ ]{3,}");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[（].*[)\\]）]|\\S{1,8}/\\S{1,8}|°\\S*|%|units?"
            + "|k?m|[cm]m|ft|feet|mi|cfs|cms|cumecs?|k?g|[smhdlc]|days?|years?|yr|yyyy\\S*|m[23²³]\\S*( ?s\\S*)?");
    private static final Set<String> SUMMARIES = Set.of(
            "total",
            "totals",
            "grandtotal",
            "sum",
            "summe",
            "mean",
            "average",
            "avg",
            "median",
            "max",
            "maximum",
            "min",
            "minimum",
            "count",
            "sd",
            "stdev",
            "stddev",
            "standarddeviation",
            "skew",
            "skewness",
            "n",
            "std",
            "stdv",
            "variance",
            "cv",
            "kurtosis",
            "mittel",
            "moyenne",
            "promedio",
            "합계",
            "평균",
            "合计",
            "合計");

    private static final Set<String> NOTICES = Set.of("disclaimer", "notice", "note", "notes", "end", "avertissement");
    private final List<Row> rows;
    private final List<Row> hashed;
    private final Predicate<String> known;
    private final List<Integer> valueColumns = new ArrayList<>();
    private final int columns;
    private final int header;

    TableLayout(Grid grid, Predicate<String> known) {
        this.rows = grid.rows();
        this.hashed = grid.hashed();
        this.known = known;
        List<Row> sample = rows.subList(0, Math.min(rows.size(), SAMPLE));
        sample = sample.subList(sample.size() / 3, sample.size());
        int width = sample.stream().mapToInt(Row::width).max().orElse(0);
        int used = 0;
        for (int column = 0; column < width; column++) {
            int filled = 0;
            int values = 0;
            for (Row row : sample) {
                filled += Cells.isMissing(row.cell(column)) ? 0 : 1;
                values += Cells.isValue(row.cell(column)) ? 1 : 0;
            }
            used += filled * 2 > sample.size() ? 1 : 0;
            if (values > 0 && values * 2 >= filled) {
                valueColumns.add(column);
            }
        }
        columns = used;
        header = findHeader();
    }

    @Nullable
    Row header() {
        return header < 0 ? commentedHeader() : rows.get(header);
    }

    /** Returns the last comment above the data, if it names each column. */
    private @Nullable Row commentedHeader() {
        Row last = null;
        for (Row row : hashed) {
            last = !rows.isEmpty() && row.line() < rows.get(0).line() ? row : last;
        }
        Row names = last == null ? null : last.uncommented();
        return names != null
                        && isData(rows.get(0))
                        && !names.hasValue()
                        && names.width() >= rows.get(0).width()
                        && names.width() <= rows.get(0).length()
                        && knownNames(names) * 2 >= names.filled()
                ? names
                : null;
    }

    /** Returns the titles and details above a line. */
    List<String> above(int line) {
        return rows.stream()
                .limit(SAMPLE)
                .filter(row -> row.line() < line)
                .map(Row::joined)
                .toList();
    }

    /** Returns the row of units under the header, if there is one. */
    @Nullable
    Row units() {
        return header >= 0 && header + 1 < rows.size() && isUnits(rows.get(header + 1)) ? rows.get(header + 1) : null;
    }

    boolean hasData() {
        return rows.stream().limit(SAMPLE).filter(this::isData).count() > (header < 0 ? 1 : 0);
    }

    int knownNames() {
        return header < 0 ? 0 : knownNames(rows.get(header));
    }

    /** Returns the data rows, with a warning for every other row that might be taken for one. */
    List<Row> data(FileErrors fileErrors) {
        Row names = header();
        int start = header + (units() == null ? 1 : 2);
        if (names == null) {
            while (start < rows.size() && isTitle(rows.get(start))) {
                if (rows.get(start).hasValue() && rows.get(start).filled() == columns) {
                    fileErrors.warning(rows.get(start).line(), "this row was taken for a title and left out");
                }
                start++;
            }
        }
        for (Row row : rows.subList(0, Math.max(0, header))) {
            if (isData(row) && (Cells.isValue(row.first()) || row.filled() >= Math.max(3, columns))) {
                fileErrors.warning(row.line(), "this row stands above the header and was left out");
            }
        }
        int end = rows.size();
        while (end > start && isFooter(rows.get(end - 1))) {
            end--;
        }
        if (end == start || isLabelUsedEarlier(start, end)) {
            end = rows.size();
        }
        for (Row row : rows.subList(end, rows.size())) {
            fileErrors.warning(
                    row.line(),
                    "the row " + InputMessage.quote(row.first()) + " is a summary or a note and was left out");
        }
        List<Row> data = new ArrayList<>();
        for (Row row : rows.subList(Math.min(start, end), end)) {
            if (!isRule(row) && (names == null || !isRepeated(names, row, fileErrors))) {
                data.add(row);
            }
        }
        int below = names != null
                ? names.line()
                : data.isEmpty() ? Integer.MAX_VALUE : data.get(0).line();
        return HashedRows.merge(data, hashed, below, names == null ? columns : names.width(), valueColumns, fileErrors);
    }

    /** The header is the row of words with the most names that the caller knows, or else the last above the data. */
    private int findHeader() {
        int best = -1;
        int bestKnown = 0;
        int dataAbove = 0;
        int detailsAbove = 0;
        for (int i = 0; i < Math.min(rows.size(), HEADER_WITHIN); i++) {
            Row row = rows.get(i);
            if (!isNames(row) || (best >= 0 && best == i - 1 && isUnits(row) && knownNames(row) <= bestKnown)) {
                dataAbove += isData(row) ? 1 : 0;
                detailsAbove += isData(row) && isDetail(row) ? 1 : 0;
                continue;
            }
            int count = knownNames(row);
            boolean textTable = valueColumns.isEmpty()
                    && best >= 0
                    && row.filled() <= rows.get(best).filled();
            boolean better = count > bestKnown
                    ? dataAbove - detailsAbove < 3
                    : count == bestKnown && dataAbove == 0 && !textTable;
            if (better) {
                best = i;
                bestKnown = count;
            }
        }
        return best;
    }

    /** Returns whether the row is like "Exported:, 2020-01-01", which an export writes above its table. */
    private static boolean isDetail(Row row) {
        return row.filled() == 2 && !Cells.isValue(row.first());
    }

    private boolean isNames(Row row) {
        long named =
                valueColumns.stream().filter(c -> !Cells.isMissing(row.cell(c))).count();
        return !row.hasValue()
                && !isRule(row)
                && row.filled() >= Math.min(2, columns)
                && named * 2 >= valueColumns.size();
    }

    private boolean isData(Row row) {
        return row.hasValue()
                && valueColumns.stream().allMatch(c -> Cells.isMissing(row.cell(c)) || Cells.isValue(row.cell(c)))
                && valueColumns.stream().anyMatch(c -> Cells.isValue(row.cell(c)));
    }

    private boolean isTitle(Row row) {
        return !isData(row)
                && !Cells.isValue(row.first())
                && (!row.hasValue() || row.filled() != columns || columns == 2);
    }

    private int knownNames(Row row) {
        int count = 0;
        for (int column = 0; column < row.length(); column++) {
            count += !row.cell(column).isEmpty() && known.test(row.cell(column)) ? 1 : 0;
        }
        return count;
    }

    private boolean isUnits(Row row) {
        if (row.length() > 1
                && IntStream.range(0, row.length()).allMatch(c -> row.cell(c).matches("[-–—]?"))) {
            return true;
        }
        return !row.hasValue()
                && !isRule(row)
                && (valueColumns.isEmpty()
                        ? UNIT.matcher(row.first()).matches()
                        : valueColumns.stream()
                                .anyMatch(c -> UNIT.matcher(row.cell(c)).matches()));
    }

    /** Returns whether the row is the line of widths in an RDB file, or a rule of dashes. */
    private static boolean isRule(Row row) {
        for (int column = 0; column < row.length(); column++) {
            String cell = row.cell(column);
            if (!cell.isEmpty() && (cell.charAt(0) > '_' || !WIDTH.matcher(cell).matches())) {
                return false;
            }
        }
        return row.filled() > 1 || row.first().length() > 3;
    }

    private boolean isFooter(Row row) {
        String first = row.first();
        boolean note = row.filled() == 1
                ? first.contains(" ") || NOTICES.contains(Cells.key(first))
                : Separators.words(first).size() > 6;
        return isSummary(row) || (columns > 1 && note && !row.hasValue());
    }

    /** A summary leaves some cells empty or is all numbers, unlike a source that is named N or Max. */
    private boolean isSummary(Row row) {
        long words = IntStream.range(0, row.width())
                .filter(c -> !Cells.isMissing(row.cell(c)) && !Cells.isValue(row.cell(c)))
                .count();
        return SUMMARIES.contains(Cells.key(row.first())) && (words < 2 || row.filled() < columns || columns <= 3);
    }

    /** A table of observations may label its own rows "mean" and "max". */
    private boolean isLabelUsedEarlier(int start, int end) {
        return end < rows.size()
                && rows.subList(start, end).stream()
                        .anyMatch(row -> !Cells.isValue(row.first()) && SUMMARIES.contains(Cells.key(row.first())));
    }

    /** Files joined end to end, and USGS files of several sites, repeat the header. */
    private static boolean isRepeated(Row names, Row row, FileErrors fileErrors) {
        if (!row.first().equalsIgnoreCase(names.first()) || row.hasValue()) {
            return false;
        }
        for (int column = 0; column < Math.max(names.width(), row.width()); column++) {
            if (!withoutSeries(names.cell(column)).equalsIgnoreCase(withoutSeries(row.cell(column)))) {
                throw fileErrors.refusal(
                        row.line(),
                        "a second table starts here, with other columns than the first",
                        "Save each table as a file of its own.");
            }
        }
        return true;
    }

    private static String withoutSeries(String name) {
        return name.replaceFirst("^\\d+_", "");
    }
}
