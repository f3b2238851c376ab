package org.freeboard.reliability.internal.designpoint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.reliability.internal.limitstate.Linearization;
import org.freeboard.reliability.internal.limitstate.LinearizationCheck;
import org.freeboard.reliability.internal.limitstate.LinearizationWarning;

/**
 * Holds the tangent of an extreme, such as a river's lowest oxygen, against the tangents of all its places. The
 * extreme's tangent is that of the place that is worst at the means, and a place that is better there but less certain
 * can be far likelier to fail. The check takes no run of the model.
 */
public final class PlacesCheck {
    /** A place is left out if its risk is below this fraction of what the likelier places give. */
    private static final double NEGLIGIBLE = 1e-3;

    private record Place(Failure failure, double beta) {}

    private PlacesCheck() {}

    /**
     * Returns the doubt, if any, about the risk that the linearization gave a failure.
     *
     * @param beta gives the reliability index of a failure at one place, or NaN if it has none
     */
    public static Optional<Diagnostic> doubt(
            Problem problem,
            Failure failure,
            double risk,
            Linearization linearization,
            ToDoubleFunction<Failure> beta) {
        List<Place> places = problem.profileFailures().stream()
                .filter(place -> place.name().equals(failure.name()))
                .map(place -> Failure.of(failure.name(), place.output(), failure.side(), failure.threshold()))
                .map(place -> new Place(place, beta.applyAsDouble(place)))
                .filter(place -> Double.isFinite(place.beta()))
                .sorted(Comparator.comparingDouble(Place::beta))
                .toList();
        double anywhere = anywhere(places, linearization);
        return anywhere > LinearizationCheck.TOLERATED * risk
                ? Optional.of(LinearizationWarning.OTHER_PLACES_ADD_RISK.with(anywhere, risk))
                : Optional.empty();
    }

    /** Returns the risk that any of the places fails, given the likeliest first. Neighbours in a sag count once. */
    private static double anywhere(List<Place> places, Linearization linearization) {
        List<Hyperplane> distinct = new ArrayList<>();
        double sum = 0;
        for (Place place : places) {
            if (StandardNormal.tail(place.beta()) <= NEGLIGIBLE * sum) {
                break;
            }
            Hyperplane plane = new Hyperplane(linearization.towards(place.failure()), place.beta());
            if (distinct.stream().noneMatch(plane::isAlike)) {
                sum += plane.adds(distinct);
                distinct.add(plane);
            }
        }
        return Math.min(1, sum);
    }
}
