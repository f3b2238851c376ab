package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.FloodFitter;
import org.freeboard.model.Interval;

/**
 * Log-Pearson III by moments, fitted to a site's annual lowest flows of one duration.
 *
 * @param failure why there is no fit, as a phrase, or an empty string
 */
public record LowFlows(
        int days,
        AnnualRecord record,
        Optional<FloodFit> fit,
        String failure,
        List<SiteWarning> concerns,
        double harmonicMean) {
    private static final int FEWEST_YEARS = 5;

    public static LowFlows of(int days, AnnualRecord record, double harmonicMean, FloodFitter fitter) {
        Optional<FloodFit> fit = Optional.empty();
        String failure = record.fault().orElse("");
        if (failure.isEmpty() && record.size() < FEWEST_YEARS) {
            failure = "a fit needs at least " + FEWEST_YEARS + " complete years, and the record has " + record.size();
        } else if (failure.isEmpty()) {
            try {
                fit = Optional.of(fitter.fit(record.values(), FloodDistribution.LOG_PEARSON3, Estimator.MOM));
            } catch (IllegalArgumentException e) {
                failure = String.valueOf(e.getMessage());
            }
        }
        String noun = days + "-day lows";
        List<SiteWarning> concerns = new ArrayList<>(fit.isEmpty() ? record.concerns() : record.allConcerns(noun));
        if (record.zeros() > 0) {
            concerns.add(RecordWarning.ZERO_LOW_FLOWS.atSite(days, record.zeros(), record.size()));
        }
        fit.filter(found -> found.pValue() <= 0.05)
                .ifPresent(found -> concerns.add(RecordWarning.POOR_LOW_FLOW_FIT.atSite(noun, found.pValue())));
        return new LowFlows(days, record, fit, failure, concerns, harmonicMean);
    }

    /** Returns the flow that a year's low falls below once in this many years, or NaN if there is no answer. */
    public double flow(double returnPeriod) {
        // A stream that is dry often enough has a low flow of zero, even if its few other years allow no fit.
        if (record.fault().isEmpty()
                && record.size() >= FEWEST_YEARS
                && record.zeros() * returnPeriod >= record.size()) {
            return 0;
        }
        return fit.map(found -> found.flow(mirror(returnPeriod))).orElse(Double.NaN);
    }

    public boolean answersNone(List<Double> returnPeriods) {
        return returnPeriods.stream().allMatch(period -> Double.isNaN(flow(period)));
    }

    public Optional<Interval> interval(double returnPeriod) {
        return fit.map(found -> found.flowInterval(mirror(returnPeriod)));
    }

    /** A flow that is not reached once in T years is exceeded in the other T - 1. */
    private static double mirror(double returnPeriod) {
        return returnPeriod / (returnPeriod - 1);
    }
}
