package org.freeboard.reliability.internal.limitstate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.internal.Draws;

/** Up to three runs that test whether a {@link Linearization} holds as far as a threshold. */
public final class LinearizationCheck {
    /** The factor by which the test may move the risk before the user is warned. */
    public static final double TOLERATED = 1.5;

    /** The same for the runs to either side, which see only one mixture of the directions. */
    private static final double TOLERATED_ASIDE = 2;

    private LinearizationCheck() {}

    /** Returns the doubt, if any, about the reliability index that the linearization gave. One run must be left. */
    public static Optional<Diagnostic> doubt(Linearization linearization, LimitState state, double beta) {
        Failure failure = state.failure();
        Tangent tangent = linearization.tangent(failure.output());
        double[] outward = tangent.towards(failure.side());
        double reach = Math.max(-LimitState.FARTHEST, Math.min(LimitState.FARTHEST, beta));
        double[] expected = Vectors.times(reach, outward);
        double margin = state.margin(expected);
        if (Double.isNaN(margin)) {
            return Optional.of(LinearizationWarning.UNDEFINED_AT_EXPECTED_FAILURE.with(state.whyUndefined()));
        }
        double sd = tangent.standardDeviation;
        DoubleUnaryOperator change = found -> StandardNormal.tail(reach + found / sd) / StandardNormal.tail(reach);
        double ratio = change.applyAsDouble(margin);
        boolean holds = ratio < TOLERATED && ratio > 1 / TOLERATED;
        if (holds && state.size() > 1 && state.budget().left() >= 2) {
            ratio = Arrays.stream(state.margins(aside(expected, outward, state)))
                    .map(change)
                    .average()
                    .orElseThrow();
            holds = !(ratio > TOLERATED_ASIDE || ratio < 1 / TOLERATED_ASIDE);
        }
        LinearizationWarning kind = ratio > 1
                ? LinearizationWarning.LINEARIZATION_UNDERSTATES_RISK
                : LinearizationWarning.LINEARIZATION_OVERSTATES_RISK;
        return holds ? Optional.empty() : Optional.of(kind.with());
    }

    /** Returns two opposite points on the tangent plane, as far from its centre as a typical failure is. */
    private static double[][] aside(double[] centre, double[] outward, LimitState state) {
        // The stream is fixed, so that MFOSM's status does not depend on the seed.
        double[] random = Draws.of(0, "aside").normals(0, state.size());
        double[] along = Vectors.unit(Vectors.plus(random, -Vectors.dot(random, outward), outward));
        double distance = Math.sqrt(state.size() - 1);
        return new double[][] {Vectors.plus(centre, distance, along), Vectors.plus(centre, -distance, along)};
    }
}
