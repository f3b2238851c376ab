package org.freeboard.formula.internal;

import java.util.List;
import org.freeboard.model.Model;

/** Single runs of a model, for tests. */
final class Runs {
    private Runs() {}

    static FormulaSet formulas() {
        return FormulaSet.of(List.of("x", "y"));
    }

    static Model model(String formula) {
        return formulas().output("out", formula).model();
    }

    static double[] values(Model model, double... point) {
        double[][] inputs = new double[point.length][1];
        for (int i = 0; i < point.length; i++) {
            inputs[i][0] = point[i];
        }
        double[][] outputs = new double[model.outputs().size()][1];
        model.newEvaluator().evaluate(inputs, outputs, 1);
        double[] values = new double[outputs.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = outputs[i][0];
        }
        return values;
    }

    static double value(Model model, double... point) {
        return values(model, point)[0];
    }

    /** Returns the gradient of the last output. */
    static double[] gradient(Model model, double... point) {
        int outputs = model.outputs().size();
        double[][] derivatives = new double[outputs][point.length];
        model.newEvaluator().differentiate(point, new double[outputs], derivatives);
        return derivatives[outputs - 1];
    }
}
