package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.List;

/** Level bars, one row a category, in the order added: rank them first. Several series stand side by side. */
public final class BarChart implements Figure {
    /** A bar, which may be negative, with an interval whose ends are NaN where there is none. */
    public record Bar(String category, String series, double value, double low, double high) {}

    private final String name;
    private final String caption;
    private final String valueLabel;
    private final List<Bar> bars = new ArrayList<>();

    /** Starts a chart whose axis shows {@code valueLabel}, a quantity and its unit. */
    public BarChart(String name, String caption, String valueLabel) {
        this.name = name;
        this.caption = caption;
        this.valueLabel = valueLabel;
    }

    public BarChart bar(String category, double value) {
        return bar(category, "", value);
    }

    public BarChart bar(String category, String series, double value) {
        return bar(category, series, value, Double.NaN, Double.NaN);
    }

    public BarChart bar(String category, String series, double value, double low, double high) {
        if (Double.isFinite(value)) {
            bars.add(new Bar(category, series, value, low, high));
        }
        return this;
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
        return bars.isEmpty();
    }

    public String valueLabel() {
        return valueLabel;
    }

    public List<Bar> bars() {
        return List.copyOf(bars);
    }
}
