package org.freeboard.report.internal.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freeboard.report.internal.document.Chart.Marker;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.svg.Canvas.Anchor;

/** Labels places above a plot: by name where the names fit, and otherwise by number, with a key below. */
final class MarkerPainter {
    private static final double GAP = 8;

    /** A label for the markers from {@code first} to {@code last}. */
    private record Label(String text, int first, int last) {}

    private final List<Marker> markers;
    private final Canvas canvas;
    private final Box plot;
    private final Scale x;
    private final List<Label> labels;
    private final boolean numbered;

    MarkerPainter(List<Marker> all, Canvas canvas, Box plot, Scale x) {
        this.canvas = canvas;
        this.plot = plot;
        this.x = x;
        markers = all.stream()
                .filter(marker -> plot.contains(x.pixel(marker.x()), plot.top()))
                .sorted(Comparator.comparingDouble(Marker::x))
                .toList();
        List<Label> names = new ArrayList<>();
        for (int i = 0; i < markers.size(); i++) {
            names.add(new Label(markers.get(i).label(), i, i));
        }
        numbered = !fit(names);
        labels = numbered ? numbers() : names;
    }

    private double pixel(int marker) {
        return x.pixel(markers.get(marker).x());
    }

    private double room(Label label) {
        return canvas.font().width(label.text()) + GAP;
    }

    private boolean fit(List<Label> row) {
        return row.stream().mapToDouble(this::room).sum() <= 0.9 * plot.width();
    }

    /** Numbers the markers, letting near neighbours share a label such as 3-5 until all fit. */
    private List<Label> numbers() {
        for (double near = -1; ; near += 4) {
            List<Label> row = new ArrayList<>();
            int first = 0;
            while (first < markers.size()) {
                int last = first;
                while (last + 1 < markers.size() && pixel(last + 1) - pixel(first) <= near) {
                    last++;
                }
                row.add(new Label((first + 1) + (last > first ? "\u2013" + (last + 1) : ""), first, last));
                first = last + 1;
            }
            if (fit(row) || row.size() == 1) {
                return row;
            }
        }
    }

    /** Returns the labels' centres: as near their markers as they can be without touching. */
    private double[] centres() {
        int count = labels.size();
        double[] pushedRight = new double[count];
        double[] centres = new double[count];
        double edge = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            pushedRight[i] = Math.max(wanted(i), edge + half(i));
            edge = pushedRight[i] + half(i);
        }
        edge = Double.POSITIVE_INFINITY;
        for (int i = count - 1; i >= 0; i--) {
            double pushedLeft = Math.min(wanted(i), edge - half(i));
            edge = pushedLeft - half(i);
            centres[i] = (pushedLeft + pushedRight[i]) / 2;
        }
        edge = plot.left() - GAP;
        for (int i = 0; i < count; i++) {
            centres[i] = Math.max(centres[i], edge + half(i));
            edge = centres[i] + half(i);
        }
        edge = canvas.width();
        for (int i = count - 1; i >= 0; i--) {
            centres[i] = Math.min(centres[i], edge - half(i));
            edge = centres[i] - half(i);
        }
        return centres;
    }

    private double wanted(int label) {
        return (pixel(labels.get(label).first()) + pixel(labels.get(label).last())) / 2;
    }

    private double half(int label) {
        return room(labels.get(label)) / 2;
    }

    void paint() {
        double[] centres = centres();
        double line = canvas.font().lineHeight();
        Outline leaders = new Outline();
        Outline drops = new Outline();
        for (int i = 0; i < centres.length; i++) {
            Label label = labels.get(i);
            canvas.text(centres[i], 2 + line / 2, label.text(), Anchor.MIDDLE, Canvas.INK);
            for (int marker = label.first(); marker <= label.last(); marker++) {
                double at = pixel(marker);
                double reach = Math.max(0, canvas.font().width(label.text()) / 2 - 2 * GAP);
                double under = Math.max(centres[i] - reach, Math.min(centres[i] + reach, at));
                leaders.move(under, line + 3).line(at, plot.top() - 4).line(at, plot.top());
                drops.move(at, plot.top()).line(at, plot.bottom());
            }
        }
        canvas.draw(leaders, Axes.RULE);
        canvas.draw(drops, Canvas.stroke("#8793a0", 1, "1 3"));
    }

    /** Lists what the numbers stand for, if there are any, and returns the bottom edge. */
    double paintKey(double top) {
        if (!numbered) {
            return top;
        }
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < markers.size(); i++) {
            entries.add((i + 1) + "\u00a0" + Text.isolated(markers.get(i).label()));
        }
        List<String> lines = canvas.font().wrap(String.join("; ", entries), canvas.width() - 8, 20);
        return canvas.lines(4, top + 6, lines, Anchor.START, Canvas.MUTED);
    }
}
