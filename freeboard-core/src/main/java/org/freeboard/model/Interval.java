package org.freeboard.model;

/** A range of values; a two-sided 95 % interval unless its source says otherwise. */
public record Interval(double low, double high) {
    /** Returns whether the value lies in the range, ends included. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
