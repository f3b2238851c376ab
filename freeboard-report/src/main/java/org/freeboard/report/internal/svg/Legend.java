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

    /** Draws the entries in columns, or run on where that takes fewer lines, and returns their bottom edge. */
    double draw(Canvas canvas, double indent, double top) {
        if (entries.isEmpty()) {
            return top;
        }
        Font font = canvas.font();
        double extra = SWATCH + GAP + 6;
        double room = canvas.width() - 4;
        double total = entries.keySet().stream()
                .mapToDouble(label -> font.width(label) + extra)
                .sum();
        double widest = font.widest(List.copyOf(entries.keySet())) + extra;
        boolean columns = total > room && 2 * widest <= room;
        double left =
                Math.max(4, Math.min(indent, canvas.width() - (columns ? Math.floor(room / widest) * widest : total)));
        double x = left;
        double y = top + 8;
        double bottom = y;
        for (Map.Entry<String, List<Consumer<Box>>> entry : entries.entrySet()) {
            double width = columns ? widest : font.width(entry.getKey()) + extra;
            if (x > left && x + width > canvas.width() + 0.01) {
                x = left;
                y = bottom + 2;
            }
            double middle = y + font.lineHeight() / 2;
            Box box = new Box(x, middle - 6, x + SWATCH, middle + 6);
            entry.getValue().forEach(swatch -> swatch.accept(box));
            List<String> lines = font.wrap(entry.getKey(), canvas.width() - x - SWATCH - GAP - 2, 4);
            bottom = Math.max(bottom, canvas.lines(x + SWATCH + GAP, y, lines, Anchor.START, Canvas.INK));
            x += width;
        }
        return bottom;
    }
}
