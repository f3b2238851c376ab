package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A posterior, with the uncalibrated variables' normals as further coordinates, confined to where a margin is low. */
final class FailureTarget implements Target {
    /** A particle is inside if its margin is below this. An undefined run counts as infinitely safe. */
    double threshold = Double.POSITIVE_INFINITY;

    private final Target density;
    private final boolean free;
    private final int others;
    private final TailSampler.Margins margins;
    private final int core;
    private final long before;
    private long marginRuns;

    FailureTarget(Target density, boolean free, int others, TailSampler.Margins margins, int largestCore) {
        this.density = density;
        this.free = free;
        this.others = others;
        this.margins = margins;
        core = density.dimension() + others <= largestCore ? density.dimension() + others : density.core();
        before = density.runs();
    }

    @Override
    public int dimension() {
        return density.dimension() + others;
    }

    @Override
    public int core() {
        return core;
    }

    @Override
    public long runs() {
        return marginRuns + (free ? 0 : density.runs() - before);
    }

    @Override
    public int runsEach() {
        return 1 + (free ? 0 : density.runsEach());
    }

    /** Returns a draw of the posterior with fresh normals for the other variables. */
    Particle extend(Particle draw, RandomStream random) {
        double[] v = Arrays.copyOf(draw.v, dimension());
        System.arraycopy(random.normals(others), 0, v, draw.v.length, others);
        return new Particle(v, draw.potential, draw.u, 0);
    }

    @Override
    public List<Particle> evaluate(double[][] points) {
        List<Particle> found = density.evaluate(Arrays.stream(points)
                .map(v -> Arrays.copyOf(v, density.dimension()))
                .toArray(double[][]::new));
        return IntStream.range(0, points.length)
                .mapToObj(i -> new Particle(points[i], found.get(i).potential, found.get(i).u, 0))
                .toList();
    }

    @Override
    public List<Particle> confine(List<Particle> particles) {
        List<Particle> possible =
                particles.stream().filter(Particle::isPossible).toList();
        marginRuns += possible.size();
        double[] found = margins.at(
                possible.stream().map(particle -> particle.u).toArray(double[][]::new),
                possible.stream()
                        .map(particle -> Arrays.copyOfRange(particle.v, density.dimension(), dimension()))
                        .toArray(double[][]::new));
        List<Particle> confined = new ArrayList<>();
        int next = 0;
        for (Particle particle : particles) {
            double margin = particle.isPossible() ? found[next++] : Double.NaN;
            Particle measured = particle.withMargin(Double.isNaN(margin) ? Double.POSITIVE_INFINITY : margin);
            confined.add(measured.margin < threshold ? measured : measured.impossible());
        }
        return confined;
    }
}
