package org.freeboard.report.internal.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.freeboard.report.internal.document.Chart.Layer;
import org.freeboard.report.internal.document.Chart.Mark;
import org.freeboard.report.internal.svg.Outline.Shape;

/** Draws a chart's data, and adds each series' look to the legend. */
final class LayerPainter {
    private static final double BAND_OPACITY = 0.2;

    private final List<Layer> layers;
    private final Canvas canvas;
    private final Legend legend;
    private final Box plot;
    private final Scale x;
    private final Scale y;
    private final SeriesPens pens;

    LayerPainter(List<Layer> layers, Canvas canvas, Legend legend, Box plot, Scale x, Scale y) {
        this.layers = layers;
        this.canvas = canvas;
        this.legend = legend;
        this.plot = plot;
        this.x = x;
        this.y = y;
        pens = new SeriesPens(layers);
    }

    void paintAreas() {
        List<Layer> bands = layersOf(Mark.BAND);
        for (Layer band : bands) {
            // Where bands of one colour nest, the inner one looks darker, and so must its swatch.
            long depth = bands.stream()
                    .filter(other -> pens.of(other).equals(pens.of(band)) && breadth(other) >= breadth(band))
                    .map(Layer::series)
                    .distinct()
                    .count();
            band(
                    band,
                    bands.stream()
                                    .filter(other -> other.series().equals(band.series()))
                                    .findFirst()
                                    .orElseThrow()
                                    .equals(band)
                            ? depth
                            : 0);
        }
        layersOf(Mark.COLUMNS).forEach(this::bars);
        layersOf(Mark.HISTOGRAM).forEach(this::bars);
    }

    void paintLines() {
        firstOnTop(Mark.LINE).forEach(this::line);
        layersOf(Mark.DASHED_LINE).forEach(this::line);
        layersOf(Mark.ERROR_BARS).forEach(this::errorBars);
    }

    void paintPoints() {
        for (Layer layer : firstOnTop(Mark.POINTS)) {
            points(layer, pens.of(layer).shape(), Canvas.fill(pens.of(layer).colour(), 1));
        }
        List<String> observed = layersOf(Mark.OBSERVATIONS).stream()
                .map(Layer::series)
                .distinct()
                .toList();
        for (Layer layer : layersOf(Mark.OBSERVATIONS)) {
            int index = observed.indexOf(layer.series());
            String fill = Canvas.fill(index % 2 == 0 ? Canvas.INK : "#fff", 0.8);
            points(layer, new Pen(index).shape(), fill + " stroke=\"" + Canvas.INK + "\" stroke-width=\"0.8\"");
        }
    }

    private List<Layer> layersOf(Mark mark) {
        return layers.stream().filter(layer -> layer.mark() == mark).toList();
    }

    /** The first series matters most, so where curves coincide it is the one that shows. */
    private List<Layer> firstOnTop(Mark mark) {
        List<Layer> reversed = new ArrayList<>(layersOf(mark));
        Collections.reverse(reversed);
        return reversed;
    }

    private static double breadth(Layer band) {
        double sum = 0;
        for (int i = 0; i < band.x().size(); i++) {
            double width = band.high().get(i) - band.low().get(i);
            sum += Double.isFinite(width) ? width : 0;
        }
        return sum;
    }

    private boolean hasRange(Layer layer, int i) {
        return x.shows(layer.x().get(i))
                && !layer.low().get(i).isNaN()
                && !layer.high().get(i).isNaN();
    }

    private boolean hasPoint(Layer layer, int i) {
        return x.shows(layer.x().get(i)) && y.shows(layer.high().get(i));
    }

    /** Returns the unbroken stretches of a layer's indexes. */
    private static List<List<Integer>> stretches(Layer layer, IntPredicate shown) {
        List<List<Integer>> stretches = new ArrayList<>();
        boolean open = false;
        for (int i = 0; i < layer.high().size(); i++) {
            boolean present = shown.test(i);
            if (present && !open) {
                stretches.add(new ArrayList<>());
            }
            if (present) {
                stretches.get(stretches.size() - 1).add(i);
            }
            open = present;
        }
        return stretches;
    }

    /** Returns the pixel of an interval's end, which is the plot's edge where the axis cannot show it. */
    private double end(double value) {
        return y.shows(value) ? y.pixel(value) : Math.max(plot.top() - 5, Math.min(plot.bottom() + 5, y.pixel(value)));
    }

    private void band(Layer layer, long depth) {
        Outline outline = new Outline();
        for (List<Integer> stretch : stretches(layer, i -> hasRange(layer, i))) {
            int first = stretch.get(0);
            double start = x.pixel(layer.x().get(first));
            if (stretch.size() == 1) {
                outline.rectangle(
                        start - 4,
                        end(layer.low().get(first)),
                        start + 4,
                        end(layer.high().get(first)));
                continue;
            }
            outline.move(start, end(layer.low().get(first)));
            stretch.forEach(i ->
                    outline.line(x.pixel(layer.x().get(i)), end(layer.high().get(i))));
            for (int i = first + stretch.size() - 1; i > first; i--) {
                outline.line(x.pixel(layer.x().get(i)), end(layer.low().get(i)));
            }
            outline.close();
        }
        String colour = pens.of(layer).colour();
        canvas.draw(outline, Canvas.fill(colour, BAND_OPACITY));
        if (depth > 0) {
            String style = Canvas.fill(colour, 1 - Math.pow(1 - BAND_OPACITY, (double) depth));
            legend.add(layer.series(), box -> canvas.draw(box.outline(), style));
        }
    }

    /** Returns the least distance between two columns. */
    static double columnSpacing(Layer layer) {
        List<Double> sorted =
                layer.x().stream().filter(Double::isFinite).distinct().sorted().toList();
        double least = sorted.size() < 2 ? 1 : Double.POSITIVE_INFINITY;
        for (int i = 1; i < sorted.size(); i++) {
            least = Math.min(least, sorted.get(i) - sorted.get(i - 1));
        }
        return least;
    }

    private void bars(Layer layer) {
        boolean adjoining = layer.mark() == Mark.HISTOGRAM;
        double half = adjoining
                ? 0
                : 0.38
                        * layers.stream()
                                .filter(other -> other.mark() == Mark.COLUMNS)
                                .mapToDouble(LayerPainter::columnSpacing)
                                .min()
                                .orElseThrow();
        Outline outline = new Outline();
        for (int i = 0; i < layer.high().size(); i++) {
            double left = x.pixel(layer.x().get(i) - half);
            double right = x.pixel(adjoining ? layer.x().get(i + 1) : layer.x().get(i) + half);
            if (hasPoint(layer, i) && !Double.isNaN(right)) {
                double gap = adjoining && right - left > 4 ? 0.4 : 0;
                outline.rectangle(
                        left + gap,
                        end(0),
                        Math.max(left + 0.5, right - gap),
                        y.pixel(layer.high().get(i)));
            }
        }
        String style = Canvas.fill(pens.of(layer).colour(), 0.7);
        canvas.draw(outline, style);
        legend.add(layer.series(), box -> canvas.draw(box.outline(), style));
    }

    private void line(Layer layer) {
        Pen pen = pens.of(layer);
        Outline outline = new Outline();
        Outline lone = new Outline();
        for (List<Integer> stretch : stretches(layer, i -> hasPoint(layer, i))) {
            double startX = x.pixel(layer.x().get(stretch.get(0)));
            double startY = y.pixel(layer.high().get(stretch.get(0)));
            if (stretch.size() == 1) {
                lone.point(Shape.CIRCLE, startX, startY, 2.5);
            } else {
                outline.move(startX, startY);
                stretch.stream()
                        .skip(1)
                        .forEach(i -> outline.line(
                                x.pixel(layer.x().get(i)), y.pixel(layer.high().get(i))));
            }
        }
        String style = pen.line(layer.mark() == Mark.DASHED_LINE);
        canvas.draw(outline, style);
        canvas.draw(lone, Canvas.fill(pen.colour(), 1));
        legend.add(layer.series(), box -> canvas.line(box.left(), box.middleY(), box.right(), box.middleY(), style));
    }

    private void errorBars(Layer layer) {
        Outline outline = new Outline();
        for (int i = 0; i < layer.x().size(); i++) {
            if (hasRange(layer, i)) {
                errorBar(
                        outline,
                        x.pixel(layer.x().get(i)),
                        end(layer.low().get(i)),
                        end(layer.high().get(i)));
            }
        }
        boolean observed = layersOf(Mark.OBSERVATIONS).stream()
                .anyMatch(other -> other.series().equals(layer.series()));
        String style = Canvas.stroke(observed ? Canvas.INK : pens.of(layer).colour(), 1.3, "");
        canvas.draw(outline, style);
        legend.add(
                layer.series(),
                box -> canvas.draw(errorBar(new Outline(), box.middleX(), box.top() - 1, box.bottom() + 1), style));
    }

    private static Outline errorBar(Outline outline, double at, double from, double to) {
        return outline.move(at, from)
                .line(at, to)
                .move(at - 4, from)
                .line(at + 4, from)
                .move(at - 4, to)
                .line(at + 4, to);
    }

    private void points(Layer layer, Shape shape, String style) {
        double radius = layer.x().size() > 400 ? 1.5 : layer.x().size() * 12 > plot.width() ? 2.3 : 3.5;
        Outline outline = new Outline();
        for (int i = 0; i < layer.x().size(); i++) {
            double across = x.pixel(layer.x().get(i));
            double down = y.pixel(layer.high().get(i));
            if (hasPoint(layer, i) && plot.contains(across, down)) {
                outline.point(shape, across, down, radius);
            }
        }
        canvas.draw(outline, style);
        legend.add(
                layer.series(),
                box -> canvas.draw(new Outline().point(shape, box.middleX(), box.middleY(), 3.5), style));
    }
}
