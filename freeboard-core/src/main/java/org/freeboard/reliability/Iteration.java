package org.freeboard.reliability;

import java.util.Map;

/**
 * A step of the search for a design point.
 *
 * @param beta the signed distance from the origin of standard space
 * @param margin the safety margin in the output's unit, zero on the limit state
 * @param point each variable's value
 */
public record Iteration(double beta, double margin, Map<String, Double> point) {}
