package org.freeboard.study.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Reads columns of numbers, with the decimal mark that the user, the column or the rest of the table shows. */
final class NumberColumns {
    private final List<Row> rows;
    private final char separator;
    private final TableOptions options;
    private final FileErrors fileErrors;
    private boolean searched;
    private @Nullable DecimalMark tableMark;

    NumberColumns(List<Row> rows, char separator, TableOptions options, FileErrors fileErrors) {
        this.rows = rows;
        this.separator = separator;
        this.options = options;
        this.fileErrors = fileErrors;
    }

    /** Returns the column, with NaN where a cell is no number. Two readings of a number are an error. */
    double[] read(int column, String name) {
        Numeral[] numerals = new Numeral[rows.size()];
        for (int i = 0; i < numerals.length; i++) {
            Row row = rows.get(i);
            numerals[i] = Numeral.of(row.cell(column));
            if (row.isStoredNumber(column)) {
                numerals[i] = new Numeral(numerals[i].withPoint(), numerals[i].withPoint());
            }
        }
        DecimalMark mark = options.decimal().orElseGet(() -> infer(numerals, column, name));
        double[] values = new double[numerals.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = numerals[i].with(mark);
            if (Double.isNaN(values[i]) && numerals[i].isNumber()) {
                fileErrors.error(
                        rows.get(i).line(),
                        InputMessage.quote(rows.get(i).cell(column)) + " in " + name + " does not fit the decimal "
                                + (mark == DecimalMark.POINT ? "point" : "comma")
                                + (options.decimal().isPresent() ? " that was asked for" : " of the other rows"),
                        "Write every number in the column with the same decimal mark.");
            }
        }
        return values;
    }

    private DecimalMark infer(Numeral[] numerals, int column, String name) {
        int points = 0;
        int commas = 0;
        int ambiguous = -1;
        for (int i = numerals.length - 1; i >= 0; i--) {
            points += numerals[i].proves(DecimalMark.POINT) ? 1 : 0;
            commas += numerals[i].proves(DecimalMark.COMMA) ? 1 : 0;
            ambiguous = numerals[i].isAmbiguous() ? i : ambiguous;
        }
        if (points > 0 || commas > 0 || ambiguous < 0) {
            return commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        Row row = rows.get(ambiguous);
        Numeral numeral = numerals[ambiguous];
        boolean hasPoint = Math.abs(numeral.withPoint()) < Math.abs(numeral.withComma());
        if (hasPoint && separator == ',') {
            return DecimalMark.POINT;
        }
        Optional<DecimalMark> shown = markOfTable();
        if (shown.isPresent()) {
            return shown.get();
        }
        String cell = InputMessage.quote(row.cell(column)) + " in " + name;
        boolean grouped = looksGrouped(numerals, column);
        if (separator == ','
                || (grouped && (!hasPoint || separator == ';'))
                || (!grouped && hasPoint && separator != ';')) {
            DecimalMark mark = grouped && hasPoint ? DecimalMark.COMMA : DecimalMark.POINT;
            boolean point = mark == DecimalMark.POINT;
            fileErrors.warning(
                    row.line(),
                    cell + " was read as " + plain(numeral.with(mark))
                            + ", and the like cells in the same way; if it is "
                            + plain(point ? numeral.withComma() : numeral.withPoint()) + ", give "
                            + options.spell("decimal", point ? "comma" : "point"));
            return mark;
        }
        fileErrors.error(
                row.line(),
                cell + " is ambiguous: its " + (hasPoint ? "point" : "comma")
                        + " may be a decimal mark or a thousands separator, and no other number shows which",
                "Give " + options.spell("decimal", "point") + " to read it as " + plain(numeral.withPoint()) + ", or "
                        + options.spell("decimal", "comma") + " to read it as " + plain(numeral.withComma()) + ".");
        return DecimalMark.POINT;
    }

    /** A column with both 950 and 12,500 has no fixed number of decimals, so the zeros at the end are not decimals. */
    private boolean looksGrouped(Numeral[] numerals, int column) {
        boolean hundreds = false;
        boolean zeros = false;
        for (int i = 0; i < numerals.length; i++) {
            if (numerals[i].isAmbiguous()) {
                zeros |= rows.get(i).cell(column).endsWith("0");
            } else {
                hundreds |= Math.abs(numerals[i].withPoint()) >= 100;
            }
        }
        return hundreds && zeros;
    }

    /** Only columns of numbers count as evidence, since a list of codes such as "2,5" looks like one number. */
    private Optional<DecimalMark> markOfTable() {
        if (!searched) {
            searched = true;
            boolean point = false;
            boolean comma = false;
            int width = rows.stream().mapToInt(Row::length).max().orElse(0);
            for (int column = 0; column < width; column++) {
                int points = 0;
                int commas = 0;
                int filled = 0;
                for (Row row : rows) {
                    if (!Cells.isMissing(row.cell(column)) && !row.isStoredNumber(column)) {
                        Numeral numeral = Numeral.of(row.cell(column));
                        filled++;
                        points += numeral.proves(DecimalMark.POINT) ? 1 : 0;
                        commas += numeral.proves(DecimalMark.COMMA) && !isCodeList(row.cell(column)) ? 1 : 0;
                    }
                }
                point |= points * 10 > filled;
                comma |= commas * 10 > filled;
            }
            tableMark = point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        return Optional.ofNullable(tableMark);
    }

    private boolean isCodeList(String cell) {
        return separator != ';' && cell.length() == 3 && cell.charAt(0) != '0' && cell.charAt(0) < cell.charAt(2);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
