package org.freeboard.calibration.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Model;

/**
 * A model of the observations, seen from the priors' standard normal space. Its outputs are the log-likelihood, then
 * each prediction on its observation's scale, then each unknown sd.
 */
final class LikelihoodModel implements Model {
    /** The step, in sds, by which a prior's quantile function is differentiated. */
    private static final double STEP = 1e-5;

    /** The nominal seconds for one observation's term, and for one variable's quantile. */
    private static final double SECONDS_PER_TERM = 1e-8;

    final JointDistribution prior;
    final List<Observation> observations;

    /** The inputs that are unknown sds. */
    final int[] sdInputs;

    /** For each observation, the place of its sd among {@link #sdInputs}, or a negative number if it is known. */
    final int[] sdOf;

    final Model predictions;
    private final boolean standard;

    /** Wraps a model of the variables' values, or if {@code standard} one from normals to the observations' scales. */
    LikelihoodModel(JointDistribution prior, Model predictions, List<Observation> observations, boolean standard) {
        this.prior = prior;
        this.predictions = predictions;
        this.observations = List.copyOf(observations);
        this.standard = standard;
        sdInputs = observations.stream()
                .mapToInt(Observation::sdInput)
                .filter(j -> j >= 0)
                .distinct()
                .sorted()
                .toArray();
        sdOf = observations.stream()
                .mapToInt(each -> Arrays.binarySearch(sdInputs, each.sdInput()))
                .toArray();
    }

    @Override
    public List<String> outputs() {
        return IntStream.range(0, 1 + observations.size() + sdInputs.length)
                .mapToObj(String::valueOf)
                .toList();
    }

    @Override
    public double cost() {
        return predictions.cost() + SECONDS_PER_TERM * (observations.size() + prior.size());
    }

    @Override
    public double noise() {
        return predictions.noise();
    }

    @Override
    public boolean hasDerivatives() {
        return predictions.hasDerivatives() && !standard;
    }

    @Override
    public Evaluator newEvaluator() {
        return new Run();
    }

    private final class Run implements Evaluator {
        private final Evaluator evaluator = predictions.newEvaluator();
        private final int size = observations.size();
        private double[][] values = new double[prior.size()][0];
        private double[][] logSds = new double[sdInputs.length][0];

        @Override
        public void evaluate(double[][] inputs, double[][] outputs, int count) {
            toValues(inputs, count);
            evaluator.evaluate(standard ? inputs : values, Arrays.copyOfRange(outputs, 1, 1 + size), count);
            score(outputs, count);
        }

        private void toValues(double[][] inputs, int count) {
            if (values[0].length < count) {
                values = new double[values.length][count];
                logSds = new double[logSds.length][count];
            }
            for (int j = 0; j < values.length; j++) {
                System.arraycopy(inputs[j], 0, values[j], 0, count);
            }
            prior.fromStandardNormal(values, count);
        }

        private void score(double[][] outputs, int count) {
            for (int s = 0; s < sdInputs.length; s++) {
                for (int run = 0; run < count; run++) {
                    outputs[1 + size + s][run] = values[sdInputs[s]][run];
                    logSds[s][run] = Math.log(values[sdInputs[s]][run]);
                }
            }
            double[] sum = outputs[0];
            Arrays.fill(sum, 0, count, 0);
            for (int i = 0; i < size; i++) {
                Observation each = observations.get(i);
                double[] t = outputs[1 + i];
                for (int run = 0; each.lognormal() && !standard && run < count; run++) {
                    t[run] = each.toScale(t[run]);
                }
                double observed = each.toScale(each.value());
                double constant = Observation.LOG_ROOT_TWO_PI + (each.lognormal() ? observed : 0);
                boolean known = sdOf[i] < 0;
                double knownLog = known ? Math.log(each.sd()) : 0;
                for (int run = 0; run < count; run++) {
                    double residual = (observed - t[run]) / (known ? each.sd() : values[each.sdInput()][run]);
                    double logSd = known ? knownLog : logSds[sdOf[i]][run];
                    // An sd that is not positive leaves a censored reading undefined too.
                    sum[run] += each.censoring() == Censoring.NONE
                            ? -residual * residual / 2 - logSd - constant
                            : each.logProbability(residual) + 0 * logSd;
                }
            }
        }

        /** Differentiates the predictions and the sds, but not the log-likelihood. */
        @Override
        public void differentiate(double[] u, double[] results, double[][] derivatives) {
            double[] x = valuesAt(u);
            double[] z = prior.correlate(u);
            double[] stretch = new double[u.length];
            for (int j = 0; j < u.length; j++) {
                Distribution own = prior.variables().get(j).distribution();
                stretch[j] = (own.fromStandardNormal(z[j] + STEP) - own.fromStandardNormal(z[j] - STEP)) / (2 * STEP);
            }
            double[] predicted = new double[size];
            double[][] slopes = new double[size + sdInputs.length][u.length];
            evaluator.differentiate(x, predicted, Arrays.copyOf(slopes, size));
            double[][] outputs = new double[results.length][1];
            for (int i = 0; i < slopes.length; i++) {
                if (i < size) {
                    outputs[1 + i][0] = predicted[i];
                } else {
                    slopes[i][sdInputs[i - size]] = 1;
                }
                double factor = i < size && observations.get(i).lognormal() ? 1 / predicted[i] : 1;
                for (int j = 0; j < u.length; j++) {
                    slopes[i][j] *= factor * stretch[j];
                }
                derivatives[1 + i] = prior.toIndependentGradient(slopes[i]);
            }
            score(outputs, 1);
            Arrays.setAll(results, k -> outputs[k][0]);
        }

        private double[] valuesAt(double[] u) {
            toValues(Matrices.transpose(new double[][] {u}, u.length), 1);
            return Arrays.stream(values).mapToDouble(column -> column[0]).toArray();
        }

        @Override
        public Optional<String> whyUndefined(double[] u) {
            double[] x = valuesAt(u);
            for (int j : sdInputs) {
                if (!(x[j] > 0)) {
                    return Optional.of("the sd " + prior.variables().get(j).name() + " is not above 0");
                }
            }
            return standard ? Optional.empty() : evaluator.whyUndefined(x);
        }
    }
}
