package org.freeboard.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.FloodFitter;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.bulletin17c.EmaFit;
import org.freeboard.flood.internal.bulletin17c.FloodYear;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.model.internal.Draws;

/**
 * Sizes a structure for a risk of 10 % in 50 years from each of many 20-year records, and measures how often it truly
 * fails. It uses the plausible fits that a study does. Prints the table in docs/validation-floods.md. Its one argument
 * is the number of records for each row.
 */
public final class SizedStructures {
    private static final int YEARS = 20;
    private static final int LIFE = 50;
    private static final double TARGET = 0.1;
    private static final double ANNUAL = 1 / LifeRisk.returnPeriodFor(LIFE, TARGET);

    private record Fits(Distribution fitted, List<Distribution> plausible) {}

    private SizedStructures() {}

    public static void main(String[] args) {
        int records = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        Distribution gumbel = Distributions.gumbelOfLocationScale(1000, 250);
        Distribution lognormal = Distributions.lognormalOfLogs(7, 0.6);
        System.out.println("| Fit | Truth | Fit taken as exact | Expected risk |\n|---|---|--:|--:|");
        row("Gumbel by max. likelihood", "", gumbel, plain(FloodDistribution.GUMBEL, Estimator.ML), records);
        row("Gumbel by L-moments", "", gumbel, plain(FloodDistribution.GUMBEL, Estimator.PWM), records);
        for (double shape : new double[] {-0.1, 0.1}) {
            row(
                    "GEV by L-moments",
                    "shape " + shape,
                    Distributions.gevOfLocationScale(1000, 250, shape),
                    plain(FloodDistribution.GEV, Estimator.PWM),
                    records);
        }
        row(
                "Log-Pearson III by moments",
                "skew 0",
                lognormal,
                plain(FloodDistribution.LOG_PEARSON3, Estimator.MOM),
                records);
        row("Bulletin 17C, station skew", "skew 0", lognormal, SizedStructures::bulletin, records);
    }

    private static Function<double[], Fits> plain(FloodDistribution family, Estimator estimator) {
        FloodFitter fitter = FloodFitter.withSeed(1);
        return peaks -> {
            FloodFit fit = fitter.fit(peaks, family, estimator);
            return new Fits(fit.distribution(), fit.plausibleDistributions());
        };
    }

    private static Fits bulletin(double[] peaks) {
        EmaFit fit = new EmaFit(
                Arrays.stream(peaks).mapToObj(peak -> FloodYear.gauged(0, peak)).toList(),
                SkewChoice.STATION,
                OptionalDouble.empty());
        return new Fits(
                fit.distribution(),
                IntStream.range(1, 200).mapToObj(k -> fit.limitCurve(k / 200.0)).toList());
    }

    private static void row(String fit, String name, Distribution truth, Function<double[], Fits> fitter, int records) {
        Draws draws = Draws.of(2, "sized structures " + fit + name);
        double[] exact = new double[records];
        double[] expected = new double[records];
        for (int index = 0; index < records; index++) {
            Fits fits = fitter.apply(Arrays.stream(draws.normals(index, YEARS))
                    .map(truth::fromStandardNormal)
                    .toArray());
            double plain = fits.fitted.inverseSurvivalProbability(ANNUAL);
            double log = new BrentSolver(1e-4, 1e-3, 1e-4)
                    .findRoot(
                            x -> fits.plausible.stream()
                                                    .mapToDouble(each -> risk(each, Math.exp(x)))
                                                    .sum()
                                            / fits.plausible.size()
                                    - TARGET,
                            Math.log(plain) - 1,
                            Math.log(plain) + 0.5,
                            Math.log(plain) + 25);
            exact[index] = risk(truth, plain);
            expected[index] = risk(truth, Math.exp(log));
        }
        System.out.println("| " + fit + " | " + name + " | " + mean(exact) + " | " + mean(expected) + " |");
    }

    private static double risk(Distribution annual, double capacity) {
        return LifeRisk.over(LIFE, annual.survivalProbability(capacity));
    }

    /** Returns the mean in per cent, with its standard error. */
    private static String mean(double[] risks) {
        return String.format(
                Locale.ROOT,
                "%.1f ± %.1f",
                100 * Arrays.stream(risks).sum() / risks.length,
                100 * StandardDeviation.of(risks).getAsDouble() / Math.sqrt(risks.length));
    }
}
