package org.freeboard.model;

/** The side of a threshold on which an output fails. The threshold itself is safe. */
public enum Side {
    ABOVE,
    BELOW;

    /** Returns the safety margin, which is negative in failure. */
    public double margin(double value, double threshold) {
        return this == ABOVE ? threshold - value : value - threshold;
    }
}
