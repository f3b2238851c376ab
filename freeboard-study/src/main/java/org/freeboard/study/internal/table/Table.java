package org.freeboard.study.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freeboard.study.internal.input.InputMessage;
import org.jspecify.annotations.Nullable;

/** A table's column names and data rows. Faults in its cells go to the errors that it was read with. */
public final class Table {
    private final FileErrors fileErrors;
    private final TableOptions options;
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final List<String> comments;
    private final List<Row> rows;
    private final int headerLine;
    private final NumberColumns numbers;
    private final char separator;

    Table(
            FileErrors fileErrors,
            TableOptions options,
            char separator,
            List<Row> rows,
            int headerLine,
            List<String> comments) {
        this.fileErrors = fileErrors;
        this.options = options;
        this.separator = separator;
        this.rows = rows;
        this.headerLine = headerLine;
        this.comments = comments;
        this.numbers = new NumberColumns(rows, separator, options, fileErrors);
    }

    Table(Grid grid, TableLayout layout, TableOptions options, FileErrors fileErrors) {
        this(
                fileErrors,
                options,
                grid.separator(),
                layout.data(fileErrors),
                Optional.ofNullable(layout.header()).map(Row::line).orElse(0),
                new ArrayList<>(grid.comments()));
        comments.addAll(layout.above(headerLine > 0 || rows.isEmpty() ? headerLine : line(0)));
        Row header = layout.header();
        Row unitRow = layout.units();
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        for (int column = 0; column < Math.max(width, header == null ? 0 : header.width()); column++) {
            String name = header == null ? "" : header.cell(column);
            String below = unitRow == null || Cells.isMissing(unitRow.cell(column)) ? "" : unitRow.cell(column);
            String bracketed = Cells.unit(below.isEmpty() ? name : below);
            names.add(name);
            units.add(bracketed.isEmpty() ? below : bracketed);
        }
        refuseUncalculated();
        if (grid.separator() == ',' || grid.separator() == Separators.SPACES) {
            checkWidths(header, grid.separator() == ',' ? "comma" : "space");
        }
    }

    private void refuseUncalculated() {
        for (Row row : rows) {
            for (int column = 0; column < row.length(); column++) {
                if (row.cell(column).equals(SheetMarks.UNCALCULATED)) {
                    throw fileErrors.refusal(
                            row.line(),
                            "the formula in " + describe(column) + " has no stored value",
                            "Open the workbook in a spreadsheet, let it recalculate, and save it.");
                }
            }
        }
    }

    /** Returns the table with only these rows. */
    public Table where(IntPredicate kept) {
        return copy(IntStream.range(0, size()).filter(kept).mapToObj(rows::get).toList());
    }

    /** Returns the table with a century for each two-digit year, if the column dates a daily series. */
    public Table withCenturies(int column) {
        return copy(ShortYears.widen(rows, column, fileErrors));
    }

    /** Returns the table with these names for its first columns. */
    public Table named(List<String> given) {
        Table copy = new Table(fileErrors, options, separator, rows, Math.max(1, headerLine), comments);
        for (int column = 0; column < Math.max(given.size(), names.size()); column++) {
            copy.names.add(column < given.size() ? given.get(column) : "");
            copy.units.add(Cells.unit(copy.names.get(column)));
        }
        return copy;
    }

    private Table copy(List<Row> kept) {
        Table copy = new Table(fileErrors, options, separator, kept, headerLine, comments);
        copy.names.addAll(names);
        copy.units.addAll(units);
        return copy;
    }

    /** An unquoted 12,500 among commas becomes two cells, and moves every cell after it. */
    private void checkWidths(@Nullable Row header, String separator) {
        int allowed = header == null ? usualLength() : header.length();
        // With no header, a longer row that holds no more numbers only carries a flag.
        long usualValues = rows.stream()
                .filter(row -> row.length() == allowed)
                .limit(20)
                .mapToLong(Row::values)
                .max()
                .orElse(0);
        for (Row row : rows) {
            if (row.width() > allowed
                    && (header != null || (separator.equals("comma") && row.values() > usualValues))) {
                fileErrors.error(
                        row.line(),
                        "the row has " + row.width() + " cells and the " + (header == null ? "usual row" : "header")
                                + " has " + allowed + "; a " + separator
                                + " inside a number or a name would cause this",
                        "Put such cells in quotes, or name every column in the header.");
            }
        }
    }

    private int usualLength() {
        return rows.stream().mapToInt(Row::length).min().orElse(0);
    }

    public Path file() {
        return fileErrors.file();
    }

    public TableOptions options() {
        return options;
    }

    public boolean hasHeader() {
        return headerLine > 0;
    }

    /** Returns the header's line, or 0 if there is none. */
    public int headerLine() {
        return headerLine;
    }

    /** Returns each column's name as written; a column with none has an empty one. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** Returns the unit in brackets after a column's name, or in a row below it, or an empty string. */
    public String unit(int column) {
        return units.get(column);
    }

    /** Returns the lines that start with #, and then the titles and details above the table. */
    public List<String> comments() {
        return comments;
    }

    /** Returns the column with this name, whatever its case, spacing and unit. Two such columns are an error. */
    public OptionalInt column(String name) {
        String key = Cells.key(name);
        List<Integer> found = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (!key.isEmpty() && Cells.key(names.get(column)).equals(key)) {
                found.add(column);
            }
        }
        if (found.size() > 1) {
            List<Integer> exact = found.stream()
                    .filter(c -> names.get(c).equalsIgnoreCase(name)
                            && !Cells.unit(name).isEmpty())
                    .toList();
            if (exact.size() == 1) {
                return OptionalInt.of(exact.get(0));
            }
            fileErrors.error(
                    headerLine,
                    found.size() + " columns are named " + InputMessage.quote(name),
                    "Rename or remove all but one.");
        }
        return found.isEmpty() ? OptionalInt.empty() : OptionalInt.of(found.get(0));
    }

    /** Returns a column as a message names it. */
    public String describe(int column) {
        return "column "
                + (names.get(column).isEmpty() ? String.valueOf(column + 1) : InputMessage.quote(names.get(column)));
    }

    /** Returns the number of data rows. */
    public int size() {
        return rows.size();
    }

    /** Returns a data row's line in the file, or its row in the sheet. */
    public int line(int row) {
        return rows.get(row).line();
    }

    /** Returns a cell's trimmed text, which is empty where the row is too short. */
    public String text(int row, int column) {
        return rows.get(row).cell(column);
    }

    /** Returns whether most of a column's filled cells are numbers or dates. */
    public boolean holdsValues(int column) {
        return mostly(column, Cells::isValue);
    }

    /** Returns whether most of a column's filled cells are dates that could not be numbers. */
    public boolean holdsDates(int column) {
        return mostly(column, cell -> Cells.isValue(cell) && !Numeral.of(cell).isNumber());
    }

    private boolean mostly(int column, Predicate<String> test) {
        int filled = 0;
        int passed = 0;
        for (int row = 0; row < rows.size() && filled < 200; row++) {
            filled += Cells.isMissing(text(row, column)) ? 0 : 1;
            passed += test.test(text(row, column)) ? 1 : 0;
        }
        return passed * 2 > filled;
    }

    /** Returns a column's numbers, with NaN for a missing value. Any other cell that is no number is an error. */
    public double[] numbers(int column) {
        return numbers(column, cell -> false);
    }

    /** Returns a column's numbers, with NaN also for the cells that the caller knows as marks of no value. */
    public double[] numbers(int column, Predicate<String> noValue) {
        double[] values = numbers.read(column, describe(column));
        for (int row = 0; row < values.length; row++) {
            String cell = text(row, column);
            if (Double.isNaN(values[row])
                    && !Cells.isMissing(cell)
                    && !noValue.test(cell)
                    && !Numeral.of(cell).isNumber()) {
                fileErrors.error(
                        line(row),
                        InputMessage.quote(cell) + " in " + describe(column) + " is not a number",
                        "Write the number alone, or leave the cell empty.");
            }
        }
        return values;
    }

    /** Returns a column's dates, empty for a missing value. Any other cell that is no date is an error. */
    public List<Optional<PartialDate>> dates(int column) {
        return DateColumn.read(rows, column, describe(column), options, fileErrors);
    }
}
