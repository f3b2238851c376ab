package org.freeboard.reliability;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.internal.sampling.SampleCount;
import org.freeboard.reliability.internal.sampling.SamplingDesign;
import org.freeboard.reliability.internal.sampling.StreamingSample;

/**
 * Latin hypercube sampling (McKay, Beckman and Conover 1979), in up to twenty independent hypercubes whose scatter
 * gives the interval. Otherwise as {@link MonteCarlo}.
 */
public final class LatinHypercube implements Method {
    private final SampleCount samples;

    private LatinHypercube(SampleCount samples) {
        this.samples = samples;
    }

    /** Returns the method with 100,000 samples for a formula, and down to 500 for a costly model. */
    public static LatinHypercube of() {
        return new LatinHypercube(SampleCount.DEFAULT);
    }

    public LatinHypercube withSamples(long samples) {
        return new LatinHypercube(SampleCount.of(samples, 1));
    }

    @Override
    public String name() {
        return "latin-hypercube";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        long rows = samples.plain(problem, settings);
        StreamingSample sample =
                new StreamingSample(problem, settings, SamplingDesign.latin(settings.seed(), rows), name());
        sample.growTo(rows);
        return new SampleAnswers(problem, sample, name()).result();
    }
}
