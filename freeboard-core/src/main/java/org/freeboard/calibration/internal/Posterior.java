package org.freeboard.calibration.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.Matrices;
import org.freeboard.calibration.internal.sampler.RandomStream;
import org.freeboard.calibration.internal.sampler.TailSampler;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.distribution.internal.block.JointDraws;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Draws;
import org.jspecify.annotations.Nullable;

/**
 * The joint posterior of calibrated variables. Its {@link #marginal marginals} carry it into any joint distribution, so
 * that whatever samples sees its true dependence. Another machine is sent the draws alone.
 */
public final class Posterior implements Serializable {
    private static final long serialVersionUID = 1;

    private final String[] names;
    private final JointDraws draws;
    private final transient @Nullable SampledPosterior sampled;

    /** What further measurements have done to the draws, as they would to any other points of the density. */
    private final transient UnaryOperator<double[][]> adjustment;

    private Posterior(Posterior before, JointDraws draws, UnaryOperator<double[][]> adjustment) {
        names = before.names;
        sampled = before.sampled;
        this.draws = draws;
        this.adjustment = adjustment;
    }

    Posterior(SampledPosterior sampled) {
        this.sampled = sampled;
        adjustment = UnaryOperator.identity();
        names = sampled.likelihood().prior().variables().stream()
                .map(Variable::name)
                .toArray(String[]::new);
        draws = new JointDraws(
                sampled.likelihood()
                        .values(sampled.sample().draws().stream()
                                .map(draw -> draw.u)
                                .toArray(double[][]::new)),
                sampled.sample().effective());
    }

    /** Returns the posterior that some of these variables follow, if any. */
    public static Optional<Posterior> in(JointDistribution inputs) {
        for (Variable variable : inputs.variables()) {
            if (variable.distribution() instanceof PosteriorMarginal marginal) {
                return Optional.of(marginal.posterior);
            }
        }
        return Optional.empty();
    }

    /** Returns the places of the variables that follow a posterior. */
    public static BitSet places(JointDistribution inputs) {
        BitSet places = new BitSet();
        IntStream.range(0, inputs.size())
                .filter(j -> inputs.variables().get(j).distribution() instanceof PosteriorMarginal)
                .forEach(places::set);
        return places;
    }

    /** Returns the variance of a mean over these inputs' posterior draws, as a share of the quantity's own; or 0. */
    public static double samplingVariance(JointDistribution inputs) {
        return in(inputs).map(posterior -> 1 / posterior.draws.effective()).orElse(0.0);
    }

    /**
     * Returns the calibrated variables, by their places, after measurements that would each alone put a factor on one
     * variable's sd. Each narrows the others too, along their regression on it (Anderson's ensemble adjustment).
     */
    public static Map<Integer, Distribution> measured(JointDistribution inputs, SortedMap<Integer, Double> factors) {
        Map<Integer, PosteriorMarginal> members = new TreeMap<>();
        places(inputs).stream()
                .forEach(j -> members.put(
                        j, (PosteriorMarginal) inputs.variables().get(j).distribution()));
        Posterior before = in(inputs).orElse(null);
        if (before == null) {
            return Map.of();
        }
        Posterior after = before;
        for (Map.Entry<Integer, Double> factor : factors.entrySet()) {
            PosteriorMarginal marginal = members.get(factor.getKey());
            if (marginal != null) {
                double kept = factor.getValue() * factor.getValue();
                double sd = before.draws.standardDeviation(marginal.member());
                after = after.withReading(marginal.member(), sd * sd * kept / (1 - kept));
            }
        }
        Map<Integer, Distribution> changed = new TreeMap<>();
        for (Map.Entry<Integer, PosteriorMarginal> member : members.entrySet()) {
            changed.put(member.getKey(), member.getValue().in(after));
        }
        return changed;
    }

    /** Returns the posterior after a reading of one variable that has this error variance and falls at its mean. */
    private Posterior withReading(int member, double errorVariance) {
        double variance = draws.covariance(member, member);
        double shrinking = Math.sqrt(errorVariance / (errorVariance + variance)) - 1;
        List<Variable> priors =
                Objects.requireNonNull(sampled).likelihood().prior().variables();
        double[] gains = new double[names.length];
        Arrays.setAll(
                gains,
                k -> variance > 0 && priors.get(k).distribution().states().isEmpty()
                        ? shrinking * draws.covariance(member, k) / variance
                        : 0);
        double mean = draws.mean(member);
        UnaryOperator<double[][]> step = columns -> {
            double[] gaps =
                    Arrays.stream(columns[member]).map(value -> value - mean).toArray();
            IntStream.range(0, gains.length).forEach(k -> Matrices.add(columns[k], gains[k], gaps));
            return columns;
        };
        UnaryOperator<double[][]> earlier = adjustment;
        return new Posterior(
                this,
                new JointDraws(step.apply(draws.columns()), draws.effective()),
                columns -> step.apply(earlier.apply(columns)));
    }

    /** Returns the variables' names, in the order of the draws' members. */
    public List<String> names() {
        return List.of(names);
    }

    public JointDraws draws() {
        return draws;
    }

    /** Returns a copy of the draws, as {@code [variable][draw]}. */
    public double[][] columns() {
        return draws.columns();
    }

    /** Returns the distribution of one of the variables. */
    public Distribution marginal(int member) {
        return new PosteriorMarginal(this, member, 0, 1);
    }

    /** Returns priors that start with this posterior's variables, with the posterior in their place. */
    public JointDistribution inPlaceOf(JointDistribution priors) {
        List<Variable> variables = new ArrayList<>(priors.variables());
        IntStream.range(0, names.length)
                .forEach(j -> variables.set(j, variables.get(j).withDistribution(marginal(j))));
        Set<String> own = Set.of(names);
        return JointDistribution.of(
                variables,
                priors.correlations().stream()
                        .filter(pair -> !own.contains(pair.first()))
                        .toList());
    }

    /** Returns what every answer from this posterior must say, if its draws are in doubt. */
    public Optional<Diagnostic> doubt() {
        List<Diagnostic> doubts = sampled == null ? List.of() : sampled.doubts();
        if (doubts.isEmpty()) {
            return Optional.empty();
        }
        boolean approximate = doubts.stream().allMatch(doubt -> doubt.is(CalibrationWarning.APPROXIMATE_POSTERIOR));
        return Optional.of((approximate
                        ? CalibrationWarning.FROM_APPROXIMATE_POSTERIOR
                        : CalibrationWarning.FROM_DOUBTFUL_POSTERIOR)
                .with());
    }

    /** Returns the nominal seconds of one evaluation of the density. */
    public double cost() {
        return Objects.requireNonNull(sampled).likelihood().cost();
    }

    /**
     * Returns the sampler of a failure's rare risk, in a problem whose inputs hold this posterior. The same failure has
     * the same random numbers in every variant of the problem.
     */
    public TailSampler tail(Problem problem, Failure failure, Settings settings, String stage) {
        SampledPosterior density = Objects.requireNonNull(sampled, "only the machine that calibrated has the density");
        List<Variable> variables = problem.inputs().variables();
        int[] others = IntStream.range(0, variables.size())
                .filter(j -> !(variables.get(j).distribution() instanceof PosteriorMarginal))
                .toArray();
        Batch batch = new Batch(problem, settings, stage);
        int[] column = {problem.column(failure.output())};
        TailSampler.Margins margins = (calibrated, normals) -> {
            double[][] columns = new double[variables.size()][calibrated.length];
            double[][] drawn = Matrices.transpose(normals, others.length);
            for (int k = 0; k < others.length; k++) {
                columns[others[k]] = drawn[k];
            }
            problem.inputs().fromStandardNormal(columns, calibrated.length);
            double[][] values = adjustment.apply(density.likelihood().values(calibrated));
            for (int j = 0; j < columns.length; j++) {
                if (variables.get(j).distribution() instanceof PosteriorMarginal marginal) {
                    Arrays.setAll(columns[j], i -> marginal.fromColumn(values[marginal.member()][i]));
                }
            }
            return Arrays.stream(batch.run(Matrices.transpose(columns, calibrated.length), column)[0])
                    .map(value -> failure.side().margin(value, failure.threshold()))
                    .toArray();
        };
        density.likelihood().quiet();
        return new TailSampler(
                density.target(),
                density.sample(),
                density.route() == Route.RESPONSE_SURFACE,
                others.length,
                margins,
                new RandomStream(Draws.of(settings.seed(), "posterior tail")));
    }
}
