package org.freeboard.reliability.internal.branch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freeboard.model.Failure;
import org.freeboard.model.internal.CutSet;
import org.freeboard.model.internal.SmoothCondition;
import org.freeboard.model.internal.Transparent;
import org.freeboard.reliability.internal.limitstate.LimitState;

/** A failure taken as one condition on its output, as it must be where the model shows no formula. */
final class OpaqueCutSet implements CutSet, SmoothCondition.Operand {
    private final Failure failure;
    private final int[] column;

    OpaqueCutSet(LimitState state) {
        failure = state.failure();
        column = new int[] {state.problem().column(failure.output())};
    }

    /** Returns the failure's cut set, with its branches if the model shows them. */
    static CutSet of(LimitState state) {
        return state.problem().model() instanceof Transparent formulas
                ? formulas.cutSet(state.failure())
                : new OpaqueCutSet(state);
    }

    @Override
    public List<SmoothCondition> smooth() {
        return List.of(new SmoothCondition(this, 1));
    }

    @Override
    public Branch next() {
        return Branch.NONE;
    }

    @Override
    public List<CutSet> split() {
        return List.of(this);
    }

    @Override
    public boolean reads(int variable) {
        return true;
    }

    @Override
    public Optional<CutSet> given(int variable, double value) {
        return Optional.of(this);
    }

    @Override
    public List<SmoothCondition.Operand> switches() {
        return List.of();
    }

    @Override
    public int[] columns() {
        return column;
    }

    @Override
    public double at(double[] values, double[] slopes) {
        Arrays.fill(slopes, 0);
        slopes[slopes.length - 1] = failure.side().margin(1, 0);
        return failure.side().margin(values[values.length - 1], failure.threshold());
    }
}
