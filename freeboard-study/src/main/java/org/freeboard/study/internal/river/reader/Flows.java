package org.freeboard.study.internal.river.reader;

import java.util.Optional;
import org.freeboard.study.internal.input.Discharge;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a river's flows, which may be written with a unit of the river's own system. */
public final class Flows {
    private Flows() {}

    /** Returns a number, converted if both it and the unit that is wanted are those of a flow. */
    public static Optional<Double> read(YamlNode node, String wanted) {
        Optional<Discharge.Unit> own =
                node.isScalar() && !node.isNumber() ? Discharge.Unit.of(wanted) : Optional.empty();
        if (own.isEmpty()) {
            return node.number();
        }
        String text = node.text().orElse("");
        return node.errors()
                .attempt(() -> Discharge.of(text, node.subject(), node.location())
                        .map(flow -> flow.inRiver(own.get(), node.subject(), node.location())))
                .flatMap(flow -> {
                    if (flow.isEmpty() && text.matches("[-+]?[0-9.]+\\s*[A-Za-z].*")) {
                        // Dropping the unit, as for any other number, would change the flow.
                        node.error(
                                node.subject() + " is " + InputMessage.quote(text) + ", whose unit is not known",
                                own.get().isUs()
                                        ? "Convert it to cfs or MGD."
                                        : "Convert it to m3/s, m3/d, L/s or ML/d.");
                        return flow;
                    }
                    return flow.or(node::number);
                });
    }

    /** Returns the factor on a column whose unit is one of flow, in the same system as the one wanted. */
    static Optional<Double> factor(String given, String wanted) {
        return Discharge.Unit.of(wanted)
                .flatMap(own -> Discharge.Unit.of(given)
                        .filter(unit -> unit.isUs() == own.isUs())
                        .map(unit -> new Discharge(1, unit).in(own)));
    }
}
