package org.freeboard.report.internal.svg;

import java.util.List;

/** How the series with an index looks: Okabe and Ito's colours, which colour-blind readers can tell apart. */
record Pen(int index) {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");
    private static final List<Outline.Shape> SHAPES = List.of(Outline.Shape.values());
    private static final List<String> DASHES = List.of("", "9 3 2 3", "2 3", "12 4");

    String colour() {
        return COLOURS.get(index % COLOURS.size());
    }

    /** Returns a line's style. Once the colours are used up they return with dashes. */
    String line(boolean dashed) {
        return Canvas.stroke(colour(), 2, dashed ? "6 4" : DASHES.get(index / COLOURS.size() % DASHES.size()));
    }

    Outline.Shape shape() {
        return SHAPES.get(index % SHAPES.size());
    }
}
