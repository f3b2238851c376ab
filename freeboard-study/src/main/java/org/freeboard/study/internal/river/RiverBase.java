package org.freeboard.study.internal.river;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freeboard.river.internal.network.ParameterValue;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.VariableEntry;

/** A river under a study's formulas. */
public final class RiverBase implements BaseModel {
    private static final Pattern ONE_QUANTITY =
            Pattern.compile("(?:(?:min|max|mean)\\s*\\(\\s*)?river\\.([^\\s()]+)\\s*(?:\\([^()]*\\))?\\s*\\)?");

    private final RiverFile river;
    private final Optional<List<Quantity>> profiled;
    private final RiverParameters parameters;
    private final RiverOutputs outputs;

    /** Creates the base; with no quantities to profile, those that the study's formulas use are profiled. */
    public RiverBase(RiverFile river, Optional<List<Quantity>> profiled) {
        this.river = river;
        this.profiled = profiled;
        parameters = new RiverParameters(river.network());
        outputs = new RiverOutputs(river.network());
    }

    public RiverFile river() {
        return river;
    }

    public RiverParameters riverParameters() {
        return parameters;
    }

    /** Returns the names of the outputs, by which the profile's results can be put in their places. */
    public RiverOutputs riverOutputs() {
        return outputs;
    }

    @Override
    public Draft draft(List<VariableEntry> variables, Map<String, Double> constants, Map<String, Double> changes) {
        return new RiverModelBuilder(
                RiverVariable.withoutReplacedFormulas(parameters.changed(changes), variables),
                RiverVariable.bindings(variables, changes),
                outputs,
                profiled);
    }

    /** Returns the average where reaches differ, and NaN where a formula computes the parameter. */
    @Override
    public OptionalDouble value(String parameter) {
        return parameters.select(parameter).stream()
                .mapToDouble(slot -> slot.factor() ? Double.NaN : slot.value())
                .average();
    }

    @Override
    public List<String> parts(String parameter) {
        return parameters.select(parameter).stream().map(slot -> slot.name()).toList();
    }

    @Override
    public List<String> parameters() {
        return parameters.names();
    }

    @Override
    public String unit(String output) {
        List<ParameterValue> slots = parameters.select(output);
        if (!slots.isEmpty()) {
            return slots.get(0).unit();
        }
        Matcher matcher = ONE_QUANTITY.matcher(output.strip());
        return matcher.matches()
                ? Quantity.named(river.network(), matcher.group(1))
                        .map(Quantity::unit)
                        .orElse("")
                : "";
    }
}
