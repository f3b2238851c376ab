package org.freeboard.report.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Chart.Layer;
import org.freeboard.report.internal.document.Chart.Mark;
import org.freeboard.report.internal.document.Chart.Reference;

/** Lays out a chart: markers' labels, the plot and its axes, then the legend. */
final class ChartPainter {
    private static final List<String> DASHES = List.of("7 4", "2 3", "10 3 2 3", "14 4");
    private static final List<String> SHADES = List.of("#d55e00", "#52606d", "#e69f00");

    private final Chart chart;
    private final Canvas canvas;
    private final Legend legend = new Legend();

    ChartPainter(Chart chart, Canvas canvas) {
        this.chart = chart;
        this.canvas = canvas;
    }

    /** Draws the chart and returns its bottom edge. */
    double paint() {
        Font font = canvas.font();
        double top = chart.markers().isEmpty() ? 12 : 2 * font.lineHeight() + 4;
        // Low enough for two figures to share a printed page.
        double height = Math.round(180 + 0.16 * canvas.width()) - top;
        Scale y = Scales.vertical(chart.yAxis(), values(false), top, top + height, font);
        double left = Axes.verticalWidth(font, y, chart.yAxis().label());
        Scale x = Axes.fitHorizontal(canvas, chart.xAxis(), () -> values(true), left, canvas.width() - 12);
        Box plot = new Box(x.start(), top, x.end(), top + height);

        Axes.vertical(canvas, y, chart.yAxis().label(), plot);
        double bottom = Axes.horizontal(canvas, x, chart.xAxis().label(), plot);
        chart.layers().forEach(layer -> legend.add(layer.series()));
        LayerPainter layers = new LayerPainter(chart.layers(), canvas, legend, plot, x, y);
        MarkerPainter markers = new MarkerPainter(chart.markers(), canvas, plot, x);
        markers.paint();
        canvas.clipped(plot, () -> {
            references(false, plot, x, y);
            layers.paintAreas();
        });
        references(true, plot, x, y);
        // A line along the plot's edge keeps its whole thickness.
        canvas.clipped(new Box(plot.left(), plot.top() - 1, plot.right(), plot.bottom() + 1), layers::paintLines);
        layers.paintPoints();
        return markers.paintKey(legend.draw(canvas, plot.left(), bottom));
    }

    private DoubleStream values(boolean onX) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Layer layer : chart.layers()) {
            if (onX) {
                layer.x().forEach(values::add);
                if (layer.mark() == Mark.COLUMNS) {
                    double half = LayerPainter.columnSpacing(layer) / 2;
                    layer.x().forEach(value -> values.add(value - half).add(value + half));
                }
            } else {
                layer.low().forEach(values::add);
                layer.high().forEach(values::add);
                if (layer.mark() == Mark.COLUMNS || layer.mark() == Mark.HISTOGRAM) {
                    values.add(0);
                }
            }
        }
        chart.references().stream()
                .filter(reference -> reference.onX() == onX)
                .forEach(reference -> values.add(reference.from()).add(reference.to()));
        if (onX) {
            chart.markers().forEach(marker -> values.add(marker.x()));
        }
        return values.build();
    }

    private void references(boolean lines, Box plot, Scale x, Scale y) {
        List<String> labels = new ArrayList<>();
        for (Reference reference : chart.references()) {
            Scale scale = reference.onX() ? x : y;
            double from = scale.pixel(reference.from());
            double to = scale.pixel(reference.to());
            if (Double.isNaN(from + to) || (reference.from() == reference.to()) != lines) {
                continue;
            }
            Box box = reference.onX()
                    ? new Box(from, plot.top(), to, plot.bottom())
                    : new Box(plot.left(), from, plot.right(), to);
            if (!labels.contains(reference.label())) {
                labels.add(reference.label());
            }
            int index = labels.indexOf(reference.label());
            if (!lines) {
                String style = Canvas.fill(SHADES.get(index % SHADES.size()), 0.14);
                canvas.draw(box.outline(), style);
                legend.add(reference.label(), swatch -> canvas.draw(swatch.outline(), style));
            } else if (plot.contains(box.left(), box.top())) {
                String style = Canvas.stroke(Canvas.INK, 1.3, DASHES.get(index % DASHES.size()));
                canvas.line(box.left(), box.top(), box.right(), box.bottom(), style);
                legend.add(
                        reference.label(),
                        swatch ->
                                canvas.line(swatch.left(), swatch.middleY(), swatch.right(), swatch.middleY(), style));
            }
        }
    }
}
