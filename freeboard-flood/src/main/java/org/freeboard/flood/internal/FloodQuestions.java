package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freeboard.flood.FloodDistribution;

/** What is asked of each site's peaks. Each capacity and each target risk is taken over each design life.
 *
 * @param confidence the level of every interval
 * @param bulletin the options of each site that gets the Bulletin 17C fit, if that is among the choices
 * @param bulletinRequired whether the user asked for that fit, so that a site without it lacks an answer
 */
public record FloodQuestions(
        List<FitChoice> choices,
        List<Double> returnPeriods,
        List<Double> capacities,
        List<Double> designLives,
        List<Double> targetRisks,
        long seed,
        double confidence,
        Map<String, EmaOptions> bulletin,
        boolean bulletinRequired) {
    public static final double USUAL_CONFIDENCE = 0.95;
    public static final List<Double> USUAL_RETURN_PERIODS = List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 200.0, 500.0);

    /** Returns the same questions with only each distribution's first estimator, which is all that can lead. */
    public FloodQuestions withFirstEstimators() {
        Set<FloodDistribution> seen = EnumSet.noneOf(FloodDistribution.class);
        List<FitChoice> first = new ArrayList<>();
        for (FitChoice choice : choices) {
            if (choice.isBulletin() || seen.add(choice.distribution())) {
                first.add(choice);
            }
        }
        return new FloodQuestions(
                first,
                returnPeriods,
                capacities,
                designLives,
                targetRisks,
                seed,
                confidence,
                bulletin,
                bulletinRequired);
    }

    /** Returns the return period that a summary leads with: 100 years if it was asked for, or else the first. */
    public double mainReturnPeriod() {
        return returnPeriods.contains(100.0) ? 100 : returnPeriods.get(0);
    }
}
