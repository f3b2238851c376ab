package org.freeboard.study.internal.permit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.freeboard.decision.PermitLimits;
import org.freeboard.study.internal.definition.AllowableRequest.PermitTerms;

/**
 * One effluent's limits.
 *
 * @param governing the standard that allows the lowest long-term average
 */
public record Permit(
        String effluent,
        String unit,
        String governing,
        double cv,
        int samplesPerMonth,
        PermitLimits limits,
        Optional<LoadRate> load) {
    /** Returns the limits where the level is the effluent's long-term average. */
    public static Permit ofMean(Level level, String standard, PermitTerms terms) {
        return of(
                level,
                standard,
                level.cv(),
                terms,
                PermitLimits.ofLongTermAverage(level.mean(), level.cv(), terms.samplesPerMonth()));
    }

    /** Returns the limits where the level is a fixed wasteload allocation under that standard. */
    public static Permit ofAllocation(Level level, String standard, PermitTerms terms) {
        double cv = terms.cv().orElseThrow();
        return of(
                level,
                standard,
                cv,
                terms,
                PermitLimits.ofAllocation(
                        level.mean(), terms.days().getOrDefault(standard, 1), cv, terms.samplesPerMonth()));
    }

    private static Permit of(Level level, String standard, double cv, PermitTerms terms, PermitLimits limits) {
        Optional<LoadRate> load = terms.flow().or(level::flow).flatMap(flow -> LoadRate.of(level.unit(), flow));
        return new Permit(level.name(), level.unit(), standard, cv, terms.samplesPerMonth(), limits, load);
    }

    public Optional<PermitLimits> loads() {
        return load.map(rate -> limits.times(rate.factor()));
    }

    /** Returns the limits in the effluent's own unit, and then as loads. */
    public Map<String, PermitLimits> byUnit() {
        Map<String, PermitLimits> all = new LinkedHashMap<>(Map.of(unit, limits));
        load.ifPresent(rate -> all.put(rate.unit(), limits.times(rate.factor())));
        return all;
    }
}
