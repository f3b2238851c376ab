package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * Runs divided between the two planes whose least (side 1) or greatest (side -1) fits their output best: Magnani and
 * Boyd's alternating least squares (2009), from several starts.
 */
record PlanePair(List<Run> first, List<Run> second, int side, double misfit) {
    private static final int STARTS = 8;
    private static final int MOST_ROUNDS = 12;

    /** Keeps a plane through few runs from tilting wildly. */
    private static final double RIDGE = 0.05;

    /** Returns the best pair on one of these sides in which each plane has at least so many runs. */
    static Optional<PlanePair> of(List<Run> runs, ToDoubleFunction<Run> output, List<Integer> sides, int least) {
        double[] raw = runs.stream().mapToDouble(output).toArray();
        double[] sorted = Arrays.stream(raw).sorted().toArray();
        double spread = sorted[raw.length * 9 / 10] - sorted[raw.length / 10];
        Warp mild = Warp.of(sorted[raw.length / 2], Math.max(Double.MIN_NORMAL, spread), raw);
        double[] values = Arrays.stream(raw).map(mild::apply).toArray();
        double[][] rows = runs.stream()
                .map(run -> DoubleStream.concat(DoubleStream.of(10), Arrays.stream(run.scores()))
                        .toArray())
                .toArray(double[][]::new);
        List<PlanePair> pairs = new ArrayList<>();
        for (int start = 0; start < STARTS; start++) {
            // The first starts set apart the lowest or the highest values, and the others cut through at random.
            double cut = sorted[raw.length * (start == 0 ? 1 : 5) / 6];
            double[] normal = Draws.of(start, "planes").normals(runs.size(), rows[0].length);
            normal[0] = 0;
            IntPredicate inFirst = start < 2 ? i -> raw[i] < cut : i -> Vectors.dot(normal, rows[i]) < 0;
            sides.forEach(side -> pairs.add(alternate(runs, rows, values, side, inFirst)));
        }
        return pairs.stream()
                .filter(pair -> Math.min(pair.first.size(), pair.second.size()) >= least)
                .min(Comparator.comparingDouble(PlanePair::misfit));
    }

    private static PlanePair alternate(List<Run> runs, double[][] rows, double[] values, int side, IntPredicate start) {
        BitSet first = new BitSet();
        IntStream.range(0, rows.length).filter(start).forEach(first::set);
        double misfit = 0;
        boolean changed = true;
        for (int round = 0; round < MOST_ROUNDS && changed; round++) {
            double[] one = plane(rows, values, first::get);
            double[] other = plane(rows, values, i -> !first.get(i));
            misfit = 0;
            changed = false;
            for (int i = 0; i < rows.length; i++) {
                double a = Vectors.dot(one, rows[i]);
                double b = Vectors.dot(other, rows[i]);
                boolean nearer = side * a < side * b;
                changed |= nearer != first.get(i);
                first.set(i, nearer);
                misfit += Math.abs(values[i] - (nearer ? a : b));
            }
        }
        return new PlanePair(
                first.stream().mapToObj(runs::get).toList(),
                IntStream.range(0, rows.length)
                        .filter(i -> !first.get(i))
                        .mapToObj(runs::get)
                        .toList(),
                side,
                misfit);
    }

    private static double[] plane(double[][] rows, double[] values, IntPredicate member) {
        int size = rows[0].length;
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        for (int i = 0; i < rows.length; i++) {
            if (member.test(i)) {
                Cholesky.add(right, values[i], rows[i], 0, size);
                for (int j = 0; j < size; j++) {
                    Cholesky.add(normal[j], rows[i][j], rows[i], j, size);
                }
            }
        }
        for (int j = 0; j < size; j++) {
            normal[j][j] += RIDGE;
        }
        return Cholesky.of(normal, RIDGE / 2).solve(right);
    }
}
