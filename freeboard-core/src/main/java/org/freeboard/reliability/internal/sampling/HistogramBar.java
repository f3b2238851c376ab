package org.freeboard.reliability.internal.sampling;

/** The fraction of the defined runs whose output lies from {@code low} to {@code high}. */
public record HistogramBar(double low, double high, double fraction) {}
