package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plot on two axes. Layers with the same series name share a colour and an entry in the legend; a series with an
 * empty name has no entry. NaN makes a gap.
 */
public final class Chart implements Figure {
    /** How a series is drawn. */
    public enum Mark {
        LINE,
        DASHED_LINE,
        POINTS,
        /** Points in black: measurements, as against a model's results. */
        OBSERVATIONS,
        BAND,
        ERROR_BARS,
        /** Bars from zero, centred on x: a record in time. */
        COLUMNS,
        /** Adjoining bars from zero; x holds their edges, one more than there are bars. */
        HISTOGRAM
    }

    /** Values of a series. Only bands and error bars have a {@code high} that differs from {@code low}. */
    public record Layer(Mark mark, String series, List<Double> x, List<Double> low, List<Double> high) {}

    /** A line across the plot where {@code from} equals {@code to}, and otherwise a shaded region. */
    public record Reference(String label, boolean onX, double from, double to) {}

    /** A labelled place on the x axis. */
    public record Marker(String label, double x) {}

    private final String name;
    private final String caption;
    private final Axis xAxis;
    private final Axis yAxis;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();

    public Chart(String name, String caption, Axis xAxis, Axis yAxis) {
        this.name = name;
        this.caption = caption;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    public Chart line(String series, double[] x, double[] y) {
        return add(Mark.LINE, series, x, y, y);
    }

    public Chart dashedLine(String series, double[] x, double[] y) {
        return add(Mark.DASHED_LINE, series, x, y, y);
    }

    public Chart points(String series, double[] x, double[] y) {
        return add(Mark.POINTS, series, x, y, y);
    }

    /** Adds measurements, which are drawn in black above everything else. */
    public Chart observations(String series, double[] x, double[] y) {
        return add(Mark.OBSERVATIONS, series, x, y, y);
    }

    /** Adds a translucent band. Say in the series' name or the caption what it spans. */
    public Chart band(String series, double[] x, double[] low, double[] high) {
        return add(Mark.BAND, series, x, low, high);
    }

    public Chart errorBars(String series, double[] x, double[] low, double[] high) {
        return add(Mark.ERROR_BARS, series, x, low, high);
    }

    /** Adds bars from zero, centred on each x. */
    public Chart columns(String series, double[] x, double[] y) {
        return add(Mark.COLUMNS, series, x, y, y);
    }

    /** Adds adjoining bars, with one more edge than heights. */
    public Chart histogram(String series, double[] edges, double[] heights) {
        return add(Mark.HISTOGRAM, series, edges, heights, heights);
    }

    /** Adds a level such as a standard or a capacity, named in the legend. */
    public Chart horizontalLine(String label, double y) {
        return shadeY(label, y, y);
    }

    /** Adds an upright reference line, named in the legend. */
    public Chart verticalLine(String label, double x) {
        return shadeX(label, x, x);
    }

    /** Shades a range of x, such as a failure region. Either end may be infinite. */
    public Chart shadeX(String label, double from, double to) {
        references.add(new Reference(label, true, from, to));
        return this;
    }

    /** Shades a range of y. Either end may be infinite. */
    public Chart shadeY(String label, double from, double to) {
        references.add(new Reference(label, false, from, to));
        return this;
    }

    /** Marks a place such as a discharger, dam or confluence, labelled above the plot. */
    public Chart marker(String label, double x) {
        markers.add(new Marker(label, x));
        return this;
    }

    private Chart add(Mark mark, String series, double[] x, double[] low, double[] high) {
        if (x.length != low.length + (mark == Mark.HISTOGRAM ? 1 : 0) || low.length != high.length) {
            throw new IllegalArgumentException("the columns of " + series + " in " + name + " differ in length");
        }
        // A series with nothing to draw must not appear in the legend.
        if (!Arrays.stream(high).allMatch(Double::isNaN)) {
            layers.add(new Layer(mark, series, boxed(x), boxed(low), boxed(high)));
        }
        return this;
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String caption() {
        return caption;
    }

    @Override
    public boolean isEmpty() {
        return layers.stream().flatMap(layer -> layer.high().stream()).noneMatch(Double::isFinite);
    }

    public Axis xAxis() {
        return xAxis;
    }

    public Axis yAxis() {
        return yAxis;
    }

    public List<Layer> layers() {
        return List.copyOf(layers);
    }

    public List<Reference> references() {
        return List.copyOf(references);
    }

    public List<Marker> markers() {
        return List.copyOf(markers);
    }
}
