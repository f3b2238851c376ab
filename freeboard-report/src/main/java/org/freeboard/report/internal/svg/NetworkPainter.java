package org.freeboard.report.internal.svg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.report.internal.document.Network;
import org.freeboard.report.internal.document.Network.Reach;
import org.freeboard.report.internal.document.Network.Site;
import org.freeboard.report.internal.svg.Canvas.Anchor;
import org.freeboard.report.internal.svg.Outline.Shape;

/**
 * Draws a river flowing down the page like a railway's route map: the main stem on the left, each tributary in a lane
 * beside it, and a line of its own for every name, so that names never collide.
 */
final class NetworkPainter {
    private static final double LANE = 26;
    private static final int MOST_LANES = 6;
    private static final String WATER = new Pen(0).colour();

    private final Canvas canvas;
    private final Map<String, List<Reach>> inflows = new HashMap<>();
    private final Map<String, List<Site>> sites = new HashMap<>();
    private final Legend legend = new Legend();
    private final List<Runnable> symbols = new ArrayList<>();
    private double y = 6;

    NetworkPainter(Network network, Canvas canvas) {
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
        for (Reach outlet : inflowsOf("")) {
            double start = branch(outlet, 0);
            canvas.line(lane(0), start, lane(0), y + 4, Canvas.stroke(WATER, 4, ""));
            canvas.draw(new Outline().point(Shape.INVERTED_TRIANGLE, lane(0), y + 8, 6), Canvas.fill(WATER, 1));
            y += 18;
        }
        symbols.forEach(Runnable::run);
        return legend.draw(canvas, 4, y);
    }

    private List<Reach> inflowsOf(String reach) {
        return inflows.getOrDefault(reach, List.of());
    }

    private static double lane(int depth) {
        return 16 + LANE * Math.min(depth, MOST_LANES);
    }

    /** Lays out the stream that ends with a reach, and returns the height of its source. */
    private double branch(Reach last, int depth) {
        Deque<Reach> stream = new ArrayDeque<>(List.of(last));
        while (!inflowsOf(stream.getFirst().name()).isEmpty()) {
            stream.addFirst(inflowsOf(stream.getFirst().name()).get(0));
        }
        double source = y + canvas.font().lineHeight() / 2;
        for (Reach reach : stream) {
            for (Reach tributary : inflowsOf(reach.name()).stream().skip(1).toList()) {
                double start = branch(tributary, depth + 1);
                Outline course = new Outline().move(lane(depth + 1), start).line(lane(depth + 1), y - 2);
                y += 12;
                canvas.draw(course.line(lane(depth), y), Canvas.stroke(WATER, 2.5, ""));
            }
            reach(reach, lane(depth));
        }
        return source;
    }

    private void reach(Reach reach, double x) {
        String ring = "fill=\"#fff\" stroke=\"" + WATER + "\" stroke-width=\"2\"";
        String name = reach.note().isEmpty() ? reach.name() : reach.name() + " (" + reach.note() + ")";
        double head = row(name, x + 14, Canvas.INK);
        symbols.add(() -> canvas.draw(new Outline().point(Shape.CIRCLE, x, head, 4.5), ring));
        legend.add(
                "Head of a reach",
                box -> canvas.draw(new Outline().point(Shape.CIRCLE, box.middleX(), box.middleY(), 4.5), ring));
        for (Site site : sites.getOrDefault(reach.name(), List.of())) {
            double at = row(site.label(), x + 34, Canvas.MUTED);
            symbols.add(() -> symbol(site.kind(), x, at));
            String kind = switch (site.kind()) {
                case DISCHARGE -> "Discharge";
                case WITHDRAWAL -> "Withdrawal";
                case DAM -> "Dam";
                case STATION -> "Station";
            };
            boolean arrow = site.kind() == Network.Kind.DISCHARGE || site.kind() == Network.Kind.WITHDRAWAL;
            legend.add(kind, box -> symbol(site.kind(), arrow ? box.left() - 3 : box.middleX(), box.middleY()));
        }
    }

    /** Writes a name on the next lines, and returns the middle of the first. */
    private double row(String text, double x, String colour) {
        double middle = y + canvas.font().lineHeight() / 2;
        y = 3 + canvas.lines(x, y, canvas.font().wrap(text, canvas.width() - x - 2, 3), Anchor.START, colour);
        return middle;
    }

    private void symbol(Network.Kind kind, double x, double at) {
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
