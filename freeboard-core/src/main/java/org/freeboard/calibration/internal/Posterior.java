package org.freeboard.calibration.internal;

import org.freeboard.distribution.Distribution;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.sampler.TailSampler;
import org.freeboard.calibration.internal.fit.Matrices;
import java.util.Objects;
import org.freeboard.model.Problem;
import org.freeboard.model.internal.Batch;
import java.util.Optional;
import org.freeboard.model.Failure;
import org.jspecify.annotations.Nullable;
import org.freeboard.distribution.JointDistribution;
import java.io.Serializable;
import java.util.Arrays;
import org.freeboard.model.Diagnostic;
import org.freeboard.calibration.internal.sampler.RandomStream;
import org.freeboard.distribution.Variable;
import org.freeboard.model.internal.Draws;
import java.util.List;
import org.freeboard.model.Settings;
import org.freeboard.distribution.internal.block.JointDraws;

/**
 * The joint posterior of calibrated variables. Its {@link #marginal marginals} carry it into any joint distribution, so
 * that whatever samples sees its true dependence. Another machine is sent the draws alone.
 */
public final class Posterior implements Serializable {
    private static final long serialVersionUID = 1;

    private final String[] names;
    private final JointDraws draws;
    private final transient @Nullable SampledPosterior sampled;

    Posterior(SampledPosterior sampled) {
        this.sampled = sampled;
        names = sampled.likelihood().prior().variables().stream().map(Variable::name).toArray(String[]::new);
        draws = new JointDraws(
                sampled.likelihood().values(sampled.sample().draws().stream().map(draw -> draw.u).toArray(double[][]::new)),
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

    /** Returns the variables' names, in the order of the draws' members. */
    public List<String> names() {
        return List.of(names);
    }

    public JointDraws draws() {
        return draws;
    }

    /** Returns the distribution of one of the variables. */
    public Distribution marginal(int member) {
        return new PosteriorMarginal(this, member, 0, 1);
    }

    /** Returns what every answer from this posterior must say, if its draws are in doubt. */
    public Optional<Diagnostic> doubt() {
        List<Diagnostic> doubts = sampled == null ? List.of() : sampled.doubts();
        if (doubts.isEmpty()) {
            return Optional.empty();
        }
        boolean approximate = doubts.stream().allMatch(doubt -> doubt.is(CalibrationWarning.APPROXIMATE_POSTERIOR));
        return Optional.of((approximate ? CalibrationWarning.FROM_APPROXIMATE_POSTERIOR : CalibrationWarning.FROM_DOUBTFUL_POSTERIOR).with());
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
            double[][] values = density.likelihood().values(calibrated);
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
        return new TailSampler(density.target(), density.sample(), density.route() == Route.RESPONSE_SURFACE, others.length, margins,
                new RandomStream(Draws.of(settings.seed(), "posterior tail")));
    }
}
