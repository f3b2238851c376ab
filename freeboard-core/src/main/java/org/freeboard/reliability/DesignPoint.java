package org.freeboard.reliability;

import java.util.Map;

/**
 * A most likely combination of inputs on the limit state.
 *
 * @param beta the signed distance from the origin of standard space
 * @param point each variable's value, in the problem's order
 * @param importance each variable's share of the risk's cause, summing to 1
 */
public record DesignPoint(double beta, Map<String, Double> point, Map<String, Double> importance) {}
