package org.freeboard.calibration.internal.sampler;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.freeboard.calibration.internal.fit.Matrices;

/** Weighted particles in groups that are independent of each other, from whose scatter sampling errors follow. */
final class GroupedSample {
    final List<Particle> particles;
    final double[] weights;
    private final int groups;

    /** Particle i is in group i modulo the number of groups. */
    GroupedSample(List<Particle> particles, double[] weights, int groups) {
        this.particles = particles;
        this.weights = weights;
        this.groups = groups;
    }

    /** A weighted mean, the variance of the quantity itself, and the variance of the mean's sampling error. */
    record Average(double mean, double variance, double errorVariance) {}

    Average average(ToDoubleFunction<Particle> quantity) {
        double[] values = new double[weights.length];
        double total = 0;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = weights[i] > 0 ? quantity.applyAsDouble(particles.get(i)) : 0;
            total += weights[i];
            sum += weights[i] * values[i];
        }
        double mean = sum / total;
        double[] byGroup = new double[groups];
        double variance = 0;
        for (int i = 0; i < values.length; i++) {
            double part = weights[i] / total * (values[i] - mean);
            byGroup[i % groups] += part;
            variance += part * (values[i] - mean);
        }
        return new Average(mean, variance, Matrices.dot(byGroup, byGroup) * groups / (groups - 1));
    }
}
