package org.freeboard.reliability.internal.limitstate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Extremes;
import org.freeboard.model.internal.Transparent;

/**
 * The tangents that an output would have if an {@linkplain Extremes extreme} that it rests on lay at another place. The
 * output may be the extreme itself, or a formula of it such as the lowest oxygen less an uncertain limit.
 */
public final class PlaceTangents {
    private final Model model;
    private final Linearization linearization;
    private final Map<String, List<Tangent>> known = new HashMap<>();

    /** Takes a linearization that includes the outputs that {@link #needed} names. */
    public PlaceTangents(Model model, Linearization linearization) {
        this.model = model;
        this.linearization = linearization;
    }

    /** Returns the outputs whose slopes are needed for the places of a problem's failures. */
    public static List<String> needed(Problem problem) {
        Model model = problem.model();
        List<String> needed = new ArrayList<>();
        for (String output :
                problem.failures().stream().map(Failure::output).distinct().toList()) {
            List<String> sources = sources(model, output);
            List<String> places = sources.stream()
                    .flatMap(source -> places(model, source).stream())
                    .toList();
            if (!places.isEmpty()) {
                needed.addAll(sources);
                needed.addAll(places);
            }
        }
        return needed;
    }

    /** Returns an output's tangent for each place of each of its extremes. */
    public List<Tangent> of(String output) {
        return known.computeIfAbsent(output, this::find);
    }

    private List<Tangent> find(String output) {
        List<Tangent> tangents = new ArrayList<>();
        for (String source : sources(model, output)) {
            List<String> places = places(model, source);
            if (!places.isEmpty()) {
                double slope = model instanceof Transparent formulas
                        ? formulas.slope(
                                output, source, linearization.means(), name -> linearization.tangent(name).mean)
                        : 1;
                Tangent own = linearization.tangent(output);
                Tangent extreme = linearization.tangent(source);
                for (String place : places) {
                    tangents.add(own.plus(slope, linearization.tangent(place).plus(-1, extreme)));
                }
            }
        }
        return tangents;
    }

    private static List<String> sources(Model model, String output) {
        return model instanceof Transparent formulas ? formulas.sources(output) : List.of(output);
    }

    private static List<String> places(Model model, String source) {
        Model base = model instanceof Transparent formulas ? formulas.base().orElse(model) : model;
        return base instanceof Extremes extremes ? extremes.places(source) : List.of();
    }
}
