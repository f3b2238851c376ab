package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.Vectors;
import org.freeboard.reliability.internal.rare.Mixture;
import org.freeboard.reliability.internal.rare.SamplingDensity;

/** An importance sample on the surrogate alone, from which true runs are chosen. */
final class Population {
    /** A prediction this many sds from the threshold is taken as certain. True runs still test such points. */
    private static final double CERTAIN = 2.75;

    /** Where runs are placed, the sds count this many times, because Kriging is often too sure of itself. */
    private static final double CAUTION = 1.5;

    final List<RareSide> targets;
    final List<double[]> points = new ArrayList<>();

    /** The standard normal density over the sampling density. */
    double[] weights = {};

    /** The predicted probability that a run is undefined. */
    double[] undefined = {};

    /** {@code [target][point]}; see {@link Emulator#clearances}. */
    final double[][] clearances;

    private final Emulator emulator;
    private final Site site;
    private final Mixture mixture;
    private final Draws draws;

    Population(Emulator emulator, Site site, List<RareSide> targets, Mixture mixture, Draws draws) {
        this.emulator = emulator;
        this.site = site;
        this.targets = targets;
        this.mixture = mixture;
        this.draws = draws;
        clearances = new double[targets.size()][0];
    }

    Population grow(int count) {
        List<double[]> more = IntStream.range(size(), size() + count)
                .mapToObj(row -> SamplingDensity.draw(mixture, draws, row, site.size()))
                .toList();
        points.addAll(more);
        weights = joined(
                weights,
                more.stream()
                        .mapToDouble(u -> SamplingDensity.weight(mixture, u))
                        .toArray());
        undefined = joined(undefined, emulator.undefined(site, more));
        double[][] found = emulator.clearances(site, targets, more);
        Arrays.setAll(clearances, k -> joined(clearances[k], found[k]));
        return this;
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    int size() {
        return points.size();
    }

    /** Returns each point's value of a function of its index. */
    double[] each(IntToDoubleFunction function) {
        return IntStream.range(0, size()).mapToDouble(function).toArray();
    }

    private boolean isInside(int target, int point) {
        return clearances[target][point] < 0 && undefined[point] < 0.5;
    }

    /** Returns the probability that a point is on the target's side, if the model is defined there. */
    double chance(int target, int point) {
        double clearance = clearances[target][point];
        return clearance > CERTAIN ? 0 : clearance < -CERTAIN ? 1 : StandardNormal.tail(clearance);
    }

    /** Returns a cautious probability that a point is on the other side than the predicted one. */
    double doubt(int target, int point) {
        double clearance = Math.abs(clearances[target][point]) / CAUTION;
        return clearance > CERTAIN ? 0 : StandardNormal.tail(clearance);
    }

    /** Returns the probability of the target's side if every prediction is moved towards it by so many sds. */
    double probability(int target, double sds) {
        return Arrays.stream(each(i -> clearances[target][i] < sds ? weights[i] * (1 - undefined[i]) : 0))
                        .sum()
                / size();
    }

    /** Returns the standard error of {@link #probability} that comes of the population's size, over that value. */
    double relativeError(int target) {
        double[] terms = each(i -> isInside(target, i) ? weights[i] : 0);
        double sum = Arrays.stream(terms).sum();
        return sum > 0 ? Math.sqrt(Math.max(0, Vectors.dot(terms, terms) / (sum * sum) - 1.0 / size())) : 0;
    }

    /** Returns the weight of a typical point on the target's side, or of any point if there is none. */
    double typicalWeight(int target) {
        int[] nearest =
                IntStream.range(0, size()).filter(i -> isInside(target, i)).toArray();
        if (nearest.length == 0) {
            return Arrays.stream(weights).sorted().toArray()[size() / 2];
        }
        double[] theirs = Arrays.stream(nearest).mapToDouble(i -> weights[i]).toArray();
        return Math.max(
                Double.MIN_NORMAL,
                Vectors.dot(theirs, theirs)
                        / Math.max(Double.MIN_NORMAL, Arrays.stream(theirs).sum()));
    }

    /** Returns a mixture fitted to the points that are, or may be, on the target's side. */
    Mixture refitted(int target) {
        double most = 3 * typicalWeight(target);
        double[] mass = each(i -> Math.min(most, weights[i])
                * (clearances[target][i] < 0 ? 1 : doubt(target, i))
                * (1 - undefined[i])
                / most);
        int[] members = IntStream.range(0, size()).filter(i -> mass[i] > 1e-9).toArray();
        return members.length < 2
                ? mixture
                : SamplingDensity.fit(
                        Arrays.stream(members).mapToObj(points::get).toList(),
                        Arrays.stream(members).mapToDouble(i -> mass[i]).toArray(),
                        1);
    }

    /** Draws points to learn from, each in proportion to the probability that it may put on the wrong side. */
    List<double[]> mostInstructive(int target, int count) {
        double most = Math.log(30 * typicalWeight(target));
        // The largest of the logarithms plus Gumbel variates are a weighted sample without replacement.
        double[] keys = each(i -> {
            double clearance = Math.abs(clearances[target][i]) / CAUTION;
            return Math.min(most, Math.log(weights[i]))
                    - clearance * (clearance + 1) / 2
                    + Math.log1p(-0.95 * undefined[i])
                    - Math.log(-Math.log(draws.uniform(site.size() + 1, i)));
        });
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -keys[i]))
                .limit(count)
                .map(points::get)
                .toList();
    }
}
