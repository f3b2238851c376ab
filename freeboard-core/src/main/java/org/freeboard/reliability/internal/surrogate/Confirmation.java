package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.internal.limitstate.Vectors;

/**
 * True runs at points drawn from a {@link Population} with known probabilities, and the risks that follow by the
 * difference estimator of survey sampling: the surrogate's risk, plus each run's disagreement with the surrogate over
 * its probability of being drawn. That is unbiased whatever the surrogate, so a poor one costs only precision.
 */
final class Confirmation {
    // The shares of the runs, all empirical: where the surrogate is in doubt, by probability and with probability
    // capped; where it is sure of the target's side; and where it is sure of the other.
    private static final double IN_DOUBT = 0.45;
    private static final double IN_DOUBT_CAPPED = 0.25;
    private static final double INSIDE = 0.12;
    private static final double OUTSIDE = 0.15;

    /** The share for where the target's side is expected, but the model seems undefined. */
    private static final double UNDEFINED = 0.1;

    /** The population's own variance counts this many times, since it stops growing when that happens to look small. */
    private static final double POPULATION_CAUTION = 2;

    private final Population population;
    private final double[] inclusion;
    private final int[] chosen;

    /**
     * What the runs say of one target.
     *
     * @param probability that of a run being defined and on the target's side
     * @param error its standard error
     * @param freedom the degrees of freedom of that error
     * @param undefined the probability of a run being undefined, as far as these runs show it
     * @param predicted the surrogate's own probability
     * @param wrong the runs on the other side than the predicted one
     * @param surprise the largest share of the answer that hangs on one run of which the surrogate was sure, wrongly
     */
    record Finding(
            double probability,
            double error,
            double freedom,
            double undefined,
            double predicted,
            int runs,
            int wrong,
            double surprise) {}

    Confirmation(Population population, int count, Draws draws) {
        this.population = population;
        double[] sizes = new double[population.size()];
        for (int k = 0; k < population.targets.size(); k++) {
            addSizes(k, sizes);
        }
        inclusion = inclusion(sizes, count);
        chosen = systematic(count, draws.uniform(0, 0));
    }

    private void addSizes(int k, double[] sizes) {
        double[] weights = population.weights;
        double typical = population.typicalWeight(k);
        double[] chance = population.each(i -> population.chance(k, i));
        double[] spread = population.each(i -> {
            double doubt = population.doubt(k, i);
            double undefined = population.undefined[i];
            return Math.sqrt(doubt * (1 - doubt) * (1 - undefined) + chance[i] * undefined * (1 - undefined));
        });
        addShare(sizes, IN_DOUBT, i -> Math.min(weights[i], Math.sqrt(typical * weights[i])) * spread[i]);
        addShare(sizes, IN_DOUBT_CAPPED, i -> Math.min(typical, weights[i]) * spread[i]);
        addShare(
                sizes,
                INSIDE,
                i -> population.clearances[k][i] < 0 ? weights[i] * Math.floor(1.5 - population.undefined[i]) : 0);
        addShare(sizes, UNDEFINED, i -> population.undefined[i] < 0.5 ? 0 : weights[i] * chance[i]);
        addShare(sizes, OUTSIDE, i -> Math.min(typical, weights[i]) * (1 - chance[i]));
    }

    private void addShare(double[] sizes, double share, IntToDoubleFunction size) {
        double[] own = population.each(size);
        double sum = Arrays.stream(own).sum();
        Arrays.setAll(sizes, i -> sizes[i] + (sum > 0 ? share * own[i] / sum : 0) + 1e-9 / sizes.length);
    }

    /** Returns probabilities in proportion to the sizes, but none above 1, that sum to the count. */
    private static double[] inclusion(double[] sizes, int count) {
        double[] sorted = Arrays.stream(sizes).sorted().toArray();
        double rest = Arrays.stream(sizes).sum();
        int sure = 0;
        while (sure < count - 1 && sorted[sorted.length - 1 - sure] * (count - sure) > rest) {
            rest -= sorted[sorted.length - 1 - sure++];
        }
        double factor = (count - sure) / rest;
        return Arrays.stream(sizes).map(size -> Math.min(1, factor * size)).toArray();
    }

    /** Draws evenly through the points in order of their distance from the nearest threshold. */
    private int[] systematic(int count, double start) {
        double[] nearest = population.each(i -> Arrays.stream(population.clearances)
                .mapToDouble(clearances -> clearances[i])
                .reduce((a, b) -> Math.abs(a) < Math.abs(b) ? a : b)
                .orElse(0));
        List<Integer> order = IntStream.range(0, nearest.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> nearest[i]))
                .toList();
        IntStream.Builder drawn = IntStream.builder();
        double reach = -start;
        for (int i : order) {
            reach += inclusion[i];
            if (reach > 0) {
                drawn.add(i);
                reach--;
            }
        }
        return drawn.build().limit(count).toArray();
    }

    /** Returns the points to run. */
    List<double[]> points() {
        return Arrays.stream(chosen).mapToObj(population.points::get).toList();
    }

    /** Returns what the runs at the {@link #points} say of a target. */
    Finding finding(int k, List<Run> runs) {
        RareSide target = population.targets.get(k);
        int size = population.size();
        double[] chance = population.each(i -> population.chance(k, i));
        // Any expectation keeps the estimate unbiased. A slight chance at a very probable point would only add noise.
        double typical = population.typicalWeight(k);
        double[] expected = population.each(i -> {
            double defined = chance[i] * (1 - population.undefined[i]);
            return defined > 0.5 ? defined : defined * Math.min(1, typical / population.weights[i]);
        });
        double[] terms = population.each(i -> population.weights[i] * expected[i] / size);
        double predicted = Arrays.stream(terms).sum();
        double[] lost = population.each(i -> population.undefined[i] < 0.5 ? 0 : chance[i]);
        double undefined = Vectors.dot(population.weights, lost) / size;
        double[] corrections = new double[chosen.length];
        double[] hits = new double[chosen.length];
        double[] stakes = new double[chosen.length];
        double seen = 0;
        double foreseen = 0;
        double surprise = 0;
        int wrong = 0;
        for (int n = 0; n < chosen.length; n++) {
            int i = chosen[n];
            boolean hit = target.isHit(runs.get(n));
            boolean missing = target.isUndefined(runs.get(n));
            double stake = population.weights[i] / size / inclusion[i];
            stakes[n] = stake * Math.min(1, typical / population.weights[i]);
            hits[n] = hit ? stake : 0;
            corrections[n] = hits[n] - stake * expected[i];
            undefined += stake * ((missing ? 1 : 0) - lost[i]);
            seen += (1 - inclusion[i]) * corrections[n] * corrections[n];
            foreseen += (1 - inclusion[i]) * stake * stake * expected[i] * (1 - expected[i]);
            if (!missing && hit != (population.clearances[k][i] < 0)) {
                wrong++;
                surprise = Math.max(surprise, population.doubt(k, i) < 0.05 ? Math.abs(corrections[n]) : 0);
            }
        }
        double probability = predicted + Arrays.stream(corrections).sum();
        // Runs that all agree do not show the surrogate to be exact, so one more is taken to disagree.
        double oneMore = Arrays.stream(stakes).sorted().toArray()[stakes.length / 3];
        double variance = POPULATION_CAUTION * Math.max(0, Vectors.dot(terms, terms) - predicted * predicted / size)
                + Math.max(seen, (seen + foreseen) / 2)
                + oneMore * oneMore;
        double direct = Arrays.stream(hits).sum();
        if (!(probability > predicted / 3)) {
            // The difference of two numbers that nearly cancel says less than the runs alone.
            probability = direct;
            variance = Vectors.dot(hits, hits);
        }
        return new Finding(
                probability,
                Math.sqrt(variance),
                Math.max(2, chosen.length / 3.0),
                Math.max(0, undefined),
                predicted,
                chosen.length,
                wrong,
                probability > 0 ? surprise / probability : 0);
    }
}
