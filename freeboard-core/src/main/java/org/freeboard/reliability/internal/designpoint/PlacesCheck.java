package org.freeboard.reliability.internal.designpoint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Side;
import org.freeboard.reliability.internal.limitstate.LinearizationCheck;
import org.freeboard.reliability.internal.limitstate.LinearizationWarning;
import org.freeboard.reliability.internal.limitstate.Tangent;

/**
 * Holds the tangent of an extreme, such as a river's lowest oxygen, against the tangents of all its places. The
 * extreme's tangent is that of the place that is worst at the means, and a place that is better there but less certain
 * can be far likelier to fail. The check takes no run of the model.
 */
public final class PlacesCheck {
    /** A place is left out if its risk is below this fraction of what the likelier places give. */
    private static final double NEGLIGIBLE = 1e-3;

    private record Place(Tangent tangent, double beta) {}

    private PlacesCheck() {}

    /**
     * Returns the doubt, if any, about the risk that an output's own tangent gives a failure. Only places that are
     * safer at the means count: where they are less safe, as in {@code min(river.do) > 5}, none fails by itself.
     *
     * @param beta gives the failure's reliability index by a tangent, or NaN if it has none
     */
    public static Optional<Diagnostic> doubt(
            Side side, Tangent own, List<Tangent> others, ToDoubleFunction<Tangent> beta) {
        List<Place> places = Stream.concat(
                        Stream.of(own), others.stream().filter(other -> side.margin(other.mean, own.mean) >= 0))
                .map(tangent -> new Place(tangent, beta.applyAsDouble(tangent)))
                .filter(place -> Double.isFinite(place.beta()))
                .sorted(Comparator.comparingDouble(Place::beta))
                .toList();
        double risk = StandardNormal.tail(beta.applyAsDouble(own));
        double anywhere = anywhere(places, side);
        return anywhere > LinearizationCheck.TOLERATED * risk
                ? Optional.of(LinearizationWarning.OTHER_PLACES_ADD_RISK.with(anywhere, risk))
                : Optional.empty();
    }

    /** Returns the risk that any of the places fails, given the likeliest first. Neighbours in a sag count once. */
    private static double anywhere(List<Place> places, Side side) {
        List<Hyperplane> distinct = new ArrayList<>();
        double sum = 0;
        for (Place place : places) {
            if (StandardNormal.tail(place.beta()) <= NEGLIGIBLE * sum) {
                break;
            }
            Hyperplane plane = new Hyperplane(place.tangent().towards(side), place.beta());
            if (distinct.stream().noneMatch(plane::isAlike)) {
                sum += plane.adds(distinct);
                distinct.add(plane);
            }
        }
        return Math.min(1, sum);
    }
}
