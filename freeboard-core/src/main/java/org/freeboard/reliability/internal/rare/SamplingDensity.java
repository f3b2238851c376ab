package org.freeboard.reliability.internal.rare;

import java.util.List;
import org.freeboard.model.internal.Draws;

/** A {@link Mixture} as the methods of other packages fit it and draw from it. */
public final class SamplingDensity {
    private SamplingDensity() {}

    /** Fits a mixture to weighted points, of which each is worth that many independent ones. */
    public static Mixture fit(List<double[]> points, double[] weights, double worth) {
        return new MixtureFitter(new WeightedPoints(points, weights, worth)).fit();
    }

    /** Returns the point of that row. */
    public static double[] draw(Mixture mixture, Draws draws, long row, int size) {
        return mixture.from(draws.uniform(size, row), draws.normals(row, size));
    }

    /** Returns the standard normal density at a point over the mixture's. */
    public static double weight(Mixture mixture, double[] point) {
        return mixture.weight(point);
    }
}
