package org.freeboard.river.internal.network;

/**
 * One of a river's numbers.
 *
 * @param index its place among the network's values
 * @param name the name that selects it alone, such as "upper.sod"
 * @param reach the reach that it belongs to, or -1
 * @param source the name of the point source that it belongs to, or an empty string
 * @param value the river's own value
 * @param factor whether a formula computes the coefficient, so that the value is a factor on it
 */
public record ParameterValue(
        int index,
        String name,
        int reach,
        String source,
        double value,
        boolean factor,
        String unit,
        ValidRange domain) {}
