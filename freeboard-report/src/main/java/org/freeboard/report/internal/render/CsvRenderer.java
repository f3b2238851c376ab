package org.freeboard.report.internal.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Text;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Writes a tidy table as RFC 4180 CSV in which no cell is one that a spreadsheet would run. */
final class CsvRenderer {
    /** The start of a formula, in a cell or after a semicolon, where spreadsheets in many countries split cells. */
    private static final Pattern FORMULA =
            Pattern.compile("(^|;)(?=[\\s\\p{Z}\"]*+[-=+@\\uFF1D\\uFF0B\\uFF0D\\uFF20])");

    private CsvRenderer() {}

    static String render(DataTable table) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(table.columns().stream().map(CsvRenderer::cell).toList());
            for (List<@Nullable Object> row : table.rows()) {
                csv.writeRecord(row.stream().map(CsvRenderer::cell).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Excel reads UTF-8 only after a byte-order mark, which other programs would rather not see.
        String result = text.toString();
        return result.chars().allMatch(c -> c < 0x80) ? result : "\ufeff" + result;
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(Text.printable(text)).replaceAll("$1'");
        } else if (value instanceof Double number) {
            return NumberOutput.toString(number, true);
        }
        return value == null ? "" : value.toString();
    }
}
