package org.freeboard.report.internal.svg;

/** The data of an SVG path. */
final class Outline {
    /** The shape of a point, which tells series apart without colour. */
    enum Shape {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        INVERTED_TRIANGLE
    }

    private final StringBuilder data = new StringBuilder();

    Outline move(double x, double y) {
        return add('M', x, y);
    }

    Outline line(double x, double y) {
        return add('L', x, y);
    }

    Outline close() {
        data.append('Z');
        return this;
    }

    Outline rectangle(double x1, double y1, double x2, double y2) {
        return move(x1, y1).line(x2, y1).line(x2, y2).line(x1, y2).close();
    }

    Outline point(Shape shape, double x, double y, double radius) {
        double far = 1.3 * radius;
        double near = 0.9 * radius;
        return switch (shape) {
            case CIRCLE ->
                move(x - radius, y).halfCircle(radius, 1).halfCircle(radius, -1).close();
            case SQUARE -> rectangle(x - near, y - near, x + near, y + near);
            case TRIANGLE ->
                move(x, y - far).line(x + far, y + near).line(x - far, y + near).close();
            case DIAMOND ->
                move(x, y - far)
                        .line(x + far, y)
                        .line(x, y + far)
                        .line(x - far, y)
                        .close();
            case INVERTED_TRIANGLE ->
                move(x, y + far).line(x + far, y - near).line(x - far, y - near).close();
        };
    }

    private Outline halfCircle(double radius, int direction) {
        String r = Canvas.number(radius);
        data.append("a" + r + " " + r + " 0 0 0 " + Canvas.number(2 * radius * direction) + " 0");
        return this;
    }

    private Outline add(char command, double x, double y) {
        // A curve of many thousand points has runs that round to one place, and draw nothing.
        String step = command + Canvas.number(x) + ' ' + Canvas.number(y);
        int previous = data.length() - step.length();
        if (command != 'L' || previous < 0 || data.indexOf(step, previous) < 0) {
            data.append(step);
        }
        return this;
    }

    boolean isEmpty() {
        return data.length() == 0;
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
