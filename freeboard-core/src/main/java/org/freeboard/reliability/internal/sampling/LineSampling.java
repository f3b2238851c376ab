package org.freeboard.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.internal.StandardNormal;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * The probability of failure along parallel lines through standard space. Each line is scanned on a grid, and each
 * change between safe, failed and undefined is located by bisection.
 *
 * <p>A stretch shorter than the grid's spacing is seen only by some of the lines, whose grids are offset at random. It
 * counts for more where it is seen, so that the average is right.
 */
final class LineSampling {
    private static final double SPACING = 0.25;
    private static final int BISECTIONS = 12;
    private static final int SAFE = 0;
    private static final int FAILED = 1;
    private static final int UNDEFINED = 2;

    private final LimitState state;
    private final double[] direction;
    private final double reach;
    private final int grid;

    LineSampling(LimitState state, double[] direction, double reach) {
        this.state = state;
        this.direction = direction;
        this.reach = reach;
        this.grid = (int) Math.ceil(2 * reach / SPACING);
    }

    /** Returns the runs for a line that crosses the limit state twice. */
    int runsPerLine() {
        return grid + 2 * BISECTIONS;
    }

    /** Returns each line's probability of failing, then of being undefined. Offsets are from 0 to 1. */
    double[][] integrate(double[][] feet, double[] offsets) {
        double[] margins = state.margins(
                feet.length * grid,
                i -> Vectors.plus(feet[i / grid], position(i % grid, offsets[i / grid]), direction));
        List<Bracket> crossings = new ArrayList<>();
        for (int i = 0; i < margins.length; i++) {
            if (i % grid > 0 && kind(margins[i]) != kind(margins[i - 1])) {
                crossings.add(new Bracket(i / grid, position(i % grid, offsets[i / grid]), margins[i - 1], margins[i]));
            }
        }
        for (int round = 0; round < BISECTIONS; round++) {
            double[] middles = state.margins(
                    crossings.size(),
                    k -> Vectors.plus(
                            feet[crossings.get(k).line], crossings.get(k).middle(), direction));
            for (int k = 0; k < middles.length; k++) {
                crossings.get(k).halve(middles[k]);
            }
        }
        double[][] totals = new double[feet.length][];
        int next = 0;
        for (int line = 0; line < feet.length; line++) {
            double[] mass = new double[3];
            double from = Double.NEGATIVE_INFINITY;
            int kind = kind(margins[line * grid]);
            for (; next < crossings.size() && crossings.get(next).line == line; next++) {
                Bracket crossing = crossings.get(next);
                double stretch = between(from, crossing.place());
                double unseen = stretch * Math.max(0, SPACING / Math.max(1e-9, crossing.place() - from) - 1);
                mass[kind] += stretch + unseen;
                mass[crossing.after] -= unseen;
                from = crossing.place();
                kind = crossing.after;
            }
            mass[kind] += between(from, Double.POSITIVE_INFINITY);
            totals[line] = new double[] {mass[FAILED], mass[UNDEFINED]};
        }
        return totals;
    }

    private double position(int index, double offset) {
        return (index + offset) * SPACING - reach;
    }

    private static double between(double from, double to) {
        return from > 0
                ? StandardNormal.tail(from) - StandardNormal.tail(to)
                : StandardNormal.tail(-to) - StandardNormal.tail(-from);
    }

    private static int kind(double margin) {
        return Double.isNaN(margin) ? UNDEFINED : margin < 0 ? FAILED : SAFE;
    }

    /** A bracket around a change of kind. */
    private static final class Bracket {
        final int line;
        final int after;
        private double low;
        private double high;
        private double lowMargin;
        private double highMargin;

        Bracket(int line, double high, double lowMargin, double highMargin) {
            this.line = line;
            this.after = kind(highMargin);
            this.low = high - SPACING;
            this.high = high;
            this.lowMargin = lowMargin;
            this.highMargin = highMargin;
        }

        double middle() {
            return (low + high) / 2;
        }

        /** Where three kinds meet in one bracket, the edge of the failed stretch is the one that is followed. */
        void halve(double margin) {
            boolean isLow = after == FAILED ? kind(margin) != FAILED : kind(margin) == kind(lowMargin);
            if (isLow) {
                low = middle();
                lowMargin = margin;
            } else {
                high = middle();
                highMargin = margin;
            }
        }

        double place() {
            double fraction = lowMargin / (lowMargin - highMargin);
            return Double.isNaN(fraction) ? middle() : low + fraction * (high - low);
        }
    }
}
