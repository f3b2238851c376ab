package org.freeboard.river.internal.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A kinetics: its parameters, constituents and quantities, and the way to solve a network with them. */
public interface RiverEngine {
    /** Returns the word that a river file gives after {@code kinetics}. */
    String name();

    /** Returns whether it follows the river through the day, so that weather and inflows may vary by the hour. */
    boolean hasDailyCycle();

    /** Returns the numbers that a reach may have, in the order of reports. */
    List<ReachParameter> parameters();

    /** Returns the words that each key of choice takes, the default first. */
    Map<String, List<String>> choices();

    /** Returns the keys of an inflow, other than tracers. "flow" and "temperature" are among them. */
    List<String> inflowKeys();

    /** Returns the parameters by which a headwater may describe the channel that it arrives in. */
    default List<ReachParameter> headwaterChannel() {
        return List.of();
    }

    /** Returns every quantity of a river with these units and tracers, in the order of reports. */
    List<Quantity> quantities(Units units, List<Tracer> tracers);

    /** Returns why the network's own settings leave a parameter without effect, as a phrase, if they do. */
    Optional<String> whyUnused(Network network, ReachParameter parameter);

    /** Returns a parameter's unit in a reach, where an option may decide it. */
    default String unit(Network network, int reach, ReachParameter parameter) {
        return parameter.unit(network.units());
    }

    /** Returns about how many days a program that steps through time needs to reach this engine's solution. */
    default double daysToSettle(Network network) {
        return 0;
    }

    /** Returns a run that starts from nothing and gives every quantity. */
    RiverRun newRun(Network network);

    /**
     * Returns the maker of a study's runs.
     *
     * @param wanted the only quantities that will be read
     * @param varied the only slots whose values will differ from the network's own
     */
    RiverSolver solver(Network network, List<Quantity> wanted, int[] varied);

    /** Returns the parameters that scale by theta^(T - 20). */
    default List<ReachParameter> rates() {
        return parameters().stream().filter(p -> !Double.isNaN(p.theta())).toList();
    }

    default List<ReachParameter> in(Parameter.Section section) {
        return parameters().stream().filter(p -> p.section() == section).toList();
    }

    default Optional<ReachParameter> parameter(String key) {
        for (ReachParameter parameter : parameters()) {
            if (parameter.key().equals(key)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }
}
