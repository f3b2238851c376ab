package org.freeboard.flood.internal.bulletin17c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The plotting positions of Hirsch and Stedinger (1987), which allow for floods that could not have been seen. */
final class PlottingPositions {
    private PlottingPositions() {}

    /**
     * Returns each year's annual chance of exceedance, or NaN if its flood is below its own perception threshold.
     *
     * @param offset 0 for Weibull's formula, 0.4 for Cunnane's
     */
    static double[] of(List<FloodYear> years, double offset) {
        double[] positions = new double[years.size()];
        Arrays.fill(positions, Double.NaN);
        double previous = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        for (double threshold : years.stream()
                .map(FloodYear::perceivedLow)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList()) {
            List<Integer> within = new ArrayList<>();
            int below = 0;
            for (int i = 0; i < years.size(); i++) {
                FloodYear year = years.get(i);
                boolean seen = year.size() >= year.perceivedLow();
                if (seen && year.size() >= threshold && year.size() < ceiling) {
                    within.add(i);
                } else if (seen ? year.size() < threshold : year.perceivedLow() <= threshold) {
                    below++;
                }
            }
            within.sort(Comparator.comparingDouble(i -> years.get(i).size()));
            double chance = previous + (1 - previous) * within.size() / (Math.max(within.size(), 1) + below);
            for (int rank = 1; rank <= within.size(); rank++) {
                positions[within.get(rank - 1)] =
                        chance - (chance - previous) * (rank - offset) / (within.size() + 1 - 2 * offset);
            }
            previous = chance;
            ceiling = threshold;
        }
        return positions;
    }
}
