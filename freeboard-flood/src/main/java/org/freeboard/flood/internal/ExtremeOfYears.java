package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;

/** The highest, or the lowest, of several years' independent values. For the highest, P(X &le; x) is F(x)^years. */
public record ExtremeOfYears(Distribution annual, int years, boolean highest) implements Distribution {
    private static final Distribution NORMAL = Distributions.normal(0, 1);
    private static final double STEP = 1.0 / 32;
    private static final int STEPS = 1024;

    /** Returns the logarithm of the chance that one year is less extreme than x. */
    private double logWithin(double x) {
        double beyond = highest ? annual.survivalProbability(x) : annual.cumulativeProbability(x);
        return beyond < 0.5
                ? Math.log1p(-beyond)
                : Math.log(highest ? annual.cumulativeProbability(x) : annual.survivalProbability(x));
    }

    /** Returns the value that no year goes beyond, with a chance whose logarithm is given. */
    private double value(double logAllWithin) {
        double beyond = -Math.expm1(logAllWithin / years);
        if (beyond < 0.5) {
            return highest ? annual.inverseSurvivalProbability(beyond) : annual.inverseCumulativeProbability(beyond);
        }
        double within = Math.exp(logAllWithin / years);
        return highest ? annual.inverseCumulativeProbability(within) : annual.inverseSurvivalProbability(within);
    }

    @Override
    public List<State> states() {
        List<State> states = new ArrayList<>();
        double before = Double.NEGATIVE_INFINITY;
        for (State state : annual.states()) {
            double below = cumulativeProbability(state.value());
            double probability = below < 0.5
                    ? below - cumulativeProbability(before)
                    : survivalProbability(before) - survivalProbability(state.value());
            if (probability > 0) {
                states.add(new State(state.value(), probability));
            }
            before = state.value();
        }
        return List.copyOf(states);
    }

    @Override
    public double cumulativeProbability(double x) {
        return highest ? Math.exp(years * logWithin(x)) : -Math.expm1(years * logWithin(x));
    }

    @Override
    public double survivalProbability(double x) {
        return highest ? -Math.expm1(years * logWithin(x)) : Math.exp(years * logWithin(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return value(highest ? Math.log(p) : Math.log1p(-p));
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return value(highest ? Math.log1p(-p) : Math.log(p));
    }

    @Override
    public double density(double x) {
        return years == 1 ? annual.density(x) : years * Math.exp((years - 1) * logWithin(x)) * annual.density(x);
    }

    @Override
    public double mean() {
        return Double.isInfinite(annual.mean()) && highest ? annual.mean() : expectation(x -> x);
    }

    @Override
    public double standardDeviation() {
        if (Double.isInfinite(annual.standardDeviation()) && highest) {
            return Double.POSITIVE_INFINITY;
        }
        double mean = mean();
        return Math.sqrt(expectation(x -> (x - mean) * (x - mean)));
    }

    /** The trapezoidal rule in standard normal space, far enough out for a heavy tail. */
    private double expectation(DoubleUnaryOperator function) {
        if (!annual.states().isEmpty()) {
            return states().stream()
                    .mapToDouble(state -> state.probability() * function.applyAsDouble(state.value()))
                    .sum();
        }
        double sum = 0;
        for (int i = -STEPS; i <= STEPS; i++) {
            double term = function.applyAsDouble(fromStandardNormal(i * STEP)) * NORMAL.density(i * STEP);
            sum += Double.isFinite(term) ? term : 0;
        }
        return sum * STEP;
    }

    @Override
    public double fromStandardNormal(double u) {
        if (Double.isNaN(u)) {
            return u;
        }
        double outward = Math.max(-37, Math.min(37, highest ? u : -u));
        double tail = NORMAL.survivalProbability(Math.abs(outward));
        double logWithin = (outward > 0 ? Math.log1p(-tail) : Math.log(tail)) / years;
        double oneYear = logWithin > -0.7
                ? NORMAL.inverseSurvivalProbability(-Math.expm1(logWithin))
                : NORMAL.inverseCumulativeProbability(Math.exp(logWithin));
        return annual.fromStandardNormal(highest ? oneYear : -oneYear);
    }

    @Override
    public double toStandardNormal(double x) {
        // A state stands at the median of the normals that map to it.
        double before = annual.states().isEmpty() ? x : Math.nextDown(x);
        double below = (cumulativeProbability(before) + cumulativeProbability(x)) / 2;
        return below < 0.5
                ? NORMAL.inverseCumulativeProbability(below)
                : NORMAL.inverseSurvivalProbability((survivalProbability(before) + survivalProbability(x)) / 2);
    }
}
