package org.freeboard.distribution.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import org.freeboard.internal.StandardNormal;

/**
 * Maps numbers of order 1 to a family's parameters, so that 0 is a fair guess for a variable with these percentiles
 * and most numbers give a parameter that is possible.
 */
final class ParameterScales {
    private static final List<String> PLACES = List.of("mean", "mode", "location", "min", "max");

    private final DistributionFamily family;
    private final double floor;
    private final double lowest;
    private final double highest;
    private final double centre;
    private final double spread;
    private final double logSpread;

    ParameterScales(DistributionFamily family, Map<String, Double> given, NavigableMap<Double, Double> percentiles) {
        this.family = family;
        double first = percentiles.firstEntry().getValue();
        double last = percentiles.lastEntry().getValue();
        double sds = StandardNormal.quantile(percentiles.lastKey() / 100)
                - StandardNormal.quantile(percentiles.firstKey() / 100);
        floor = given.getOrDefault("location", 0.0);
        lowest = Math.min(first, given.getOrDefault("mode", first));
        highest = Math.max(last, given.getOrDefault("mode", last));
        centre = percentiles.getOrDefault(50.0, (first + last) / 2);
        spread = DoubleStream.concat(
                        DoubleStream.of(
                                (last - first) / sds, given.getOrDefault("sd", 0.0), given.getOrDefault("scale", 0.0)),
                        DoubleStream.concat(
                                PLACES.stream()
                                        .filter(given::containsKey)
                                        .mapToDouble(key -> given.getOrDefault(key, 0.0) - first),
                                DoubleStream.of(first / 2, 1)))
                .map(Math::abs)
                .filter(size -> size > 0)
                .findFirst()
                .orElseThrow();
        logSpread = first > 0 && last > first ? Math.log(last / first) / sds : 0.5;
    }

    double spread() {
        return spread;
    }

    /** Returns a parameter at {@code t}, given whether the variable's lower bound is among the unknowns. */
    double value(String key, double t, boolean floorIsFree) {
        boolean logarithmic = family == DistributionFamily.LOG_UNIFORM;
        double logs = key.startsWith("log10") ? 1 / Math.log(10) : 1;
        return switch (key) {
            case "mean" ->
                family.isProportional() && !floorIsFree ? floor + (centre - floor) * Math.exp(t) : centre + spread * t;
            case "mode" -> centre + spread * t;
            case "location" -> family.startsAtLocation() ? lowest - spread * Math.exp(t) : centre + spread * t;
            case "min" -> logarithmic ? lowest * Math.exp(-logSpread * Math.exp(t)) : lowest - spread * Math.exp(t);
            case "max" -> logarithmic ? highest * Math.exp(logSpread * Math.exp(t)) : highest + spread * Math.exp(t);
            case "sd" -> spread * Math.exp(t);
            case "scale" -> family.isPositive(key) ? spread * Math.exp(t) : spread * (t + 0.5);
            case "log_mean", "log10_mean" -> logs * (Math.log(centre) + logSpread * t);
            case "log_sd", "log10_sd" -> logs * logSpread * Math.exp(t);
            default -> family.isPositive(key) ? 2 * Math.exp(t) : t / 4;
        };
    }
}
