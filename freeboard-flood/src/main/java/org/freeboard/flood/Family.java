package org.freeboard.flood;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.internal.estimate.GevEstimators;
import org.freeboard.flood.internal.estimate.GumbelEstimators;
import org.freeboard.flood.internal.estimate.Parameters;
import org.freeboard.flood.internal.estimate.PearsonEstimators;
import org.freeboard.internal.ColumnMath;
import org.freeboard.model.internal.Draws;

/**
 * A distribution with its estimator, seen as location + scale * (a standard variable of some shape), for the flow or
 * for its logarithm. Records are simulated at the shapes of a grid, whose nodes are numbered from zero shape.
 */
record Family(FloodDistribution distribution, Estimator estimator) {
    /** The grid's Pearson variables are kept because each builds a table of its quantiles. */
    private static final Map<Integer, Distribution> PEARSON_NODES = new ConcurrentHashMap<>();

    boolean isLogarithmic() {
        return distribution == FloodDistribution.LOGNORMAL || distribution == FloodDistribution.LOG_PEARSON3;
    }

    boolean hasShape() {
        return distribution == FloodDistribution.GEV || distribution == FloodDistribution.LOG_PEARSON3;
    }

    double shapeStep() {
        return isLogarithmic() ? 0.25 : 0.125;
    }

    /** Returns the grid's last node on either side: a GEV shape of 3, or a skew of 6. */
    int lastNode() {
        return hasShape() ? 24 : 0;
    }

    int nearestNode(double shape) {
        return (int) Math.max(-lastNode(), Math.min(lastNode(), Math.rint(shape / shapeStep())));
    }

    /** Fits values, which are logarithms for a logarithmic family, in ascending order. */
    Parameters estimate(double[] sorted) {
        return switch (distribution) {
            case GUMBEL ->
                switch (estimator) {
                    case MOM -> GumbelEstimators.moments(sorted);
                    case PWM -> GumbelEstimators.lMoments(sorted);
                    case ML -> GumbelEstimators.likelihood(sorted);
                };
            case GEV ->
                switch (estimator) {
                    case MOM -> GevEstimators.moments(sorted);
                    case PWM -> GevEstimators.lMoments(sorted);
                    case ML -> GevEstimators.likelihood(sorted);
                };
            case LOGNORMAL ->
                switch (estimator) {
                    case MOM -> PearsonEstimators.normalMoments(sorted);
                    case PWM -> PearsonEstimators.normalLMoments(sorted);
                    case ML -> PearsonEstimators.normalLikelihood(sorted);
                };
            case LOG_PEARSON3 -> PearsonEstimators.moments(sorted);
        };
    }

    /** Fits a record that was simulated at a node. */
    Parameters estimate(double[] sorted, int node) {
        return distribution == FloodDistribution.GEV && estimator == Estimator.ML
                ? GevEstimators.likelihoodNear(sorted, node * shapeStep())
                : estimate(sorted);
    }

    /** Returns a simulated record at zero shape, in ascending order. */
    double[] baseRecord(Draws draws, int index, int size) {
        if (!isLogarithmic()) {
            return GumbelEstimators.simulate(draws, index, size);
        }
        double[] record = new double[size];
        draws.normals(index, 0, record, size);
        Arrays.sort(record);
        return record;
    }

    /** Returns the record with the same probabilities as a base record, at a node's shape. */
    double[] atNode(double[] base, int node) {
        if (node == 0) {
            return base;
        }
        double[] record = base.clone();
        if (isLogarithmic()) {
            PEARSON_NODES
                    .computeIfAbsent(node, n -> standard(n * shapeStep()))
                    .fromStandardNormal(record, record.length);
        } else {
            double shape = node * shapeStep();
            for (int i = 0; i < record.length; i++) {
                record[i] *= shape;
            }
            ColumnMath.exp(record, record, record.length);
            for (int i = 0; i < record.length; i++) {
                record[i] = (record[i] - 1) / shape;
            }
        }
        return record;
    }

    Distribution standard(double shape) {
        if (isLogarithmic()) {
            return shape == 0 ? Distributions.normal(0, 1) : Distributions.pearson3(0, 1, shape);
        }
        return Distributions.gevOfLocationScale(0, 1, shape);
    }

    /** Returns the distribution of the flow itself. */
    Distribution flows(Parameters fit) {
        return switch (distribution) {
            case GUMBEL -> Distributions.gumbelOfLocationScale(fit.location(), fit.scale());
            case GEV -> Distributions.gevOfLocationScale(fit.location(), fit.scale(), fit.shape());
            case LOGNORMAL -> Distributions.lognormalOfLogs(fit.location(), fit.scale());
            case LOG_PEARSON3 -> Distributions.logPearson3OfLogs(fit.location(), fit.scale(), fit.shape());
        };
    }

    /** Returns the parameters under the names that a study file gives them. */
    Map<String, Double> named(Parameters fit) {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put(isLogarithmic() ? "log_mean" : "location", fit.location());
        named.put(isLogarithmic() ? "log_sd" : "scale", fit.scale());
        if (hasShape()) {
            named.put(isLogarithmic() ? "log_skew" : "shape", fit.shape());
        }
        return named;
    }
}
