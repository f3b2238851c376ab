package org.freeboard.study.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.study.internal.program.template.Field;

/** A program with values for its constants. It has no state of its own, so it serves as its own evaluator. */
final class ProgramModel implements Model, Evaluator {
    final List<Variable> variables;

    private final Recipe recipe;
    private final List<String> outputs;
    private final List<Field> fields;
    private final Map<String, Double> constants;
    private final Optional<ProgramSession> session;

    /** For each field, the index of its variable, or -1 if it holds a constant. */
    private final int[] columns;

    /** Creates a model, which can be checked but not run if there is no session. */
    ProgramModel(
            Recipe recipe, List<Variable> variables, Map<String, Double> constants, Optional<ProgramSession> session) {
        this.recipe = recipe;
        this.variables = variables;
        this.outputs = recipe.outputNames();
        this.fields = recipe.fields();
        this.constants = constants;
        this.session = session;
        Map<String, Integer> indices = new HashMap<>();
        for (int j = 0; j < variables.size(); j++) {
            indices.put(variables.get(j).name(), j);
        }
        this.columns = fields.stream()
                .mapToInt(field -> indices.getOrDefault(field.name(), -1))
                .toArray();
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public Evaluator newEvaluator() {
        return this;
    }

    @Override
    public double cost() {
        return recipe.cost();
    }

    @Override
    public double noise() {
        return session().slopeChecks().noise();
    }

    @Override
    public void evaluate(double[][] inputs, double[][] results, int count) {
        for (int i = 0; i < count; i++) {
            double[] point = new double[variables.size()];
            for (int j = 0; j < point.length; j++) {
                point[j] = inputs[j][i];
            }
            Outcome outcome = run(point);
            session().slopeChecks().observe(point, constants.hashCode(), outcome);
            for (int k = 0; k < outputs.size(); k++) {
                results[k][i] = outcome.value(k);
            }
        }
    }

    @Override
    public Optional<String> whyUndefined(double[] point) {
        Outcome outcome = run(point);
        return outcome.isDefined() ? Optional.empty() : Optional.of(outcome.cause());
    }

    Outcome run(double[] point) {
        return texts(point)
                .map(session()::run)
                .orElseGet(() -> Outcome.undefined("an input that is not a finite number"));
    }

    private ProgramSession session() {
        return session.orElseThrow(() -> new IllegalStateException("the program has not been started"));
    }

    /** Returns what each field holds at the point, unless a value is not finite. */
    Optional<List<String>> texts(double[] point) {
        List<String> texts = new ArrayList<>();
        for (int k = 0; k < columns.length; k++) {
            Field field = fields.get(k);
            double value = columns[k] >= 0 ? point[columns[k]] : constants.getOrDefault(field.name(), Double.NaN);
            if (!Double.isFinite(value)) {
                return Optional.empty();
            }
            texts.add(field.write(value));
        }
        return Optional.of(texts);
    }
}
