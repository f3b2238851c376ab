package org.freeboard.reliability.internal.surrogate;

import java.util.List;
import java.util.Optional;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Transparent;
import org.jspecify.annotations.Nullable;

/**
 * A model's formulas, worked out exactly on predicted values of the outputs that they read. So the ways to fail in
 * min(overflow, piping) are fitted one by one, each smooth and in its own unit. One thread at a time may use it.
 */
final class Overlay {
    private final Problem problem;
    private final List<String> sources;
    private final @Nullable Transparent formulas;
    private final Evaluator evaluator;
    private double[][] predicted = {};

    /** Gives the sources' columns at the first so many points of the variables' columns. */
    interface Predictor {
        double[][] at(double[][] values, int count);
    }

    /** Creates the formulas on these sources, or none if the sources are themselves what is asked for. */
    Overlay(Problem problem, List<String> sources, boolean withFormulas) {
        this.problem = problem;
        this.sources = sources;
        formulas = withFormulas && problem.model() instanceof Transparent model ? model : null;
        evaluator = on((values, count) -> predicted).newEvaluator();
    }

    /** Returns the slow model's outputs that these are worked out from, or nothing if no formulas can be seen. */
    static Optional<List<String>> sources(Problem problem, List<String> outputs) {
        return problem.model() instanceof Transparent model && model.base().isPresent()
                ? Optional.of(outputs.stream()
                        .flatMap(output -> model.sources(output).stream())
                        .distinct()
                        .toList())
                : Optional.empty();
    }

    /** Returns {@code [column][point]} of the whole model, given the variables' and the sources' columns. */
    double[][] apply(double[][] values, double[][] sourceValues, int count) {
        double[][] results = new double[problem.model().outputs().size()][count];
        predicted = sourceValues;
        evaluator.evaluate(values, results, count);
        return results;
    }

    /** Returns the problem with a predictor in place of the slow model, and no profile. */
    Problem standIn(Predictor predictor) {
        return Problem.of(problem.inputs(), on(predictor))
                .withOutputs(problem.outputs())
                .withFailures(problem.failures());
    }

    private Model on(Predictor predictor) {
        return formulas == null
                ? new Predicted(problem.model().outputs(), sources, predictor)
                : formulas.withBase(new Predicted(formulas.base().orElseThrow().outputs(), sources, predictor));
    }

    private record Predicted(List<String> outputs, List<String> sources, Predictor predictor) implements Model {
        @Override
        public Evaluator newEvaluator() {
            return (inputs, results, count) -> {
                double[][] columns = predictor.at(inputs, count);
                for (int k = 0; k < columns.length; k++) {
                    System.arraycopy(columns[k], 0, results[outputs.indexOf(sources.get(k))], 0, count);
                }
            };
        }

        @Override
        public double cost() {
            return 1e-5;
        }

        /** Kriging's weights cancel, which costs about half the digits. */
        @Override
        public double noise() {
            return 1e-7;
        }
    }
}
