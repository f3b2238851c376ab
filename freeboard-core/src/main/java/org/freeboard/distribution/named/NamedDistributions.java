package org.freeboard.distribution.named;

import java.util.Map;
import java.util.TreeMap;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.internal.Definition;

/**
 * Makes a continuous distribution from the words of a study file, which is the way to define one by percentiles.
 *
 * <pre>{@code
 * Distribution k = NamedDistributions.of("lognormal", Map.of(), Map.of(5.0, 0.1, 95.0, 0.9));
 * }</pre>
 */
public final class NamedDistributions {
    private NamedDistributions() {}

    /**
     * Returns the member of a family that has these parameters and percentiles.
     *
     * @param percentiles values by their ranks, between 0 and 100; each takes the place of one parameter
     * @throws IllegalArgumentException if no member has them, or they are too few to choose one
     */
    public static Distribution of(String family, Map<String, Double> parameters, Map<Double, Double> percentiles) {
        return Definition.of(family, new TreeMap<>(parameters), percentiles).distribution();
    }
}
