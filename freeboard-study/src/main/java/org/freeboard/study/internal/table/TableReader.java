package org.freeboard.study.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.text.DecodedText;
import org.freeboard.study.internal.text.TextDecoder;

/** Reads delimited text, plain columns and xlsx, and tells them apart by content. See docs/tables.md. */
public final class TableReader {
    private TableReader() {}

    /**
     * Returns a file's table, which may have no header and no rows.
     *
     * @param known whether a cell is a column name that the caller expects, which helps to find the header and sheet
     * @param errors receives warnings, and the faults in cells as the table's columns are read
     * @throws InputException if the file cannot be read as a table at all
     */
    public static Table read(
            Path file, byte[] bytes, TableOptions options, Predicate<String> known, InputErrors errors) {
        FileErrors fileErrors = new FileErrors(file, errors);
        if (isWorkbook(bytes)) {
            Grid grid = choose(Workbook.sheets(bytes, options.sheet(), fileErrors), known, options, fileErrors);
            return new Table(grid, new TableLayout(grid, known), options, fileErrors);
        }
        return read(file, text(file, bytes, errors), options, known, errors);
    }

    /** Returns the table in text that came from {@link #text}. */
    public static Table read(
            Path file, String text, TableOptions options, Predicate<String> known, InputErrors errors) {
        FileErrors fileErrors = new FileErrors(file, errors);
        if (options.sheet().isPresent()) {
            fileErrors.error(0, "a sheet was named, but the file is not a workbook", "Leave the sheet out.");
        }
        Grid grid = TextGrid.of(text, fileErrors);
        return new Table(grid, new TableLayout(grid, known), options, fileErrors);
    }

    /** Returns whether the bytes start as a zip archive does, which is what an xlsx workbook is. */
    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    /** Returns the text of a file that is not a workbook, or throws if it is empty or cannot hold a table. */
    public static String text(Path file, byte[] bytes, InputErrors errors) {
        FileErrors fileErrors = new FileErrors(file, errors);
        if (bytes.length > 3 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF && bytes[2] == 0x11) {
            throw fileErrors.refusal(
                    0, "the file is an old xls workbook, or one with a password", "Save it as plain xlsx or as CSV.");
        }
        DecodedText decoded = TextDecoder.decode(bytes);
        if (decoded.binary()) {
            throw fileErrors.refusal(0, "the file is neither text nor an xlsx workbook", "Save it as CSV or xlsx.");
        }
        String start = decoded.text().stripLeading();
        if (start.isEmpty()) {
            throw fileErrors.refusal(0, "the file is empty", "Download or save it again.");
        }
        if (start.regionMatches(true, 0, "<!doctype", 0, 9)
                || start.regionMatches(true, 0, "<html", 0, 5)
                || start.startsWith("<?xml")) {
            throw fileErrors.refusal(
                    0, "the file is a web page or XML, not a table", "Download the data as tab-separated text or CSV.");
        }
        decoded.warning().ifPresent(warning -> errors.warn(Location.of(file), warning, ""));
        return decoded.text();
    }

    /** Returns the one sheet that holds data under names that the caller knows. */
    private static Grid choose(
            Map<String, Grid> sheets, Predicate<String> known, TableOptions options, FileErrors fileErrors) {
        List<String> best = new ArrayList<>();
        int bestRank = -1;
        for (Map.Entry<String, Grid> sheet : sheets.entrySet()) {
            TableLayout layout = new TableLayout(sheet.getValue(), known);
            int rank = (layout.hasData() ? 2 : 0) + (layout.knownNames() > 0 ? 1 : 0);
            if (rank > bestRank) {
                best.clear();
                bestRank = rank;
            }
            if (rank == bestRank) {
                best.add(sheet.getKey());
            }
        }
        if (best.size() > 1 && bestRank >= 2) {
            throw fileErrors.refusal(
                    0,
                    "several sheets hold a table: " + String.join(", ", best),
                    "Choose one, as in " + options.spell("sheet", best.get(0)) + ".");
        }
        return Objects.requireNonNull(sheets.get(best.get(0)));
    }
}
