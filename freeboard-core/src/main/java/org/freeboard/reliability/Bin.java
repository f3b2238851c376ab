package org.freeboard.reliability;

/** A bar of a histogram: the fraction of the defined runs whose output lies from {@code low} to {@code high}. */
public record Bin(double low, double high, double fraction) {}
