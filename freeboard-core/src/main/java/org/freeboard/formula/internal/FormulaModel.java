package org.freeboard.formula.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freeboard.formula.internal.ColumnPlan.Pass;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;
import org.freeboard.model.internal.CutSet;
import org.freeboard.model.internal.Sampled;
import org.freeboard.model.internal.SelectiveEvaluator;
import org.freeboard.model.internal.Transparent;
import org.jspecify.annotations.Nullable;

/** Compiled formulas, perhaps on top of a base model. */
final class FormulaModel implements Sampled, Transparent {
    private static final double SECONDS_PER_RUN = 2e-8;
    private static final double SECONDS_PER_PASS = 1e-9;

    private final List<String> outputs;
    private final int variables;
    private final int formulas;
    private final Tape tape;
    private final Pass[] passes;
    private final int firstRegister;
    private final int columnCount;
    private final double ownCost;
    private final @Nullable Model base;

    FormulaModel(List<String> outputs, int variables, Tape tape, @Nullable Model base) {
        this.outputs = List.copyOf(outputs);
        this.variables = variables;
        this.formulas = tape.outputs.length;
        this.tape = tape;
        this.base = base;
        ColumnPlan plan = new ColumnPlan(tape, variables, outputs.size());
        this.passes = plan.passes();
        this.firstRegister = plan.firstRegister();
        this.columnCount = plan.columns();
        long work = 0;
        for (Pass pass : passes) {
            work += pass.op.work();
        }
        this.ownCost = SECONDS_PER_RUN + (double) work * SECONDS_PER_PASS;
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public Evaluator newEvaluator() {
        return new FormulaEvaluator(base == null ? null : base.newEvaluator());
    }

    @Override
    public Evaluator newSampler() {
        return new FormulaEvaluator(base == null ? null : Sampled.samplerOf(base));
    }

    @Override
    public double cost() {
        return base != null ? base.cost() : ownCost;
    }

    @Override
    public double noise() {
        return base != null ? base.noise() : Sampled.super.noise();
    }

    @Override
    public boolean hasDerivatives() {
        return base == null || base.hasDerivatives();
    }

    @Override
    public List<String> sources(String output) {
        return new Rewriter(tape, variables, outputs.indexOf(output))
                .columns().stream().map(outputs::get).toList();
    }

    @Override
    public double slope(String output, String source, double[] point, ToDoubleFunction<String> sourceValue) {
        Rewriter formula = new Rewriter(tape, variables, outputs.indexOf(output));
        List<Integer> columns = formula.columns();
        double[] values = Arrays.copyOf(point, variables + columns.size());
        for (int k = 0; k < columns.size(); k++) {
            values[variables + k] = sourceValue.applyAsDouble(outputs.get(columns.get(k)));
        }
        double[] slopes = new double[values.length];
        formula.operand(formula.root).at(values, slopes);
        return slopes[variables + columns.indexOf(outputs.indexOf(source))];
    }

    @Override
    public Optional<Model> base() {
        return Optional.ofNullable(base);
    }

    @Override
    public Model withBase(Model standIn) {
        return new FormulaModel(outputs, variables, tape, standIn);
    }

    @Override
    public CutSet cutSet(Failure failure) {
        return FormulaCutSet.of(new Rewriter(tape, variables, outputs.indexOf(failure.output())), failure);
    }

    int passCount() {
        return passes.length;
    }

    int registerCount() {
        return columnCount - firstRegister;
    }

    private final class FormulaEvaluator implements SelectiveEvaluator {
        private final @Nullable Evaluator baseEvaluator;
        private final double[][] columns = new double[columnCount][];
        private final double[][] baseColumns = new double[outputs.size() - formulas][];
        private final double[] row = new double[Op.MAX_ARITY];
        private final PointRun run = new PointRun(tape);

        FormulaEvaluator(@Nullable Evaluator baseEvaluator) {
            this.baseEvaluator = baseEvaluator;
            for (int i = firstRegister; i < columnCount; i++) {
                columns[i] = new double[MAX_BLOCK];
            }
        }

        @Override
        public void evaluate(double[][] inputs, double[][] results, int count) {
            if (baseEvaluator != null) {
                // The base writes straight into the caller's columns.
                System.arraycopy(results, formulas, baseColumns, 0, baseColumns.length);
                baseEvaluator.evaluate(inputs, baseColumns, count);
            }
            System.arraycopy(inputs, 0, columns, 0, variables);
            System.arraycopy(results, 0, columns, variables, outputs.size());
            for (Pass pass : passes) {
                Loops.run(pass, columns, row, count);
            }
        }

        @Override
        public void differentiate(double[] point, int[] wanted, double[] values, double[][] slopes) {
            double[][] baseSlopes = differentiateBase(point, wanted, values);
            double[][] baseValues = new double[baseColumns.length][];
            Arrays.setAll(baseValues, column -> new double[] {values[formulas + column]});
            run.forward(point, baseValues);
            for (int output = 0; output < formulas; output++) {
                values[output] = run.value(output);
            }
            for (int c = 0; c < wanted.length; c++) {
                if (wanted[c] < formulas) {
                    run.gradient(wanted[c], slopes[c], variables, baseSlopes);
                } else {
                    System.arraycopy(baseSlopes[wanted[c] - formulas], 0, slopes[c], 0, variables);
                }
            }
        }

        /** Puts the base's outputs among the values, and returns the slopes of those that the wanted ones read. */
        private double[][] differentiateBase(double[] point, int[] wanted, double[] values) {
            double[][] byColumn = new double[baseColumns.length][];
            if (baseEvaluator == null) {
                return byColumn;
            }
            int[] read = run.baseColumnsOf(wanted);
            double[] baseValues = new double[byColumn.length];
            double[][] slopes = new double[read.length][variables];
            SelectiveEvaluator.differentiate(baseEvaluator, point, read, baseValues, slopes);
            System.arraycopy(baseValues, 0, values, formulas, baseValues.length);
            for (int c = 0; c < read.length; c++) {
                byColumn[read[c]] = slopes[c];
            }
            return byColumn;
        }

        @Override
        public Optional<String> whyUndefined(double[] point) {
            double[][] baseValues = new double[baseColumns.length][1];
            if (baseEvaluator != null) {
                Optional<String> why = baseEvaluator.whyUndefined(point);
                if (why.isPresent()) {
                    return why;
                }
                double[][] inputs = new double[variables][1];
                for (int i = 0; i < variables; i++) {
                    inputs[i][0] = point[i];
                }
                baseEvaluator.evaluate(inputs, baseValues, 1);
            }
            run.forward(point, baseValues);
            return run.whyUndefined();
        }
    }
}
