package org.freeboard.flood.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.flood.FloodDistribution;

/** What is asked of each site's peaks. Each capacity and each target risk is taken over each design life. */
public record FloodQuestions(
        List<FitChoice> choices,
        List<Double> returnPeriods,
        List<Double> capacities,
        List<Double> designLives,
        List<Double> targetRisks,
        long seed) {
    public static final List<Double> USUAL_RETURN_PERIODS = List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 200.0, 500.0);

    /** Returns the same questions with only each distribution's first estimator, which is all that can lead. */
    public FloodQuestions withFirstEstimators() {
        Map<FloodDistribution, FitChoice> first = new LinkedHashMap<>();
        choices.forEach(choice -> first.putIfAbsent(choice.distribution(), choice));
        return new FloodQuestions(
                List.copyOf(first.values()), returnPeriods, capacities, designLives, targetRisks, seed);
    }

    /** Returns the return period that a summary leads with: 100 years if it was asked for, or else the first. */
    public double mainReturnPeriod() {
        return returnPeriods.contains(100.0) ? 100 : returnPeriods.get(0);
    }
}
