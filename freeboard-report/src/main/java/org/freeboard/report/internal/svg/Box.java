package org.freeboard.report.internal.svg;

/** A rectangle in pixels, with y growing downwards. */
record Box(double left, double top, double right, double bottom) {
    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double middleX() {
        return (left + right) / 2;
    }

    double middleY() {
        return (top + bottom) / 2;
    }

    Outline outline() {
        return new Outline().rectangle(left, top, right, bottom);
    }

    boolean contains(double x, double y) {
        return x >= left - 0.5 && x <= right + 0.5 && y >= top - 0.5 && y <= bottom + 0.5;
    }
}
