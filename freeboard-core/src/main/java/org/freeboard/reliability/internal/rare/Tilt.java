package org.freeboard.reliability.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.branch.Slab;
import org.freeboard.reliability.internal.branch.SwitchAxis;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A one-to-one map of standard space that gives the cells of some axes chosen probabilities, and leaves the shape within
 * each cell alone. It makes rare states common, where a shifted normal would waste most of its runs. Axes that are not
 * at right angles are taken in turn, each given those before it, as in the Geweke-Hajivassiliou-Keane simulator.
 */
final class Tilt {
    /** An axis with less than this much of its length outside those before it is left to follow them. Empirical. */
    private static final double LEAST_OWN = 0.3;

    /** Keeps a cell's probability from underflowing, and a fraction from reaching 0 or 1. */
    private static final double FARTHEST_BOUND = 30;

    private static final double LEAST_FRACTION = 1e-15;

    /** The axes that are tilted. */
    final List<SwitchAxis> axes;

    /** For each axis, the unit vector of its part at right angles to those before, and that part's length. */
    private final List<double[]> basis;

    private final List<Double> lengths;
    private final double[][] chances;

    private Tilt(List<SwitchAxis> axes, List<double[]> basis, List<Double> lengths, double[][] chances) {
        this.axes = axes;
        this.basis = basis;
        this.lengths = lengths;
        this.chances = chances;
    }

    /** Returns a tilt that has yet to be given its chances. */
    static Tilt along(List<SwitchAxis> candidates) {
        List<SwitchAxis> axes = new ArrayList<>();
        List<double[]> basis = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        for (SwitchAxis axis : candidates) {
            double[] own = axis.direction;
            for (double[] known : basis) {
                own = Vectors.plus(own, -Vectors.dot(own, known), known);
            }
            if (Vectors.norm(own) > LEAST_OWN) {
                axes.add(axis);
                basis.add(Vectors.unit(own));
                lengths.add(Vectors.norm(own));
            }
        }
        return new Tilt(axes, basis, lengths, new double[0][]);
    }

    /** Returns the tilt in which each axis's cells have chances in the ratio of these positive numbers. */
    Tilt with(ToDoubleBiFunction<SwitchAxis, Integer> chance) {
        double[][] all = new double[axes.size()][];
        for (int k = 0; k < all.length; k++) {
            SwitchAxis axis = axes.get(k);
            double[] own = IntStream.range(0, axis.cells())
                    .mapToDouble(cell -> chance.applyAsDouble(axis, cell))
                    .toArray();
            all[k] = Vectors.times(1 / Arrays.stream(own).sum(), own);
        }
        return new Tilt(axes, basis, lengths, all);
    }

    /** Returns the tilted point. */
    double[] apply(double[] plain) {
        double[] point = plain.clone();
        for (int k = 0; k < chances.length; k++) {
            double before = Vectors.dot(basis.get(k), point);
            double rest = StandardNormal.below(before);
            int cell = 0;
            while (cell < chances[k].length - 1 && rest > chances[k][cell]) {
                rest -= chances[k][cell++];
            }
            double offset = Vectors.dot(axes.get(k).direction, point) - lengths.get(k) * before;
            double low = bound(k, cell, offset);
            double high = bound(k, cell + 1, offset);
            double fraction = inside(rest / chances[k][cell]);
            double mass = Slab.mass(low, high);
            double below = StandardNormal.below(low) + fraction * mass;
            double after = below < 0.5
                    ? StandardNormal.quantile(below)
                    : StandardNormal.beta(StandardNormal.tail(high) + (1 - fraction) * mass);
            move(point, k, after - before);
        }
        return point;
    }

    /** Returns the plain point that {@link #apply} maps to this one. */
    double[] undo(double[] point) {
        double[] plain = point.clone();
        walk(point, plain);
        return plain;
    }

    /** Returns the tilted density at a point over the standard normal's. */
    double ratio(double[] point) {
        return walk(point, null);
    }

    /** Returns the ratio, and turns a copy of the point, if one is given, into the plain point. */
    private double walk(double[] point, double @Nullable [] plain) {
        double ratio = 1;
        for (int k = 0; k < chances.length; k++) {
            double own = Vectors.dot(basis.get(k), point);
            double along = Vectors.dot(axes.get(k).direction, point);
            int cell = axes.get(k).cell(along);
            double offset = along - lengths.get(k) * own;
            double low = bound(k, cell, offset);
            double mass = Slab.mass(low, bound(k, cell + 1, offset));
            ratio *= chances[k][cell] / Math.max(Double.MIN_NORMAL, mass);
            if (plain != null) {
                double below = mass > 0 ? chances[k][cell] * Slab.mass(low, own) / mass : 0;
                for (int earlier = 0; earlier < cell; earlier++) {
                    below += chances[k][earlier];
                }
                move(plain, k, StandardNormal.quantile(inside(below)) - own);
            }
        }
        return ratio;
    }

    private double bound(int axis, int index, double offset) {
        double bound = (axes.get(axis).bounds[index] - offset) / lengths.get(axis);
        return Double.isInfinite(bound) ? bound : Math.max(-FARTHEST_BOUND, Math.min(FARTHEST_BOUND, bound));
    }

    private void move(double[] point, int axis, double change) {
        double[] direction = basis.get(axis);
        for (int j = 0; j < point.length; j++) {
            point[j] += change * direction[j];
        }
    }

    private static double inside(double fraction) {
        return Math.max(LEAST_FRACTION, Math.min(1 - LEAST_FRACTION, fraction));
    }

    /** Returns the density of points from a mixture once they are tilted. An empty one stands for the standard normal. */
    Proposal of(Mixture plain) {
        return new Proposal() {
            @Override
            public double[] from(double uniform, double[] normals) {
                return apply(plain.isEmpty() ? normals : plain.from(uniform, normals));
            }

            @Override
            public double over(double[] point, double standard) {
                if (plain.isEmpty()) {
                    return ratio(point);
                }
                double[] undone = point.clone();
                double ratio = walk(point, undone);
                return ratio / plain.weight(undone);
            }
        };
    }
}
