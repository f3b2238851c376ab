package org.freeboard.study.internal.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.freeboard.study.internal.input.Limits;
import org.jspecify.annotations.Nullable;

/** What the library does not tell of a sheet: which cells are merged, and which formulas were never calculated. */
final class SheetMarks {
    /** Stands in a cell whose formula has no stored value. */
    static final String UNCALCULATED = "=uncalculated";

    /** A merged range, counted from 0. */
    private record Merge(int top, int left, int bottom, int right) {}

    /** A merged range with the content of its first cell. */
    private record Filling(Merge range, String text, boolean stored) {}

    private final Queue<Merge> merges = new PriorityQueue<>(Comparator.comparingInt(Merge::top));
    private final List<Filling> open = new ArrayList<>();
    private final Map<Integer, BitSet> uncalculated = new HashMap<>();

    /** Some programs store 0 for every formula and ask the spreadsheet to calculate on opening. */
    SheetMarks(InputStream sheet, boolean awaitsCalculation) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(sheet);
        Map<Integer, BitSet> zeros = new HashMap<>();
        boolean onlyZeros = awaitsCalculation;
        int row = -1;
        int column = -1;
        boolean formula = false;
        boolean text = false;
        String value = null;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String place = xml.getAttributeValue(null, "r");
                switch (xml.getLocalName()) {
                    case "row" -> {
                        row = place == null ? row + 1 : Integer.parseInt(place) - 1;
                        column = -1;
                    }
                    case "c" -> {
                        column = place == null ? column + 1 : new CellAddress(place).getColumn();
                        text = "str".equals(xml.getAttributeValue(null, "t"));
                        formula = false;
                        value = null;
                    }
                    case "f" -> formula = true;
                    case "v", "t" -> value = xml.getElementText();
                    case "mergeCell" -> addMerge(xml.getAttributeValue(null, "ref"));
                    default -> {}
                }
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && formula
                    && xml.getLocalName().equals("c")
                    && column < Limits.TABLE_COLUMNS) {
                boolean none = value == null || (value.isEmpty() && !text);
                onlyZeros &= none || "0".equals(value);
                if (none || onlyZeros) {
                    (none ? uncalculated : zeros)
                            .computeIfAbsent(row, key -> new BitSet())
                            .set(column);
                }
            }
        }
        if (onlyZeros) {
            zeros.forEach((at, columns) ->
                    uncalculated.computeIfAbsent(at, key -> new BitSet()).or(columns));
        }
    }

    private void addMerge(@Nullable String range) {
        int colon = range == null ? -1 : range.indexOf(':');
        if (range != null && colon > 0) {
            CellAddress first = new CellAddress(range.substring(0, colon));
            CellAddress last = new CellAddress(range.substring(colon + 1));
            merges.add(new Merge(
                    first.getRow(),
                    first.getColumn(),
                    last.getRow(),
                    Math.min(last.getColumn(), Limits.TABLE_COLUMNS - 1)));
        }
    }

    /**
     * Completes a row, counted from 0; rows come in order. Words spread only into rows of data, so that a merged title
     * stays a title, and a row with nothing of its own is only the lower part of a tall one.
     */
    void complete(int row, List<String> cells, BitSet stored) {
        uncalculated.getOrDefault(row, new BitSet()).stream().forEach(column -> {
            set(cells, column, UNCALCULATED);
            stored.clear(column);
        });
        open.removeIf(filling -> filling.range.bottom < row);
        while (!merges.isEmpty() && merges.element().top <= row) {
            Merge merge = merges.remove();
            if (merge.top == row && merge.left < cells.size() && open.size() < Limits.TABLE_COLUMNS) {
                open.add(new Filling(merge, cells.get(merge.left), stored.get(merge.left)));
            }
        }
        if (open.isEmpty() || cells.stream().allMatch(String::isEmpty)) {
            return;
        }
        if (cells.stream().anyMatch(Cells::isValue) || open.stream().anyMatch(filling -> Cells.isValue(filling.text))) {
            for (Filling filling : open) {
                for (int column = filling.range.left; column <= filling.range.right; column++) {
                    set(cells, column, filling.text);
                    stored.set(column, filling.stored);
                }
            }
        }
    }

    private static void set(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }
}
