package org.freeboard.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.freeboard.decision.GoverningLimit;
import org.freeboard.decision.PermitLimits;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.permit.Permit;
import org.freeboard.study.internal.run.Allowed;

/** An allowable value in one scenario, with the standard that governs it and any permit limits. */
public final class AllowableLimit {
    private final Allowed found;

    AllowableLimit(Allowed found) {
        this.found = found;
    }

    /** Returns nothing for the study as it is written. */
    public Optional<String> scenario() {
        return found.request().scenario();
    }

    /** Returns the value, the standard that governs it, and each standard's own value. */
    public GoverningLimit limit() {
        return found.limit();
    }

    /** Returns each effluent's permit limits, by its name and in its own unit, with any gauge record's fit taken as exact. */
    public Map<String, PermitLimits> permits() {
        return byName(found.permits(), permit -> Optional.of(permit.limits()));
    }

    /** Returns the {@link #permits} as loads, where the flow is known: in lb/day if that is in US units, and otherwise kg/d. */
    public Map<String, PermitLimits> permitLoads() {
        return byName(found.permits(), Permit::loads);
    }

    /** Returns the permit limits that allow for the gauge records: at the assured value, or else at that of the expected risk. */
    public Map<String, PermitLimits> recordPermits() {
        return byName(found.recordPermits(), permit -> Optional.of(permit.limits()));
    }

    /** Returns the {@link #recordPermits} as loads, in the units of {@link #permitLoads}. */
    public Map<String, PermitLimits> recordPermitLoads() {
        return byName(found.recordPermits(), Permit::loads);
    }

    /** Returns why permit limits that were asked for are missing or doubtful. */
    public List<Diagnostic> permitDiagnostics() {
        return found.permitWarnings();
    }

    private static Map<String, PermitLimits> byName(
            List<Permit> permits, Function<Permit, Optional<PermitLimits>> part) {
        Map<String, PermitLimits> limits = new LinkedHashMap<>();
        permits.forEach(permit -> part.apply(permit).ifPresent(own -> limits.put(permit.effluent(), own)));
        return limits;
    }
}
