package org.freeboard.reliability;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.sampling.SampleCount;
import org.freeboard.reliability.internal.sampling.SamplingDesign;
import org.freeboard.reliability.internal.sampling.StreamingSample;

/**
 * Crude Monte Carlo: the risk is the fraction of independent runs that fail, with Clopper and Pearson's interval.
 *
 * <p>One set of runs serves every output and failure, in memory that does not grow with the samples. Undefined runs
 * are left out and counted.
 */
public final class MonteCarlo implements Method {
    private final SampleCount samples;

    private MonteCarlo(SampleCount samples) {
        this.samples = samples;
    }

    /** Returns the method with 100,000 samples for a formula, and down to 500 for a costly model. */
    public static MonteCarlo of() {
        return new MonteCarlo(SampleCount.DEFAULT);
    }

    public MonteCarlo withSamples(long samples) {
        return new MonteCarlo(SampleCount.of(samples, 1));
    }

    @Override
    public String name() {
        return "monte-carlo";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        StreamingSample sample = new StreamingSample(problem, settings, SamplingDesign.random(settings.seed()), name());
        sample.growTo(samples.plain(problem, settings));
        return new SampleAnswers(problem, sample, name()).result();
    }
}
