package org.freeboard.reliability;

import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;

/**
 * Importance sampling from unit normals around all the design points found. A tenth of the runs come from the
 * variables' own distribution, which bounds the weights. The interval comes from the weights' variance.
 */
public final class ImportanceSampling implements Method {
    private static final double POOR = 0.25;

    private final Samples samples;

    private ImportanceSampling(Samples samples) {
        this.samples = samples;
    }

    /** Returns the method with 20,000 samples a failure for a formula, and down to 500 for a costly model. */
    public static ImportanceSampling of() {
        return new ImportanceSampling(Samples.DEFAULT);
    }

    /** Returns a copy with that many samples for each failure, besides the runs of the search. */
    public ImportanceSampling withSamples(long samples) {
        return new ImportanceSampling(Samples.of(samples, 10));
    }

    @Override
    public String name() {
        return "importance-sampling";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        return new Runs(problem, settings, name()).eachFailure(name(), 0, this::answer);
    }

    private void answer(LimitState state, Risk.Builder risk) {
        Runs runs = state.runs;
        Contacts contacts = runs.within(runs.left() / 2, () -> Contacts.find(state, 0));
        contacts.describe(risk);
        if (contacts.points.isEmpty()) {
            risk.warn(contacts.whyNone());
            return;
        }
        runs.require(10);
        Mixture mixture = Mixture.EMPTY
                .with(Mixture.around(contacts.planes()), 0.9)
                .with(Gaussian.round(new double[state.size], 1), 0.1);
        WeightedSample sample = new WeightedSample(state, mixture, state.draws(name()), true);
        long count = Math.min(samples.orDefault(runs.problem, 500, 20_000), runs.left());
        runs.batch.expect(runs.used() + count);
        sample.add(count, point -> {});
        if (sample.failed.mean() == 0) {
            risk.warn("No run failed, even around the design point. Use the method auto.");
            return;
        }
        // The smaller of the two sides is the one that the weights estimate well.
        boolean bySafe = sample.safe.mean() > 0 && sample.safe.mean() < sample.failed.mean();
        WeightedSample.Sums side = bySafe ? sample.safe : sample.failed;
        Estimate estimate = sample.estimate(side);
        if (bySafe) {
            Interval interval = new Interval(
                    1 - estimate.interval().high(), 1 - estimate.interval().low());
            estimate = new Estimate(1 - estimate.probability(), interval, estimate.undefined());
        }
        estimate.into(risk, state);
        if (side.isLopsided() || estimate.precision() > POOR) {
            risk.warn(
                    "A few runs carry most of the weight, so the risk and its interval may both be far off: much of the failure region lies away from the design points, or the samples are too few. Use the method auto.");
        }
    }
}
