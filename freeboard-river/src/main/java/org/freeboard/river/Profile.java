package org.freeboard.river;

import java.util.Arrays;
import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.river.internal.model.Simulation;

/** The result of one run of a {@link River}. Instances are immutable. */
public final class Profile {
    private final Simulation simulation;

    Profile(Simulation simulation) {
        this.simulation = simulation;
    }

    /**
     * Returns a quantity in each element of a reach, from its head down.
     *
     * @param quantity such as "flow", "temperature", "do" or "ammonia"
     */
    public double[] values(String quantity, String reach) {
        int index = simulation.network().reachNamed(reach);
        if (index < 0) {
            throw new IllegalArgumentException("the river has no reach named " + reach);
        }
        var elements = simulation.network().reaches().get(index);
        return Arrays.copyOfRange(simulation.profile(quantity), elements.first(), elements.end());
    }

    /** Returns sentences that say why the result is doubtful, such as which reaches are anoxic. */
    public List<String> warnings() {
        return Diagnostic.messages(simulation.diagnostics());
    }
}
