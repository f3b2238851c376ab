package org.freeboard.reliability.internal.rare;

/** A density on standard space that importance sampling can draw from. */
interface Proposal {
    /** Maps a uniform number and standard normals to a point with this density. */
    double[] from(double uniform, double[] normals);

    /** Returns this density at a point over the standard normal's, whose logarithm there is {@code standard}. */
    double over(double[] point, double standard);
}
