package org.freeboard.model;

/** A model output beyond a threshold. An exceedance curve is several failures with one name. */
public final class Failure {
    private final String name;
    private final String output;
    private final Side side;
    private final double threshold;

    private Failure(String name, String output, Side side, double threshold) {
        if (!Double.isFinite(threshold)) {
            throw new IllegalArgumentException("the threshold of " + name + " must be a finite number");
        }
        this.name = name;
        this.output = output;
        this.side = side;
        this.threshold = threshold;
    }

    /** Returns the failure in which the output is strictly on that side of the threshold. */
    public static Failure of(String name, String output, Side side, double threshold) {
        return new Failure(name, output, side, threshold);
    }

    public String name() {
        return name;
    }

    public String output() {
        return output;
    }

    public Side side() {
        return side;
    }

    public double threshold() {
        return threshold;
    }
}
