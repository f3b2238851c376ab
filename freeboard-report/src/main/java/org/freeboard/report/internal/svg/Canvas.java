package org.freeboard.report.internal.svg;

import java.util.List;
import org.freeboard.report.internal.document.Text;

/** An SVG drawing of a set width. Only {@link #text} takes users' text; styles are ours. */
final class Canvas {
    static final String INK = "#1f2933";
    static final String MUTED = "#52606d";
    static final String GRID = "#e1e5ea";

    /** Which point of a text lies at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringBuilder body = new StringBuilder();
    private final int width;
    private final Font font;

    Canvas(int width, Font font) {
        this.width = width;
        this.font = font;
    }

    int width() {
        return width;
    }

    Font font() {
        return font;
    }

    static String stroke(String colour, double thickness, String dashes) {
        return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(thickness) + "\""
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    static String fill(String colour, double opacity) {
        return "fill=\"" + colour + "\""
                + (opacity < 1 ? " fill-opacity=\"" + Math.round(opacity * 100) / 100.0 + "\"" : "");
    }

    void draw(Outline outline, String style) {
        if (!outline.isEmpty()) {
            body.append("<path d=\"")
                    .append(outline)
                    .append("\" ")
                    .append(style)
                    .append("/>\n");
        }
    }

    void line(double x1, double y1, double x2, double y2, String style) {
        draw(new Outline().move(x1, y1).line(x2, y2), style);
    }

    /** Writes a line of text whose middle is at height y. */
    void text(double x, double y, String text, Anchor anchor, String colour) {
        element("x=\"" + number(x) + "\" y=\"" + number(y + font.baseline()) + "\"", text, anchor, colour);
    }

    /** Writes lines of text from a top edge, and returns their bottom edge. */
    double lines(double x, double top, List<String> lines, Anchor anchor, String colour) {
        for (int i = 0; i < lines.size(); i++) {
            text(x, top + (i + 0.5) * font.lineHeight(), lines.get(i), anchor, colour);
        }
        return top + lines.size() * font.lineHeight();
    }

    /** Writes a line of text that reads upwards, centred on a point. */
    void uprightText(double x, double y, String text) {
        String place = "transform=\"translate(" + number(x + font.baseline()) + " " + number(y) + ") rotate(-90)\"";
        element(place, text, Anchor.MIDDLE, INK);
    }

    private void element(String place, String text, Anchor anchor, String colour) {
        String anchored = switch (anchor) {
            case START -> "";
            case MIDDLE -> " text-anchor=\"middle\"";
            case END -> " text-anchor=\"end\"";
        };
        body.append("<text " + place + anchored + " fill=\"" + colour + "\">" + escape(text) + "</text>\n");
    }

    /** Draws within a box only. A nested viewport needs no id, so any number of figures can share a page. */
    void clipped(Box box, Runnable drawing) {
        String x = number(box.left());
        String y = number(box.top());
        String w = number(box.width());
        String h = number(box.height());
        body.append("<svg x=\"" + x + "\" y=\"" + y + "\" width=\"" + w + "\" height=\"" + h + "\" viewBox=\""
                + String.join(" ", x, y, w, h) + "\" overflow=\"hidden\">\n");
        drawing.run();
        body.append("</svg>\n");
    }

    String finish(String title, double bottom) {
        long height = (long) Math.ceil(bottom) + 6;
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"" + Font.FAMILY + "\" font-size=\""
                + font.size() + "\" stroke-linejoin=\"round\">\n<title>" + escape(title) + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + body + "</svg>\n";
    }

    private static String escape(String text) {
        return Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Writes a coordinate to a tenth of a pixel. */
    static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
