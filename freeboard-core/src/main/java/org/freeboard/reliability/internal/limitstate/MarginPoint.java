package org.freeboard.reliability.internal.limitstate;

/** The margin at a point, and its gradient; the gradient is empty until {@link LimitState#complete} finds it. */
public final class MarginPoint {
    public final double[] u;
    public final double margin;
    public final double[] gradient;

    public MarginPoint(double[] u, double margin, double[] gradient) {
        this.u = u;
        this.margin = margin;
        this.gradient = gradient;
    }
}
