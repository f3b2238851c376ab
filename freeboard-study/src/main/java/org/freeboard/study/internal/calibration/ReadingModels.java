package org.freeboard.study.internal.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.ObservedModel;
import org.freeboard.calibration.internal.fit.Observation;
import org.freeboard.model.Problem;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.Equations;
import org.freeboard.study.internal.definition.FieldData;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.definition.FormulaEntry;
import org.freeboard.study.internal.definition.Inputs;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.river.RiverBase;

/**
 * Builds the model that predicts a study's readings. Each set of conditions is a small study of its own, with only the
 * variables and outputs that its readings need, so a bottle test in a river study never runs the river.
 */
public final class ReadingModels {
    /** The most readings in one set of plain formulas, since the work of differentiating grows with their square. */
    private static final int MOST_IN_A_PART = 32;

    private final Study study;
    private final FieldData data;
    private final PriorSet fittedUnknowns;
    private final ObservedModel fitted;

    /**
     * Builds the model of the fitted readings.
     *
     * @throws InputException if a formula or a set of conditions cannot be, or nothing uncertain is observed
     */
    public ReadingModels(Study study, FieldData data) {
        this.study = study;
        this.data = data;
        fittedUnknowns = new PriorSet(study.inputs(), data.passing());
        fitted = model(data.readings(false), fittedUnknowns);
        if (fittedUnknowns.size() == 0) {
            throw new InputException(
                    data.location(),
                    "the observations depend on no variable, so there is nothing to calibrate",
                    "Use a variable in their 'model'.");
        }
        Limits.require(data.location(), fittedUnknowns.size(), Limits.CALIBRATED, "variables to calibrate");
    }

    public ObservedModel fitted() {
        return fitted;
    }

    /** Returns the model of the held-out readings, if there are any. */
    public Optional<ObservedModel> heldOut() {
        return data.readings(true).isEmpty() ? Optional.empty() : Optional.of(after(data.readings(true)));
    }

    /** Returns the model of other readings, whose priors start with those of the fitted ones. */
    ObservedModel after(List<FieldReading> readings) {
        return model(readings, fittedUnknowns.copy());
    }

    private ObservedModel model(List<FieldReading> readings, PriorSet unknowns) {
        Map<Map<String, Double>, List<Integer>> byConditions = IntStream.range(0, readings.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> readings.get(i).conditions(), LinkedHashMap::new, Collectors.toList()));
        Limits.require(data.location(), byConditions.size(), Limits.CONDITIONS, "sets of conditions");
        List<ConditionsModel.Part> parts = new ArrayList<>();
        int runs = 0;
        for (List<Integer> rows : byConditions.values()) {
            boolean based = FormulaNames.needBase(names(readings, rows), study.base());
            runs += based ? 1 : 0;
            int most = based ? rows.size() : MOST_IN_A_PART;
            for (int first = 0; first < rows.size(); first += most) {
                parts.add(part(readings, rows.subList(first, Math.min(rows.size(), first + most)), based, unknowns));
            }
        }
        List<Observation> observations = new ArrayList<>();
        for (FieldReading reading : readings) {
            Observation own = reading.observation();
            int sd = reading.sdVariable().isEmpty() ? -1 : unknowns.place(reading.sdVariable(), reading.conditions());
            observations.add(new Observation(own.value(), own.censoring(), own.lognormal(), own.sd(), sd));
        }
        unknowns.addCorrelated();
        return new ObservedModel(
                unknowns.joint(),
                new ConditionsModel(parts, readings.size()),
                observations,
                readings.stream().map(FieldReading::quantity).toList(),
                Math.max(1, runs));
    }

    private Set<String> names(List<FieldReading> readings, List<Integer> rows) {
        return FormulaNames.behind(
                rows.stream().map(i -> readings.get(i).formula()).toList(), study.equations());
    }

    private ConditionsModel.Part part(
            List<FieldReading> readings, List<Integer> rows, boolean based, PriorSet unknowns) {
        FieldReading first = readings.get(rows.get(0));
        Map<String, Double> conditions = first.conditions();
        Map<String, Double> settings = new LinkedHashMap<>(conditions);
        settings.keySet().removeIf(name -> !study.inputs().named(name).isEmpty());
        Map<String, Double> parameters = new LinkedHashMap<>(settings);
        parameters.keySet().removeAll(study.constants().keySet());
        if (!based) {
            settings.keySet().removeAll(parameters.keySet());
        }
        Set<String> names = names(readings, rows);
        List<FormulaEntry> constants = new ArrayList<>(study.equations().constants());
        List<VariableEntry> variables = new ArrayList<>();
        for (VariableEntry variable : study.inputs().variables()) {
            OptionalDouble known = setByParameter(variable, parameters);
            if (known.isPresent()) {
                constants.add(new FormulaEntry(
                        variable.name(), String.valueOf(known.getAsDouble()), "", variable.location()));
            } else if (names.contains(variable.name())
                    || (based && (variable.slot().isPresent() || study.base().uses(variable.name())))) {
                variables.add(variable);
            }
        }
        List<FormulaEntry> outputs = new ArrayList<>(study.equations().outputs());
        outputs.removeIf(output -> !names.contains(output.name()));
        rows.forEach(i -> outputs.add(new FormulaEntry(
                outputName(i), readings.get(i).formula(), "", readings.get(i).location())));
        Study small = new Study(
                study.title(),
                new Inputs(variables, List.of()),
                new Equations(study.equations().tables(), constants, outputs, List.of()),
                based ? withoutProfile(study.base()) : BaseModel.NONE,
                study.seed());
        Problem problem = small.problem(new Variant(settings, Map.of(), 0));
        int[] sources = new int[variables.size()];
        double[] fixed = new double[variables.size()];
        for (int j = 0; j < sources.length; j++) {
            VariableEntry variable = variables.get(j);
            fixed[j] = conditions.getOrDefault(variable.name(), conditions.getOrDefault(variable.group(), Double.NaN));
            sources[j] = Double.isNaN(fixed[j]) ? unknowns.place(variable.name(), conditions) : -1;
        }
        return new ConditionsModel.Part(
                problem.model(),
                sources,
                fixed,
                rows.stream().mapToInt(i -> problem.column(outputName(i))).toArray(),
                rows.stream().mapToInt(i -> i).toArray());
    }

    private static String outputName(int reading) {
        return "observation " + (reading + 1);
    }

    /** Returns a variable's value if the conditions give one to all that it stands for in the river. */
    private static OptionalDouble setByParameter(VariableEntry variable, Map<String, Double> parameters) {
        if (parameters.isEmpty() || variable.slot().isEmpty()) {
            return OptionalDouble.empty();
        }
        // A setting may equal the river's own value, so the test is whether the slot would follow another.
        Map<String, Double> others = new LinkedHashMap<>(parameters);
        others.replaceAll((name, value) -> Math.nextUp(value));
        BaseModel.Slot slot = variable.slot().get();
        return slot.value(others) != slot.value(parameters)
                ? OptionalDouble.of(slot.value(parameters))
                : OptionalDouble.empty();
    }

    private static BaseModel withoutProfile(BaseModel base) {
        return base instanceof RiverBase river ? new RiverBase(river.river(), Optional.of(List.of())) : base;
    }
}
