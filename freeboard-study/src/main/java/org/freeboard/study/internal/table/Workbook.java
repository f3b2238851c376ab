package org.freeboard.study.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;

/** Reads the cells of an xlsx workbook. */
final class Workbook {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_CODE = Pattern.compile("[yYdD]");

    private Workbook() {}

    /** Returns the named sheet, or with no name every visible sheet, by name. */
    static Map<String, Grid> sheets(byte[] bytes, Optional<String> name, FileErrors fileErrors) {
        try {
            WorkbookParts parts = new WorkbookParts(bytes, fileErrors);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(parts.bytes()), new ReadingOptions(true, true))) {
                List<Sheet> all = book.getSheets().toList();
                Map<String, Grid> grids = new LinkedHashMap<>();
                for (Sheet sheet : all) {
                    if (name.map(n -> n.strip().equalsIgnoreCase(sheet.getName().strip()))
                            .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE)) {
                        grids.put(sheet.getName(), grid(sheet, parts.marks(sheet.getId()), fileErrors));
                    }
                }
                if (grids.isEmpty()) {
                    throw fileErrors.refusal(
                            0,
                            "the workbook has no "
                                    + name.map(n -> "sheet " + InputMessage.quote(n))
                                            .orElse("visible sheet"),
                            "Its sheets are: "
                                    + String.join(
                                            ", ",
                                            all.stream().map(Sheet::getName).toList()) + ".");
                }
                return grids;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | javax.xml.stream.XMLStreamException | RuntimeException e) {
            // The library reports damage through unchecked exceptions of many kinds.
            throw fileErrors.refusal(
                    0,
                    "the file is a zip archive but not a readable xlsx workbook",
                    "Unpack it, or save it again as xlsx or CSV.");
        }
    }

    private static Grid grid(Sheet sheet, SheetMarks marks, FileErrors fileErrors) throws IOException {
        Grid grid = new Grid('\t', fileErrors);
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            while (rows.hasNext()) {
                var row = rows.next();
                List<String> fields = new ArrayList<>();
                BitSet stored = new BitSet();
                for (Cell cell : row) {
                    String text = cell == null ? "" : text(cell);
                    if (cell != null && cell.getValue() instanceof BigDecimal && !isDate(cell)) {
                        stored.set(fields.size());
                    }
                    fields.add(text);
                }
                marks.complete(row.getRowNum() - 1, fields, stored);
                while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
                    fields.remove(fields.size() - 1);
                }
                if (!fields.isEmpty() && TextGrid.isComment(fields.get(0))) {
                    grid.comment(row.getRowNum(), String.join(" ", fields), fields, stored);
                } else {
                    grid.add(row.getRowNum(), fields, stored);
                }
            }
        }
        return grid;
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell)) {
                java.time.LocalDateTime time =
                        cell.asDate().plusSeconds(30).truncatedTo(java.time.temporal.ChronoUnit.MINUTES);
                return time.getHour() + time.getMinute() == 0
                        ? time.toLocalDate().toString()
                        : time.toString();
            }
            double value = number.doubleValue();
            return value == Math.rint(value) && Math.abs(value) < 1e18
                    ? Long.toString((long) value)
                    : Double.toString(value);
        }
        Object value =
                cell.getType() == CellType.ERROR || cell.getValue() == null ? cell.getRawValue() : cell.getValue();
        return value == null ? "" : value.toString();
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id != null && ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58))) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null
                && format.length() < 256
                && DATE_CODE.matcher(LITERAL.matcher(format).replaceAll("")).find();
    }
}
