package org.freeboard.report.internal.svg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.report.internal.document.NetworkDiagram;
import org.freeboard.report.internal.document.NetworkDiagram.Reach;
import org.freeboard.report.internal.document.NetworkDiagram.Site;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.svg.Canvas.Anchor;
import org.freeboard.report.internal.svg.Outline.Shape;

/**
 * Draws a river flowing down the page like a railway's route map: the main stem on the left, each tributary in a lane
 * beside it, and a line of its own for every name, so that names never collide.
 */
final class NetworkPainter {
    private static final double LANE = 26;
    private static final int MOST_LANES = 6;
    private static final int MOST_COLUMNS = 3;
    private static final int FEWEST_ROWS = 6;
    private static final double TOP = 18;
    private static final String WATER = new Pen(0).colour();

    private final Canvas canvas;
    private final Map<String, List<Reach>> inflows = new HashMap<>();
    private final Map<String, List<Site>> sites = new HashMap<>();
    private final Legend legend = new Legend();
    private final List<Runnable> symbols = new ArrayList<>();
    private double columnWidth;
    private double left;
    private double y;

    NetworkPainter(NetworkDiagram network, Canvas canvas) {
        this.canvas = canvas;
        network.reaches()
                .forEach(reach -> inflows.computeIfAbsent(reach.joins(), name -> new ArrayList<>())
                        .add(reach));
        network.sites().stream()
                .sorted(Comparator.comparingDouble(Site::fraction))
                .forEach(site -> sites.computeIfAbsent(site.reach(), name -> new ArrayList<>())
                        .add(site));
    }

    /** Draws the network and returns its bottom edge. */
    double paint() {
        double bottom = 0;
        for (Reach outlet : inflowsOf("")) {
            bottom = mainStem(stream(outlet), bottom + TOP);
        }
        symbols.forEach(Runnable::run);
        return legend.draw(canvas, 4, bottom);
    }

    /** Draws a river in as many columns as its names leave room for, and returns its bottom edge. */
    private double mainStem(List<Reach> stem, double top) {
        int total = stem.stream().mapToInt(this::rows).sum();
        double widest = stem.stream().mapToDouble(this::width).max().orElseThrow();
        int columns =
                Math.max(1, Math.min(Math.min(MOST_COLUMNS, total / FEWEST_ROWS), (int) (canvas.width() / widest)));
        columnWidth = (double) canvas.width() / columns;
        double bottom = top;
        int next = 0;
        int drawn = 0;
        for (int column = 0; next < stem.size(); column++) {
            left = column * columnWidth;
            y = top;
            double start = top + canvas.font().lineHeight() / 2;
            if (column > 0) {
                canvas.line(lane(0), top - TOP + 2, lane(0), start, Canvas.stroke(WATER, 4, "3 3"));
            }
            do {
                drawn += rows(stem.get(next));
                reachWithTributaries(stem.get(next++), 0);
            } while (next < stem.size() && drawn + rows(stem.get(next)) / 2.0 <= (column + 1.0) * total / columns);
            canvas.line(lane(0), start, lane(0), y + 4, Canvas.stroke(WATER, 4, ""));
            if (next < stem.size()) {
                canvas.line(lane(0), y + 7, lane(0), y + 22, Canvas.stroke(WATER, 4, "3 3"));
                legend.add(
                        "Goes on in the next column",
                        box -> canvas.line(
                                box.left(), box.middleY(), box.right(), box.middleY(), Canvas.stroke(WATER, 4, "3 3")));
            } else {
                canvas.draw(new Outline().point(Shape.INVERTED_TRIANGLE, lane(0), y + 8, 6), Canvas.fill(WATER, 1));
            }
            bottom = Math.max(bottom, y + 22);
        }
        return bottom;
    }

    private List<Reach> inflowsOf(String reach) {
        return inflows.getOrDefault(reach, List.of());
    }

    /** Returns the stream that ends with a reach, from its source. The first inflow of a reach is its own stream. */
    private List<Reach> stream(Reach last) {
        Deque<Reach> stream = new ArrayDeque<>(List.of(last));
        while (!inflowsOf(stream.getFirst().name()).isEmpty()) {
            stream.addFirst(inflowsOf(stream.getFirst().name()).get(0));
        }
        return List.copyOf(stream);
    }

    private List<List<Reach>> tributaries(Reach reach) {
        return inflowsOf(reach.name()).stream().skip(1).map(this::stream).toList();
    }

    private List<Site> sitesOf(Reach reach) {
        return sites.getOrDefault(reach.name(), List.of());
    }

    private static String label(Reach reach) {
        return reach.note().isEmpty() ? reach.name() : Text.isolated(reach.name()) + " (" + reach.note() + ")";
    }

    /** Returns the lines that a reach takes, with the tributaries that enter it. */
    private int rows(Reach reach) {
        int rows = 1 + sitesOf(reach).size();
        for (List<Reach> tributary : tributaries(reach)) {
            for (Reach above : tributary) {
                rows += rows(above);
            }
        }
        return rows;
    }

    private double width(Reach reach) {
        double width = Math.max(
                34 + canvas.font().width(label(reach)),
                54
                        + canvas.font()
                                .widest(sitesOf(reach).stream().map(Site::label).toList()));
        for (List<Reach> tributary : tributaries(reach)) {
            for (Reach above : tributary) {
                width = Math.max(width, LANE + width(above));
            }
        }
        return width;
    }

    private double lane(int depth) {
        return left + 16 + LANE * Math.min(depth, MOST_LANES);
    }

    private void reachWithTributaries(Reach reach, int depth) {
        for (List<Reach> tributary : tributaries(reach)) {
            double source = y + canvas.font().lineHeight() / 2;
            for (Reach above : tributary) {
                reachWithTributaries(above, depth + 1);
            }
            Outline course = new Outline().move(lane(depth + 1), source).line(lane(depth + 1), y - 2);
            y += 12;
            canvas.draw(course.line(lane(depth), y), Canvas.stroke(WATER, 2.5, ""));
        }
        reach(reach, lane(depth));
    }

    private void reach(Reach reach, double x) {
        String ring = "fill=\"#fff\" stroke=\"" + WATER + "\" stroke-width=\"2\"";
        double head = row(label(reach), x + 14, Canvas.INK);
        symbols.add(() -> canvas.draw(new Outline().point(Shape.CIRCLE, x, head, 4.5), ring));
        legend.add(
                "Head of a reach",
                box -> canvas.draw(new Outline().point(Shape.CIRCLE, box.middleX(), box.middleY(), 4.5), ring));
        for (Site site : sitesOf(reach)) {
            double at = row(site.label(), x + 34, Canvas.MUTED);
            symbols.add(() -> symbol(site.kind(), x, at));
            String kind = switch (site.kind()) {
                case DISCHARGE -> "Discharge";
                case WITHDRAWAL -> "Withdrawal";
                case DAM -> "Dam";
                case STATION -> "Station";
            };
            boolean arrow =
                    site.kind() == NetworkDiagram.Kind.DISCHARGE || site.kind() == NetworkDiagram.Kind.WITHDRAWAL;
            legend.add(kind, box -> symbol(site.kind(), arrow ? box.left() - 3 : box.middleX(), box.middleY()));
        }
    }

    /** Writes a name on the next lines, and returns the middle of the first. */
    private double row(String text, double x, String colour) {
        double middle = y + canvas.font().lineHeight() / 2;
        y = 3 + canvas.lines(x, y, canvas.font().wrap(text, left + columnWidth - x - 2, 3), Anchor.START, colour);
        return middle;
    }

    private void symbol(NetworkDiagram.Kind kind, double x, double at) {
        switch (kind) {
            case DISCHARGE -> canvas.draw(arrow(x + 27, x + 4, at), Canvas.fill(new Pen(1).colour(), 1));
            case WITHDRAWAL -> canvas.draw(arrow(x + 4, x + 27, at), Canvas.fill(new Pen(2).colour(), 1));
            case DAM ->
                canvas.draw(new Outline().rectangle(x - 10, at - 2.5, x + 10, at + 2.5), Canvas.fill(Canvas.INK, 1));
            case STATION -> canvas.draw(new Outline().point(Shape.DIAMOND, x, at, 5), Canvas.fill(Canvas.INK, 1));
        }
    }

    private static Outline arrow(double tail, double tip, double at) {
        double neck = tip + Math.copySign(9, tail - tip);
        Outline upper = new Outline()
                .move(tail, at - 1.2)
                .line(neck, at - 1.2)
                .line(neck, at - 5)
                .line(tip, at);
        return upper.line(neck, at + 5)
                .line(neck, at + 1.2)
                .line(tail, at + 1.2)
                .close();
    }
}
