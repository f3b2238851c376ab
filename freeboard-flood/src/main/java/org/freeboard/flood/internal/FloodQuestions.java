package org.freeboard.flood.internal;

import java.util.List;

/** What is asked of each site's peaks. Each capacity and each target risk is taken over each design life. */
public record FloodQuestions(
        List<FitChoice> choices,
        List<Double> returnPeriods,
        List<Double> capacities,
        List<Double> designLives,
        List<Double> targetRisks,
        long seed) {}
