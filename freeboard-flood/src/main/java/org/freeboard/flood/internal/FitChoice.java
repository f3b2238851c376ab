package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;

/** A distribution and its estimator. */
public record FitChoice(FloodDistribution distribution, FitMethod estimator) {
    public static final FitChoice BULLETIN_17C = new FitChoice(FloodDistribution.LOG_PEARSON3, FitMethod.EMA);

    /** The order in which fits lead a summary when the user names none: those with a shape, by L-moments, first. */
    private static final List<FloodDistribution> DISTRIBUTIONS = List.of(
            FloodDistribution.GEV,
            FloodDistribution.LOG_PEARSON3,
            FloodDistribution.GUMBEL,
            FloodDistribution.LOGNORMAL);

    private static final List<Estimator> ESTIMATORS = List.of(Estimator.PWM, Estimator.ML, Estimator.MOM);

    /** Returns every allowed pair, in the order given. An empty list stands for all. */
    public static List<FitChoice> pairs(List<FloodDistribution> distributions, List<Estimator> estimators) {
        List<FitChoice> pairs = new ArrayList<>();
        for (FloodDistribution distribution : distributions.isEmpty() ? DISTRIBUTIONS : distributions) {
            for (Estimator estimator : estimators.isEmpty() ? ESTIMATORS : estimators) {
                if (distribution.allows(estimator)) {
                    pairs.add(new FitChoice(distribution, FitMethod.of(estimator)));
                }
            }
        }
        return pairs.stream().distinct().toList();
    }

    /** Returns the estimator as a sentence names it. */
    public static String words(Estimator estimator) {
        return switch (estimator) {
            case MOM -> "moments";
            case PWM -> "L-moments";
            case ML -> "max. likelihood";
        };
    }

    /** Returns "GEV by L-moments". */
    public String words() {
        if (isBulletin()) {
            return "Bulletin 17C";
        }
        return family() + " by " + words(estimator.estimator());
    }

    public boolean isBulletin() {
        return estimator == FitMethod.EMA;
    }

    /** Returns the distribution's name. */
    public String family() {
        return switch (distribution) {
            case GUMBEL -> "Gumbel";
            case GEV -> "GEV";
            case LOG_PEARSON3 -> "Log-Pearson III";
            case LOGNORMAL -> "Lognormal";
        };
    }

    public boolean isLogarithmic() {
        return distribution == FloodDistribution.LOGNORMAL || distribution == FloodDistribution.LOG_PEARSON3;
    }
}
