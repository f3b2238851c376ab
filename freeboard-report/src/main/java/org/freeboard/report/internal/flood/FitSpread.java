package org.freeboard.report.internal.flood;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.internal.Wording;

/** A sentence on how far the fits differ, which counts distributions, since one's estimators nearly agree. */
final class FitSpread {
    private FitSpread() {}

    static String of(SiteFloods site, ToDoubleFunction<FitAnswers> value, DoubleFunction<String> write) {
        List<FitAnswers> all = site.fits();
        if (all.size() < 2) {
            return "";
        }
        List<String> families = families(all);
        String spread = " The " + all.size() + " fits"
                + (families.size() == 1
                        ? ", all " + families.get(0) + ","
                        : " of " + families.size() + " distributions")
                + " give " + range(all, value, write) + ".";
        List<FitAnswers> tested =
                all.stream().filter(fit -> fit.bulletin().isEmpty()).toList();
        List<FitAnswers> passed =
                tested.stream().filter(fit -> fit.warnings().isEmpty()).toList();
        if (passed.isEmpty() || passed.size() == tested.size() || families.size() == 1) {
            return spread;
        }
        return spread
                + (families(passed).size() == 1
                        ? " Only " + families(passed).get(0) + " passes its checks, with "
                        : " Those that pass their checks, of " + Wording.list(families(passed)) + ", give ")
                + range(passed, value, write) + ".";
    }

    private static List<String> families(List<FitAnswers> fits) {
        return fits.stream()
                .map(fit -> fit.choice().family().replaceFirst("^L", "l"))
                .distinct()
                .toList();
    }

    private static String range(
            List<FitAnswers> fits, ToDoubleFunction<FitAnswers> value, DoubleFunction<String> write) {
        DoubleSummaryStatistics range = fits.stream().mapToDouble(value).summaryStatistics();
        String least = write.apply(range.getMin());
        String most = write.apply(range.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }
}
