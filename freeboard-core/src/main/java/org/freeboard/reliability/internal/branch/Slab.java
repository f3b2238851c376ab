package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** The points of standard space whose distance along a unit vector lies between two bounds, which may be infinite. */
public final class Slab {
    /** Directions with a cosine above this are taken as one. */
    private static final double PARALLEL = 1 - 1e-6;

    // Hildreth's iteration ends when it moves less than this, or after so many sweeps.
    private static final double SETTLED = 1e-7;
    private static final int MOST_SWEEPS = 500;

    public final double[] direction;
    public final double low;
    public final double high;

    public Slab(double[] direction, double low, double high) {
        this.direction = direction;
        this.low = low;
        this.high = high;
    }

    /** Returns the half-space beyond a plane. */
    public static Slab beyond(double[] direction, double distance) {
        return new Slab(direction, distance, Double.POSITIVE_INFINITY);
    }

    /** Returns the other side of a half-space. */
    Slab opposite() {
        return beyond(Vectors.times(-1, direction), -low);
    }

    public double probability() {
        return mass(low, high);
    }

    /** Returns the standard normal's probability between two values, with no loss of digits in either tail. */
    public static double mass(double low, double high) {
        return low >= high
                ? 0
                : low > 0
                        ? StandardNormal.tail(low) - StandardNormal.tail(high)
                        : StandardNormal.below(high) - StandardNormal.below(low);
    }

    /** Returns how far inside a point lies; negative outside. */
    double depth(double[] u) {
        double along = Vectors.dot(direction, u);
        return Math.min(along - low, high - along);
    }

    /** Returns the same slab measured along that direction, or nothing if it is not parallel. */
    Optional<Slab> along(double[] other) {
        double cosine = Vectors.dot(direction, other);
        return Math.abs(cosine) < PARALLEL
                ? Optional.empty()
                : Optional.of(cosine > 0 ? this : new Slab(other, -high, -low));
    }

    /** Returns the same intersection with parallel slabs made one, the least likely first. */
    static List<Slab> merged(List<Slab> slabs) {
        List<Slab> merged = new ArrayList<>();
        for (Slab slab : slabs) {
            boolean alone = true;
            for (int k = 0; k < merged.size() && alone; k++) {
                Slab known = merged.get(k);
                Slab same = slab.along(known.direction).orElse(null);
                if (same != null) {
                    merged.set(
                            k,
                            new Slab(known.direction, Math.max(known.low, same.low), Math.min(known.high, same.high)));
                    alone = false;
                }
            }
            if (alone) {
                merged.add(slab);
            }
        }
        double[] rarity =
                merged.stream().mapToDouble(slab -> 1 / slab.probability()).toArray();
        return Arrays.stream(Vectors.byMagnitude(rarity)).mapToObj(merged::get).toList();
    }

    /**
     * Returns the probability of an intersection by Mendell and Elston's (1974) approximation, which takes the rest to
     * be normal again after conditioning on each slab. It is exact for slabs that are parallel or at right angles.
     */
    static double probability(List<Slab> all) {
        List<Slab> slabs = merged(all);
        int count = slabs.size();
        double[] means = new double[count];
        double[][] covariance = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int b = a; b < count; b++) {
                covariance[a][b] = Vectors.dot(slabs.get(a).direction, slabs.get(b).direction);
            }
        }
        double probability = 1;
        for (int a = 0; a < count; a++) {
            double variance = Math.max(1e-12, covariance[a][a]);
            double sd = Math.sqrt(variance);
            double low = Math.max(-StandardNormal.REACH, (slabs.get(a).low - means[a]) / sd);
            double high = Math.min(StandardNormal.REACH, (slabs.get(a).high - means[a]) / sd);
            double mass = mass(low, high);
            probability *= mass;
            if (!(probability > 1e-290)) {
                return 0;
            }
            double mean = (StandardNormal.density(low) - StandardNormal.density(high)) / mass;
            double lost =
                    mean * mean - (low * StandardNormal.density(low) - high * StandardNormal.density(high)) / mass;
            for (int b = a + 1; b < count; b++) {
                means[b] += covariance[a][b] / sd * mean;
                for (int c = b; c < count && covariance[a][b] != 0; c++) {
                    covariance[b][c] -= covariance[a][b] * covariance[a][c] / variance * lost;
                }
            }
        }
        return probability;
    }

    /** Returns an intersection's nearest point to the origin, by Hildreth's ascent; it is far off if there is none. */
    static double[] nearest(List<Slab> slabs, int size) {
        double[] point = new double[size];
        double[] dual = new double[slabs.size()];
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            moved = 0;
            for (int k = 0; k < dual.length; k++) {
                Slab slab = slabs.get(k);
                double free = Vectors.dot(slab.direction, point) - dual[k];
                double change = Math.max(slab.low, Math.min(slab.high, free)) - free - dual[k];
                if (change != 0) {
                    point = Vectors.plus(point, change, slab.direction);
                    dual[k] += change;
                    moved = Math.max(moved, Math.abs(change));
                }
            }
        }
        return point;
    }
}
