package org.freeboard.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.internal.bulletin17c.EmaFit;
import org.freeboard.flood.internal.bulletin17c.FloodYear;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.model.Interval;
import org.freeboard.model.internal.Draws;

/**
 * Measures how often Bulletin 17C's limits hold the true 100-year flood, and the CPU time of a fit. Prints the table in
 * docs/validation-floods.md. Its one argument is the number of records for each row.
 */
public final class BulletinCoverage {
    private static final double REGIONAL_ERROR = 0.1;

    /** In a historic year, only a flood above the 50-year one is recorded. */
    private record Setting(int gauged, int historic, double skew, boolean weighted) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting(20, 0, 0, false),
            new Setting(50, 0, -0.5, false),
            new Setting(50, 0, 0, false),
            new Setting(50, 0, 0.5, false),
            new Setting(50, 100, 0, false),
            new Setting(50, 0, 0, true));

    private BulletinCoverage() {}

    public static void main(String[] args) {
        int records = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        System.out.println(
                "| Gauged years | Historic years | True skew | Skew used | 90 % limits | 95 % limits | Rough | Unfitted | CPU ms a fit |\n|--:|--:|--:|---|--:|--:|--:|--:|--:|");
        SETTINGS.forEach(setting -> System.out.println(row(setting, records)));
    }

    private static String row(Setting setting, int records) {
        Distribution truth = Distributions.logPearson3OfLogs(7, 0.6, setting.skew);
        double flood = truth.inverseSurvivalProbability(0.01);
        Draws draws = Draws.of(2, "bulletin coverage").split(SETTINGS.indexOf(setting));
        int[] held = new int[2];
        int[] tooLow = new int[2];
        int fitted = 0;
        int rough = 0;
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int index = 0; index < records; index++) {
            double[] normals = draws.normals(index, setting.gauged + setting.historic + 1);
            SkewChoice choice = setting.weighted
                    ? new SkewChoice(
                            SkewChoice.Source.WEIGHTED,
                            setting.skew + Math.sqrt(REGIONAL_ERROR) * normals[0],
                            REGIONAL_ERROR,
                            SkewChoice.Weighting.HWN)
                    : SkewChoice.STATION;
            EmaFit fit;
            try {
                fit = new EmaFit(years(setting, truth, normals), choice, OptionalDouble.empty());
            } catch (IllegalArgumentException unfitted) {
                continue;
            }
            fitted++;
            rough += fit.hasExactLimits() ? 0 : 1;
            for (int k = 0; k < 2; k++) {
                Interval limits = fit.flowInterval(0.01, k == 0 ? 0.9 : 0.95);
                held[k] += limits.contains(flood) ? 1 : 0;
                tooLow[k] += limits.high() < flood ? 1 : 0;
            }
        }
        double each = 100.0 / fitted;
        return String.format(
                Locale.ROOT,
                "| %d | %d | %.1f | %s | %.1f (%.1f) | %.1f (%.1f) | %.1f | %d | %.0f |",
                setting.gauged,
                setting.historic,
                setting.skew,
                setting.weighted ? "Weighted" : "Station",
                each * held[0],
                each * tooLow[0],
                each * held[1],
                each * tooLow[1],
                each * rough,
                records - fitted,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6 / records);
    }

    private static List<FloodYear> years(Setting setting, Distribution truth, double[] normals) {
        double threshold = truth.inverseSurvivalProbability(0.02);
        List<FloodYear> years = new ArrayList<>();
        for (int year = 1; year < normals.length; year++) {
            double peak = truth.fromStandardNormal(normals[year]);
            years.add(
                    year > setting.historic
                            ? FloodYear.gauged(year, peak)
                            : new FloodYear(
                                    year,
                                    peak < threshold ? 0 : peak,
                                    Math.max(peak, threshold),
                                    threshold,
                                    Double.POSITIVE_INFINITY,
                                    false));
        }
        return years;
    }
}
