package org.freeboard.study.internal.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Failure;
import org.freeboard.model.Model;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.model.internal.Repeated;

/**
 * Runs a one-year model for every year of a life, and gives each failure's output in its worst year. Its inputs are
 * those of the first year, then the annual variables of each later year. One undefined year leaves a life undefined.
 */
final class YearByYear implements Model, Repeated {
    private record Worst(String name, int column, Side side) {}

    private final Problem once;
    private final Model oneYear;
    private final int variables;
    private final int[] annual;
    private final int years;
    private final List<Worst> worst = new ArrayList<>();

    private YearByYear(Problem oneYear, int[] annual, int years) {
        this.once = oneYear;
        this.oneYear = oneYear.model();
        this.variables = oneYear.inputs().size();
        this.annual = annual;
        this.years = years;
    }

    /** Returns the problem of a whole life, given the places of the annual variables. */
    static Problem problem(Problem oneYear, int[] annual, int years) {
        YearByYear model = new YearByYear(oneYear, annual, years);
        List<Failure> failures = new ArrayList<>();
        for (Failure failure : oneYear.failures()) {
            String output = model.output(failure, oneYear.column(failure.output()));
            failures.add(Failure.of(failure.name(), output, failure.side(), failure.threshold()));
        }
        List<Variable> inputs = new ArrayList<>(oneYear.inputs().variables());
        List<String> names =
                IntStream.of(annual).mapToObj(j -> inputs.get(j).name()).toList();
        List<Correlation> correlations = new ArrayList<>(oneYear.inputs().correlations());
        for (int year = 2; year <= years; year++) {
            String suffix = " in year " + year;
            for (int j : annual) {
                Variable first = inputs.get(j);
                inputs.add(Variable.of(first.name() + suffix, first.distribution())
                        .withUnit(first.unit())
                        .withGroup(first.group()));
            }
            for (Correlation pair : oneYear.inputs().correlations()) {
                if (names.contains(pair.first()) && names.contains(pair.second())) {
                    correlations.add(
                            pair.isSpearman()
                                    ? Correlation.spearman(pair.first() + suffix, pair.second() + suffix, pair.value())
                                    : Correlation.pearson(pair.first() + suffix, pair.second() + suffix, pair.value()));
                }
            }
        }
        return Problem.of(JointDistribution.of(inputs, correlations), model)
                .withOutputs(List.of())
                .withFailures(failures);
    }

    /** An output that fails on both sides needs its highest year and its lowest, under two names. */
    private String output(Failure failure, int column) {
        String name = failure.output();
        for (Worst known : worst) {
            if (known.column == column && known.side == failure.side()) {
                return known.name;
            }
            if (known.column == column) {
                name += failure.side() == Side.ABOVE ? " in its highest year" : " in its lowest year";
            }
        }
        worst.add(new Worst(name, column, failure.side()));
        return name;
    }

    @Override
    public List<String> outputs() {
        return worst.stream().map(Worst::name).toList();
    }

    @Override
    public Problem once() {
        return once;
    }

    @Override
    public Failure yearly(Failure failure) {
        String output = oneYear.outputs().get(worst.get(outputs().indexOf(failure.output())).column);
        return Failure.of(failure.name(), output, failure.side(), failure.threshold());
    }

    @Override
    public int[] renewed() {
        return annual.clone();
    }

    @Override
    public int times() {
        return years;
    }

    @Override
    public double cost() {
        return years * oneYear.cost();
    }

    @Override
    public double noise() {
        return oneYear.noise();
    }

    @Override
    public Evaluator newEvaluator() {
        return new Life();
    }

    private int input(int year, int k) {
        return year == 0 ? annual[k] : variables + (year - 1) * annual.length + k;
    }

    private final class Life implements Evaluator {
        private final Evaluator evaluator = oneYear.newEvaluator();
        private double[][] results = new double[oneYear.outputs().size()][0];

        @Override
        public void evaluate(double[][] inputs, double[][] outputs, int count) {
            if (results[0].length < count) {
                results = new double[results.length][count];
            }
            double[][] columns = Arrays.copyOf(inputs, variables);
            for (int year = 0; year < years; year++) {
                for (int k = 0; k < annual.length; k++) {
                    columns[annual[k]] = inputs[input(year, k)];
                }
                evaluator.evaluate(columns, results, count);
                for (int w = 0; w < outputs.length; w++) {
                    double[] now = results[worst.get(w).column];
                    double[] soFar = outputs[w];
                    boolean highest = worst.get(w).side == Side.ABOVE;
                    for (int i = 0; i < count; i++) {
                        soFar[i] =
                                year == 0 ? now[i] : highest ? Math.max(soFar[i], now[i]) : Math.min(soFar[i], now[i]);
                    }
                }
            }
        }

        @Override
        public Optional<String> whyUndefined(double[] point) {
            double[] one = Arrays.copyOf(point, variables);
            Optional<String> why = Optional.empty();
            for (int year = 0; year < years && why.isEmpty(); year++) {
                for (int k = 0; k < annual.length; k++) {
                    one[annual[k]] = point[input(year, k)];
                }
                why = evaluator.whyUndefined(one);
            }
            return why;
        }
    }
}
