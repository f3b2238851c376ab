package org.freeboard.study.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;
import org.freeboard.model.internal.SelectiveEvaluator;

/** The models of several sets of conditions, as one model of all their inputs with an output for each reading. */
final class ConditionsModel implements Model {
    /** One model, and where its inputs come from and its outputs go. */
    static final class Part {
        final Model model;

        /** For each of its inputs, the place among the whole model's, or -1 if it is {@link #fixed}. */
        final int[] sources;

        final double[] fixed;

        /** Those of its outputs that are wanted, and their places among the whole model's. */
        final int[] columns;

        final int[] targets;

        Part(Model model, int[] sources, double[] fixed, int[] columns, int[] targets) {
            this.model = model;
            this.sources = sources;
            this.fixed = fixed;
            this.columns = columns;
            this.targets = targets;
        }

        double[] point(double[] whole) {
            double[] own = fixed.clone();
            Arrays.setAll(own, j -> sources[j] < 0 ? fixed[j] : whole[sources[j]]);
            return own;
        }
    }

    private final List<Part> parts;
    private final List<String> outputs;

    ConditionsModel(List<Part> parts, int outputs) {
        this.parts = List.copyOf(parts);
        this.outputs = IntStream.range(0, outputs).mapToObj(String::valueOf).toList();
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public double cost() {
        return parts.stream().mapToDouble(part -> part.model.cost()).sum();
    }

    @Override
    public double noise() {
        return parts.stream().mapToDouble(part -> part.model.noise()).max().orElseThrow();
    }

    @Override
    public boolean hasDerivatives() {
        return parts.stream().allMatch(part -> part.model.hasDerivatives());
    }

    @Override
    public Evaluator newEvaluator() {
        return new Run();
    }

    private final class Run implements Evaluator {
        private final List<Evaluator> evaluators =
                parts.stream().map(part -> part.model.newEvaluator()).toList();

        /** Columns that every part may use in turn, for its fixed inputs and its unwanted outputs. */
        private final List<double[]> spare = new ArrayList<>();

        private double[] spare(int index, int count) {
            if (index == spare.size()) {
                spare.add(new double[count]);
            } else if (spare.get(index).length < count) {
                spare.set(index, new double[count]);
            }
            return spare.get(index);
        }

        @Override
        public void evaluate(double[][] inputs, double[][] results, int count) {
            for (int p = 0; p < parts.size(); p++) {
                Part part = parts.get(p);
                int used = 0;
                double[][] in = new double[part.sources.length][];
                for (int j = 0; j < in.length; j++) {
                    in[j] = part.sources[j] < 0 ? spare(used++, count) : inputs[part.sources[j]];
                    if (part.sources[j] < 0) {
                        Arrays.fill(in[j], 0, count, part.fixed[j]);
                    }
                }
                double[][] out = new double[part.model.outputs().size()][];
                for (int k = 0; k < part.columns.length; k++) {
                    out[part.columns[k]] = results[part.targets[k]];
                }
                for (int k = 0; k < out.length; k++) {
                    out[k] = out[k] == null ? spare(used++, count) : out[k];
                }
                evaluators.get(p).evaluate(in, out, count);
            }
        }

        @Override
        public void differentiate(double[] point, double[] values, double[][] derivatives) {
            for (int p = 0; p < parts.size(); p++) {
                Part part = parts.get(p);
                double[] own = new double[part.model.outputs().size()];
                double[][] slopes = new double[part.columns.length][part.sources.length];
                SelectiveEvaluator.differentiate(evaluators.get(p), part.point(point), part.columns, own, slopes);
                for (int k = 0; k < part.columns.length; k++) {
                    values[part.targets[k]] = own[part.columns[k]];
                    Arrays.fill(derivatives[part.targets[k]], 0);
                    for (int j = 0; j < part.sources.length; j++) {
                        if (part.sources[j] >= 0) {
                            derivatives[part.targets[k]][part.sources[j]] = slopes[k][j];
                        }
                    }
                }
            }
        }

        @Override
        public Optional<String> whyUndefined(double[] point) {
            return IntStream.range(0, parts.size())
                    .mapToObj(p -> evaluators.get(p).whyUndefined(parts.get(p).point(point)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
    }
}
