package org.freeboard.report.internal.svg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.freeboard.report.internal.svg.Canvas.Anchor;

/** A key under a figure, where it hides no data. */
final class Legend {
    private static final double SWATCH = 24;
    private static final double GAP = 6;

    private final Map<String, List<Consumer<Box>>> entries = new LinkedHashMap<>();

    /** Reserves an entry's place in the order. An empty label has no entry. */
    void add(String label) {
        add(label, box -> {});
    }

    /** Adds to an entry's swatch, which is drawn in the box given to it. */
    void add(String label, Consumer<Box> swatch) {
        if (!label.isBlank()) {
            entries.computeIfAbsent(label, unused -> new ArrayList<>()).add(swatch);
        }
    }

    /** Draws the entries on one line if they fit, or else in columns, and returns their bottom edge. */
    double draw(Canvas canvas, double indent, double top) {
        if (entries.isEmpty()) {
            return top;
        }
        Font font = canvas.font();
        double extra = SWATCH + GAP + 8;
        double total = entries.keySet().stream()
                .mapToDouble(label -> font.width(label) + extra)
                .sum();
        double widest = font.widest(List.copyOf(entries.keySet())) + extra;
        boolean oneLine = total <= canvas.width() - 4;
        int columns = oneLine ? entries.size() : (int) Math.max(1, (canvas.width() - 4) / widest);
        double left = Math.max(4, Math.min(indent, canvas.width() - (oneLine ? total : columns * widest)));
        double x = left;
        double y = top + 8;
        double bottom = y;
        int column = 0;
        for (Map.Entry<String, List<Consumer<Box>>> entry : entries.entrySet()) {
            if (column++ == columns) {
                column = 1;
                x = left;
                y = bottom + 2;
            }
            double middle = y + font.lineHeight() / 2;
            Box box = new Box(x, middle - 6, x + SWATCH, middle + 6);
            entry.getValue().forEach(swatch -> swatch.accept(box));
            List<String> lines = font.wrap(entry.getKey(), canvas.width() - x - SWATCH - GAP - 2, 4);
            bottom = Math.max(bottom, canvas.lines(x + SWATCH + GAP, y, lines, Anchor.START, Canvas.INK));
            x += oneLine ? font.width(entry.getKey()) + extra : widest;
        }
        return bottom;
    }
}
