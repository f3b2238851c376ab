package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** A direction in standard space along which a switch is thrown, or a discrete variable changes its state. */
public final class SwitchAxis {
    public final double[] direction;

    /** The rising bounds of the cells, from minus infinity to infinity. */
    public final double[] bounds;

    private SwitchAxis(double[] direction, double[] bounds) {
        this.direction = direction;
        this.bounds = bounds;
    }

    /** Returns an axis for each direction among the slabs, cut at all their bounds. */
    public static List<SwitchAxis> of(List<Slab> slabs) {
        List<SwitchAxis> axes = new ArrayList<>();
        for (Slab first : slabs) {
            if (axes.stream().allMatch(axis -> first.along(axis.direction).isEmpty())) {
                DoubleStream cuts = slabs.stream()
                        .flatMap(slab -> slab.along(first.direction).stream())
                        .flatMapToDouble(slab -> DoubleStream.of(slab.low, slab.high));
                axes.add(new SwitchAxis(
                        first.direction,
                        DoubleStream.concat(cuts, DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                                .map(cut -> cut + 0.0)
                                .distinct()
                                .sorted()
                                .toArray()));
            }
        }
        return axes;
    }

    public int cells() {
        return bounds.length - 1;
    }

    public double probability(int cell) {
        return Slab.mass(bounds[cell], bounds[cell + 1]);
    }

    /** Returns the cell that a point lies in. */
    public int cell(double[] u) {
        return cell(Vectors.dot(direction, u));
    }

    /** Returns the cell at that distance along the axis. */
    public int cell(double along) {
        int cell = 0;
        while (cell < cells() - 1 && along >= bounds[cell + 1]) {
            cell++;
        }
        return cell;
    }
}
