package org.freeboard.distribution;

/**
 * A checked correlation between two variables, by their positions.
 *
 * @param source the position of the {@link Correlation} in its list
 * @param first the earlier variable
 * @param normal the correlation of the two standard normals
 */
record Link(int source, int first, int second, double normal, double pearson) {}
