package org.freeboard.report.internal.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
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

    /** Writes the table, and closes the writer. */
    static void render(DataTable table, Writer text) throws IOException {
        // Excel reads UTF-8 only after a byte-order mark, which other programs would rather not see.
        if (table.columns().stream().anyMatch(CsvRenderer::isBeyondAscii)
                || table.rows().stream().anyMatch(row -> row.stream().anyMatch(CsvRenderer::isBeyondAscii))) {
            text.write("\ufeff");
        }
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(table.columns().stream().map(CsvRenderer::cell).toList());
            for (List<@Nullable Object> row : table.rows()) {
                csv.writeRecord(row.stream().map(CsvRenderer::cell).toList());
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static boolean isBeyondAscii(@Nullable Object value) {
        return value instanceof String text && Text.printable(text).chars().anyMatch(c -> c >= 0x80);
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
