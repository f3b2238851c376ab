package org.freeboard.decision;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Field or laboratory work that would make some variables better known. Instances are immutable. */
public final class Measurement {
    private final String name;
    private final double cost;
    private final Map<String, Double> factors;

    private Measurement(String name, double cost, Map<String, Double> factors) {
        this.name = name;
        this.cost = cost;
        this.factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }

    /**
     * Returns a measurement that multiplies each named variable's sd by a factor from 0 to 1. Where two measurements
     * concern one variable, the better one counts.
     */
    public static Measurement of(String name, double cost, Map<String, Double> factors) {
        if (!(cost > 0) || Double.isInfinite(cost)) {
            throw new IllegalArgumentException("the cost of " + name + " must be greater than 0");
        }
        if (!factors.values().stream().allMatch(factor -> factor >= 0 && factor <= 1)) {
            throw new IllegalArgumentException("the factors of " + name + " must lie from 0 to 1");
        }
        return new Measurement(name, cost, factors);
    }

    public String name() {
        return name;
    }

    public double cost() {
        return cost;
    }

    /** Returns the factor on each variable's sd. */
    public Map<String, Double> factors() {
        return factors;
    }
}
