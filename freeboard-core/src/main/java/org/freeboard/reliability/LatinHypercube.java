package org.freeboard.reliability;

import org.freeboard.model.Problem;
import org.freeboard.model.Settings;

/**
 * Latin hypercube sampling (McKay, Beckman and Conover 1979), in up to twenty independent hypercubes whose scatter
 * gives the interval. Otherwise as {@link MonteCarlo}.
 */
public final class LatinHypercube implements Method {
    private final Samples samples;

    private LatinHypercube(Samples samples) {
        this.samples = samples;
    }

    /** Returns the method with 100,000 samples for a formula, and down to 500 for a costly model. */
    public static LatinHypercube of() {
        return new LatinHypercube(Samples.DEFAULT);
    }

    public LatinHypercube withSamples(long samples) {
        return new LatinHypercube(Samples.of(samples, 1));
    }

    @Override
    public String name() {
        return "latin-hypercube";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        long rows = samples.plain(problem, settings);
        Sample sample = new Sample(problem, settings, Design.latin(settings.seed(), rows), name());
        sample.growTo(rows);
        return new SampleAnswers(problem, sample, name()).result();
    }
}
