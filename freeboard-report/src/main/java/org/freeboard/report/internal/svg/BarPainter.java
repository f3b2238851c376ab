package org.freeboard.report.internal.svg;

import java.util.List;
import java.util.stream.DoubleStream;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.BarChart.Bar;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.svg.Canvas.Anchor;

/** Draws level bars, with their names in a column on the left and each value at its bar's right. */
final class BarPainter {
    /** More bars than this would not fit on a page. */
    private static final int MOST_BARS = 30;

    private final BarChart chart;
    private final Canvas canvas;
    private final Font font;
    private final List<String> series;
    private final List<String> categories;
    private final List<Bar> bars;
    private final int leftOut;
    private final double largest;

    BarPainter(BarChart chart, Canvas canvas) {
        this.chart = chart;
        this.canvas = canvas;
        font = canvas.font();
        series = chart.bars().stream().map(Bar::series).distinct().toList();
        List<String> all = chart.bars().stream().map(Bar::category).distinct().toList();
        List<String> shown = all.subList(0, Math.min(all.size(), Math.max(1, MOST_BARS / series.size())));
        categories = shown;
        leftOut = all.size() - shown.size();
        bars = chart.bars().stream()
                .filter(bar -> shown.contains(bar.category()))
                .toList();
        largest = bars.stream().mapToDouble(bar -> Math.abs(bar.value())).max().orElse(0);
    }

    /** Draws the chart and returns its bottom edge. */
    double paint() {
        double names = Math.min(font.widest(categories), 0.38 * canvas.width());
        double values = font.widest(bars.stream().map(this::label).toList());
        Axis axis = Axis.linear(chart.valueLabel()).including(0);
        Scale x = Axes.fitHorizontal(
                canvas,
                axis,
                () -> bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.value(), bar.low(), bar.high())),
                names + 12,
                canvas.width() - values - 12);
        double height = categories.stream()
                .mapToDouble(category -> rowHeight(category, names))
                .sum();
        Box plot = new Box(x.start(), 4, x.end(), 4 + height);
        double bottom = Axes.horizontal(canvas, x, chart.valueLabel(), plot);
        double top = plot.top();
        for (String category : categories) {
            double middle = top + rowHeight(category, names) / 2;
            List<String> lines = font.wrap(category, names, 4);
            canvas.lines(names + 4, middle - lines.size() * font.lineHeight() / 2, lines, Anchor.END, Canvas.INK);
            for (Bar bar : bars) {
                if (bar.category().equals(category)) {
                    bar(
                            bar,
                            x,
                            middle + (series.indexOf(bar.series()) - (series.size() - 1) / 2.0) * font.lineHeight());
                }
            }
            top += rowHeight(category, names);
        }
        canvas.line(x.pixel(0), plot.top(), x.pixel(0), plot.bottom(), Axes.RULE);
        Legend legend = new Legend();
        series.forEach(name -> legend.add(name, box -> canvas.draw(box.outline(), fill(name))));
        bottom = legend.draw(canvas, plot.left(), bottom);
        String note = leftOut == 0
                ? ""
                : "The first " + categories.size() + " of " + Numbers.count(categories.size() + (long) leftOut)
                        + " are shown.";
        return canvas.lines(4, bottom, font.wrap(note, canvas.width() - 8, 2), Anchor.START, Canvas.MUTED);
    }

    private double rowHeight(String category, double names) {
        return Math.max(series.size(), font.wrap(category, names, 4).size()) * font.lineHeight() + 7;
    }

    private String fill(String name) {
        return Canvas.fill(new Pen(series.indexOf(name)).colour(), 0.85);
    }

    private void bar(Bar bar, Scale x, double y) {
        double half = font.lineHeight() / 2 - 1;
        canvas.draw(new Outline().rectangle(x.pixel(0), y - half, x.pixel(bar.value()), y + half), fill(bar.series()));
        if (Double.isFinite(bar.low() + bar.high())) {
            double low = x.pixel(bar.low());
            double high = x.pixel(bar.high());
            Outline whisker = new Outline().move(low, y).line(high, y);
            whisker.move(low, y - 4).line(low, y + 4).move(high, y - 4).line(high, y + 4);
            canvas.draw(whisker, Canvas.stroke(Canvas.INK, 1.2, ""));
        }
        double end = DoubleStream.of(0, bar.value(), bar.high())
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        canvas.text(x.pixel(end) + 6, y, label(bar), Anchor.START, Canvas.INK);
    }

    /** Writes all values to the third digit of the largest, but none beyond what its interval supports. */
    private String label(Bar bar) {
        int decimals = largest > 0 ? 2 - (int) Math.floor(Math.log10(largest)) : 0;
        String label = decimals > 6 || decimals < 0
                ? Numbers.significant(bar.value(), 3)
                : Numbers.fixed(bar.value(), decimals);
        String supported = Numbers.within(bar.value(), new Interval(bar.low(), bar.high()));
        boolean fewer = bar.high() > bar.low() && supported.length() < label.length() && !supported.contains("e");
        return (fewer ? supported : label).replaceFirst("^-", "\u2212");
    }
}
