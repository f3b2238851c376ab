package org.freeboard.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;

/** Uncertain inputs, a model, and what is asked of it. Instances are immutable. */
public final class Problem {
    private final JointDistribution inputs;
    private final Model model;
    private final List<String> outputs;
    private final List<Failure> failures;
    private final List<String> profileOutputs;
    private final List<Failure> profileFailures;
    private final Map<String, Integer> columns = new HashMap<>();

    private Problem(
            JointDistribution inputs,
            Model model,
            List<String> outputs,
            List<Failure> failures,
            List<String> profileOutputs,
            List<Failure> profileFailures) {
        this.inputs = inputs;
        this.model = model;
        this.outputs = List.copyOf(outputs);
        this.failures = List.copyOf(failures);
        this.profileOutputs = List.copyOf(profileOutputs);
        this.profileFailures = List.copyOf(profileFailures);
        List<String> names = model.outputs();
        for (int i = 0; i < names.size(); i++) {
            if (columns.put(names.get(i), i) != null) {
                throw new IllegalArgumentException("the model has two outputs named " + names.get(i));
            }
        }
        Stream.of(
                        outputs.stream(),
                        profileOutputs.stream(),
                        failures.stream().map(Failure::output),
                        profileFailures.stream().map(Failure::output))
                .flatMap(Function.identity())
                .forEach(this::column);
    }

    /** Returns the problem that asks for the moments of every output. The model takes the variables in order. */
    public static Problem of(JointDistribution inputs, Model model) {
        return new Problem(inputs, model, model.outputs(), List.of(), List.of(), List.of());
    }

    /** Returns a problem on independent variables whose model is a function, with one output named "output". */
    public static Problem of(List<Variable> variables, ToDoubleFunction<double[]> function) {
        return of(JointDistribution.of(variables), Model.of("output", function));
    }

    /** Returns a copy that also asks for the risk that the first output is above the threshold. */
    public Problem failsAbove(double threshold) {
        return fails(Side.ABOVE, threshold);
    }

    /** Returns a copy that also asks for the risk that the first output is below the threshold. */
    public Problem failsBelow(double threshold) {
        return fails(Side.BELOW, threshold);
    }

    private Problem fails(Side side, double threshold) {
        List<Failure> more = new ArrayList<>(failures);
        more.add(Failure.of("failure", model.outputs().get(0), side, threshold));
        return withFailures(more);
    }

    /** Returns a copy with other inputs, in the same order. */
    public Problem withInputs(JointDistribution inputs) {
        return new Problem(inputs, model, outputs, failures, profileOutputs, profileFailures);
    }

    /** Returns a copy that asks for the moments, percentiles and variance shares of these outputs only. */
    public Problem withOutputs(List<String> outputs) {
        return new Problem(inputs, model, outputs, failures, profileOutputs, profileFailures);
    }

    /** Returns a copy that asks for the risk of these failures only. */
    public Problem withFailures(List<Failure> failures) {
        return new Problem(inputs, model, outputs, failures, profileOutputs, profileFailures);
    }

    /**
     * Returns a copy with a profile: outputs and failures, perhaps thousands, such as one for each place along a
     * river. They get only the mean, sd and risk that come free with a method's other runs. A profile failure that
     * has the name of a failure is taken to be one of the places where that failure can occur, which guides the search
     * for design points.
     */
    public Problem withProfile(List<String> profileOutputs, List<Failure> profileFailures) {
        return new Problem(inputs, model, outputs, failures, profileOutputs, profileFailures);
    }

    public JointDistribution inputs() {
        return inputs;
    }

    public Model model() {
        return model;
    }

    public List<String> outputs() {
        return outputs;
    }

    public List<Failure> failures() {
        return failures;
    }

    public List<String> profileOutputs() {
        return profileOutputs;
    }

    public List<Failure> profileFailures() {
        return profileFailures;
    }

    /** Returns the index of an output among the model's columns. */
    public int column(String output) {
        Integer column = columns.get(output);
        if (column == null) {
            throw new IllegalArgumentException("the model has no output named " + output);
        }
        return column;
    }
}
