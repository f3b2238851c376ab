package org.freeboard.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.FloodFitter;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.model.Interval;
import org.freeboard.model.internal.Draws;

/**
 * Measures how often the flood intervals hold the truth, on records drawn from known distributions. Prints the table
 * in docs/validation-floods.md. Its one argument is the number of records for each cell.
 */
public final class FloodCoverage {
    private static final int[] LENGTHS = {15, 30, 100};

    private record Truth(String name, FloodDistribution family, Distribution flows, double zeros) {}

    private static final List<Truth> TRUTHS = List.of(
            new Truth("", FloodDistribution.GUMBEL, Distributions.gumbelOfLocationScale(1000, 250), 0),
            new Truth("", FloodDistribution.LOGNORMAL, Distributions.lognormalOfLogs(7, 0.6), 0),
            new Truth("shape -0.2", FloodDistribution.GEV, Distributions.gevOfLocationScale(1000, 200, -0.2), 0),
            new Truth("shape 0.1", FloodDistribution.GEV, Distributions.gevOfLocationScale(1000, 250, 0.1), 0),
            new Truth("shape 0.3", FloodDistribution.GEV, Distributions.gevOfLocationScale(1000, 250, 0.3), 0),
            new Truth("skew -0.7", FloodDistribution.LOG_PEARSON3, Distributions.logPearson3OfLogs(7, 0.6, -0.7), 0),
            new Truth("skew 0", FloodDistribution.LOG_PEARSON3, Distributions.logPearson3OfLogs(7, 0.6, 0), 0),
            new Truth("skew 0.7", FloodDistribution.LOG_PEARSON3, Distributions.logPearson3OfLogs(7, 0.6, 0.7), 0),
            new Truth(
                    "skew 0, 20 % zeros", FloodDistribution.LOG_PEARSON3, Distributions.lognormalOfLogs(7, 0.6), 0.2));

    private FloodCoverage() {}

    public static void main(String[] args) {
        int records = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
        System.out.println("| Fit | Truth | 15 years | 30 years | 100 years |\n|---|---|---|---|---|");
        for (Truth truth : TRUTHS) {
            for (FitChoice choice : FitChoice.pairs(List.of(truth.family), List.of())) {
                StringBuilder row = new StringBuilder("| " + choice.words() + " | " + truth.name + " |");
                for (int length : LENGTHS) {
                    row.append(' ').append(cell(truth, choice, length, records)).append(" |");
                }
                System.out.println(row);
            }
        }
    }

    /** Returns the coverage of the 100-year flood's risk over 50 years, and how often the risk is above its interval. */
    private static String cell(Truth truth, FitChoice choice, int length, int records) {
        FloodFitter fitter = FloodFitter.withSeed(1);
        Draws draws = Draws.of(2, "coverage " + truth.name).split(length);
        double capacity = truth.flows.inverseSurvivalProbability(0.01 / (1 - truth.zeros));
        double risk = LifeRisk.over(50, 0.01);
        int fitted = 0;
        int held = 0;
        int above = 0;
        for (int index = 0; index < records; index++) {
            double[] peaks = new double[length];
            int row = index;
            Arrays.setAll(
                    peaks,
                    i -> draws.uniform(length + i, row) < truth.zeros
                            ? 0
                            : Math.max(0, truth.flows.inverseCumulativeProbability(draws.uniform(i, row))));
            Optional<FloodFit> fit = fit(fitter, peaks, choice);
            if (fit.isPresent()) {
                Interval interval = fit.get().risk(capacity, 50).interval();
                fitted++;
                held += interval.contains(risk) ? 1 : 0;
                above += risk > interval.high() ? 1 : 0;
            }
        }
        String unfitted = String.format(Locale.ROOT, "; %.1f unfitted", 100.0 * (records - fitted) / records);
        return String.format(Locale.ROOT, "%.1f (%.1f)", 100.0 * held / fitted, 100.0 * above / fitted)
                + (fitted < records ? unfitted : "");
    }

    private static Optional<FloodFit> fit(FloodFitter fitter, double[] peaks, FitChoice choice) {
        try {
            return Optional.of(
                    fitter.fit(peaks, choice.distribution(), choice.estimator().estimator()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
