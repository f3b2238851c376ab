package org.freeboard.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A lambda as a model. */
record FunctionModel(String output, ToDoubleFunction<double[]> function) implements Model {
    @Override
    public List<String> outputs() {
        return List.of(output);
    }

    @Override
    public Evaluator newEvaluator() {
        return (inputs, outputs, count) -> {
            double[] row = new double[inputs.length];
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < row.length; j++) {
                    row[j] = inputs[j][i];
                }
                outputs[0][i] = function.applyAsDouble(row);
            }
        };
    }
}
