package org.freeboard.report.internal.svg;

import java.util.List;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.NetworkDiagram;

/** Draws a figure for a page, for a phone, or for a file of its own. */
public final class SvgRenderer {
    private static final int PAGE_WIDTH = 720;
    private static final int PHONE_WIDTH = 340;

    private SvgRenderer() {}

    /** Returns an svg element as wide as a printed page. */
    public static String forPage(Figure figure) {
        Canvas canvas = new Canvas(PAGE_WIDTH, new Font(13));
        return canvas.finish(figure.caption(), paint(figure, canvas));
    }

    /** Returns an svg element laid out afresh for a phone, where a shrunken page's text would be too small to read. */
    public static String forPhone(Figure figure) {
        Canvas canvas = new Canvas(PHONE_WIDTH, new Font(11));
        return canvas.finish(figure.caption(), paint(figure, canvas));
    }

    /** Returns a figure's height on a page as a share of its width. */
    public static double aspect(Figure figure) {
        return paint(figure, new Canvas(PAGE_WIDTH, new Font(13))) / PAGE_WIDTH;
    }

    /** Returns a whole file, which shows its caption. */
    public static String forFile(Figure figure) {
        Canvas canvas = new Canvas(PAGE_WIDTH, new Font(13));
        double bottom = paint(figure, canvas);
        List<String> caption = canvas.font().wrap(figure.caption(), PAGE_WIDTH - 8, 6);
        bottom = canvas.lines(4, bottom + 8, caption, Canvas.Anchor.START, Canvas.MUTED);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + canvas.finish(figure.caption(), bottom);
    }

    private static double paint(Figure figure, Canvas canvas) {
        if (figure instanceof Chart chart) {
            return new ChartPainter(chart, canvas).paint();
        } else if (figure instanceof BarChart bars) {
            return new BarPainter(bars, canvas).paint();
        }
        return new NetworkPainter((NetworkDiagram) figure, canvas).paint();
    }
}
