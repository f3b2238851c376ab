package org.freeboard.flood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.internal.estimate.Parameters;
import org.freeboard.model.internal.Draws;
import org.jspecify.annotations.Nullable;

/**
 * Fits to simulated records of one length, which turn an estimate into the parameters that could have given it.
 *
 * <p>For each simulated record, it finds the true parameters under which that record's random numbers would have
 * given the estimate. With no shape this is the classical pivot, and percentiles of the results are exact confidence
 * limits. With a shape it is an inverted parametric bootstrap, whose coverage is measured in docs/validation-floods.md.
 * The fits depend on the record's length alone, so sites of one length share them.
 */
final class SimulatedRecords {
    private static final int PIVOT_TESTS = 999;
    private static final int BOOTSTRAP_TESTS = 199;
    private static final int LONGEST_KEPT = 500;
    private static final double LEAST_TAIL = 1e-10;

    private final Family family;
    private final Draws draws;
    private final int size;
    private final int count;
    private final double[] @Nullable [] bases;
    private final @Nullable Parameters[] @Nullable [] fits;
    private final Map<Integer, double[]> distances = new HashMap<>();

    SimulatedRecords(Family family, int size, long seed) {
        this.family = family;
        this.size = size;
        this.draws = Draws.of(seed, "flood records").split(size);
        // With one less than a multiple of 40, the 2.5 % and 97.5 % points are order statistics. A shape costs
        // several fits a record, so long records, which are slow to fit, get fewer.
        this.count = !family.hasShape() || size <= 20 ? 3999 : size <= 50 ? 1999 : 999;
        this.bases = new double[count][];
        this.fits = new Parameters[2 * family.lastNode() + 1][];
    }

    /** Returns one set of true parameters for each simulated record. */
    List<Parameters> invert(Parameters estimate) {
        List<Parameters> truths = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            Parameters truth = family.hasShape()
                    ? invertShape(estimate, index)
                    : truth(estimate, fit(index, 0).location(), fit(index, 0).scale(), 0);
            if (truth.scale() > 0 && Double.isFinite(truth.location() + truth.scale())) {
                truths.add(truth);
            }
        }
        return truths;
    }

    private static Parameters truth(Parameters estimate, double location, double scale, double shape) {
        double trueScale = estimate.scale() / scale;
        return new Parameters(estimate.location() - trueScale * location, trueScale, shape, true);
    }

    /** The estimated shape rises with the true one, so a walk along the grid brackets the one that matches. */
    private Parameters invertShape(Parameters estimate, int index) {
        double step = family.shapeStep();
        int node = family.nearestNode(estimate.shape());
        Parameters here = fit(index, node);
        int direction = here.shape() < estimate.shape() ? 1 : -1;
        while (node * direction < family.lastNode()) {
            Parameters next = fit(index, node + direction);
            if (Double.isNaN(next.shape())) {
                break;
            }
            if ((next.shape() - estimate.shape()) * direction > 0) {
                double part = (estimate.shape() - here.shape()) / (next.shape() - here.shape());
                return truth(
                        estimate,
                        here.location() + part * (next.location() - here.location()),
                        here.scale() + part * (next.scale() - here.scale()),
                        (node + part * direction) * step);
            }
            node += direction;
            here = next;
        }
        return truth(estimate, here.location(), here.scale(), node * step);
    }

    /** Returns the chance that a record truly from the fitted distribution lies at least this far from its own fit. */
    double significance(double distance, double shape) {
        double[] simulated = distances.computeIfAbsent(family.nearestNode(shape), this::simulateDistances);
        long further = Arrays.stream(simulated).filter(d -> d >= distance).count();
        return (further + 1.0) / (simulated.length + 1);
    }

    private double[] simulateDistances(int node) {
        double[] simulated = new double[family.hasShape() ? BOOTSTRAP_TESTS : PIVOT_TESTS];
        for (int index = 0; index < simulated.length; index++) {
            Parameters fit = fit(index, node);
            simulated[index] = fit.found() ? distance(family, family.atNode(base(index), node), fit) : Double.NaN;
        }
        return Arrays.stream(simulated).filter(d -> !Double.isNaN(d)).toArray();
    }

    /** Returns the Anderson-Darling statistic of sorted values. One beyond a bound counts as very unlikely. */
    static double distance(Family family, double[] sorted, Parameters fit) {
        Distribution standard = family.standard(fit.shape());
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double below = standard.cumulativeProbability((sorted[i] - fit.location()) / fit.scale());
            sum += (2 * i + 1) * Math.log(Math.max(LEAST_TAIL, below))
                    + (2 * (n - i) - 1) * Math.log(Math.max(LEAST_TAIL, 1 - below));
        }
        return -n - sum / n;
    }

    private Parameters fit(int index, int node) {
        @Nullable Parameters[] column = fits[node + family.lastNode()];
        if (column == null) {
            column = new Parameters[count];
            fits[node + family.lastNode()] = column;
        }
        Parameters fit = column[index];
        if (fit == null) {
            fit = family.estimate(family.atNode(base(index), node), node);
            column[index] = fit;
        }
        return fit;
    }

    private double[] base(int index) {
        double[] base = bases[index];
        if (base == null) {
            base = family.baseRecord(draws, index, size);
            if (family.hasShape() && size <= LONGEST_KEPT) {
                bases[index] = base;
            }
        }
        return base;
    }
}
