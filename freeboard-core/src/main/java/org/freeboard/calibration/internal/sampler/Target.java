package org.freeboard.calibration.internal.sampler;

import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.Likelihood;

/**
 * A density to sample: the standard normal's times exp(potential), whose integral is the evidence. The first
 * coordinates, the core, may have any shape. The others are taken to be nearly standard normal about some mean, which
 * affects only the speed.
 */
public interface Target {
    int dimension();

    /** Returns the number of coordinates in the core. */
    int core();

    List<Particle> evaluate(double[][] points);

    /** Returns the model runs so far. */
    long runs();

    /** Returns the model runs that one point takes. */
    default int runsEach() {
        return 1;
    }

    /**
     * Returns the particles with those outside the target's region made impossible. This is asked apart from {@link
     * #evaluate} so that no run is spent on a move that is rejected anyway.
     */
    default List<Particle> confine(List<Particle> particles) {
        return particles;
    }

    /** Returns the posterior in the priors' standard normal space, all of it core. */
    static Target of(Likelihood likelihood) {
        return new Target() {
            @Override
            public int dimension() {
                return likelihood.dimension();
            }

            @Override
            public int core() {
                return dimension();
            }

            @Override
            public List<Particle> evaluate(double[][] points) {
                double[] logs = likelihood.logs(points);
                return IntStream.range(0, points.length)
                        .mapToObj(i -> new Particle(points[i], logs[i], points[i], 0))
                        .toList();
            }

            @Override
            public long runs() {
                return likelihood.evaluations();
            }
        };
    }
}
