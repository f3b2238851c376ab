package org.freeboard.distribution.internal.block;

/**
 * A distribution that is one column of {@link JointDraws}, perhaps shifted and stretched. A joint distribution gives
 * all members of the same draws their values from one draw. The dependence thus travels with the variables, and
 * survives whatever builds a new joint distribution from them.
 */
public interface BlockMember {
    JointDraws draws();

    /** Returns this variable's column among the draws. */
    int member();

    /** Returns this variable's value where its column has that value. */
    double fromColumn(double value);

    /** Returns a distribution that is the same member, shifted and stretched to this mean and sd. */
    BlockMember withMoments(double mean, double sd);
}
