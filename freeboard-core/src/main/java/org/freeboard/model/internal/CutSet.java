package org.freeboard.model.internal;

import java.util.List;
import java.util.Optional;

/**
 * Conditions that bring failure when they all hold. Splitting a failure at every {@code min}, {@code max}, {@code abs}
 * and comparison leaves cut sets of smooth conditions, each of them one way to fail. One thread at a time may use the
 * cut sets of a failure.
 */
public interface CutSet {
    /** What the next split is made at. */
    enum Branch {
        /** There is no branch left. */
        NONE,
        /** A {@code min}, {@code max} or {@code abs}. */
        CORNER,
        /** A comparison. */
        JUMP
    }

    /** Returns the conditions that have no branch left. */
    List<SmoothCondition> smooth();

    Branch next();

    /** Returns cut sets, with one branch fewer, whose union is this one. Those that can never hold are left out. */
    List<CutSet> split();

    /** Returns whether some condition depends on the variable, directly or through the base model. */
    boolean reads(int variable);

    /** Returns the cut set with a variable at that value, or nothing if it then cannot hold. */
    Optional<CutSet> given(int variable, double value);

    /** Returns the smooth quantities whose signs may throw a switch: a comparison, or a corner against a constant. */
    List<SmoothCondition.Operand> switches();
}
