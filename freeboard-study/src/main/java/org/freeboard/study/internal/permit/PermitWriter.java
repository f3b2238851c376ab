package org.freeboard.study.internal.permit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.decision.GoverningLimit;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.calibration.CalibratedMarginal;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.definition.AllowableRequest.PermitTerms;
import org.freeboard.study.internal.definition.Study;

/** Turns an allowable value into permit limits, or says why there are none. */
public final class PermitWriter {
    private final Study study;
    private final AllowableRequest request;
    private final Map<String, Double> present;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    public PermitWriter(Study study, AllowableRequest request, Map<String, Double> present) {
        this.study = study;
        this.request = request;
        this.present = present;
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns what the value is a limit on. */
    public List<Level> levels(double value) {
        return Level.of(study, request.variant(present, value), request.names());
    }

    /**
     * Returns each effluent's limits, or none if none were asked for or the value is no ceiling.
     *
     * @param values each standard's allowable value, or NaN where none was found
     */
    public List<Permit> write(GoverningLimit limit, String governing, Map<String, Double> values) {
        SafeSide ceiling = request.cut() ? SafeSide.ABOVE : SafeSide.BELOW;
        double value = values.getOrDefault(governing, Double.NaN);
        if (request.permit().isEmpty() || Double.isNaN(value)) {
            return List.of();
        } else if (limit.value().safeSide() != ceiling) {
            if (limit.value().isLimit()) {
                warnings.add(PermitWarning.PERMIT_NEEDS_CEILING.with());
            }
            return List.of();
        }
        PermitTerms terms = request.permit().get();
        if (terms.cv().isEmpty()) {
            return levels(value).stream()
                    .filter(this::variesDaily)
                    .map(level -> Permit.ofMean(level, governing, terms))
                    .toList();
        }
        Map<String, Permit> strictest = new LinkedHashMap<>();
        BinaryOperator<Permit> lower = BinaryOperator.minBy(
                Comparator.comparingDouble(permit -> permit.limits().longTermAverage()));
        values.forEach((standard, own) -> {
            SafeSide side =
                    Objects.requireNonNull(limit.standards().get(standard)).safeSide();
            if (!own.isNaN() && (side == ceiling || side == SafeSide.EVERYWHERE)) {
                double end =
                        request.cut() ? request.range().low() : request.range().high();
                levels(side == ceiling ? own : end)
                        .forEach(level ->
                                strictest.merge(level.name(), Permit.ofAllocation(level, standard, terms), lower));
            }
        });
        strictest.values().stream()
                .map(Permit::governing)
                .filter(standard ->
                        Objects.requireNonNull(limit.standards().get(standard)).safeSide() != ceiling)
                .forEach(standard -> warnings.add(PermitWarning.PERMIT_HELD_BY_RANGE.with(standard)));
        return List.copyOf(strictest.values());
    }

    private boolean variesDaily(Level level) {
        if (level.variables().stream().anyMatch(entry -> entry.marginal() instanceof CalibratedMarginal)) {
            warnings.add(PermitWarning.PERMIT_ON_POSTERIOR.with(level.name()));
        } else if (!(level.mean() > 0 && Double.isFinite(level.cv()))) {
            warnings.add(PermitWarning.PERMIT_NEEDS_CV.with(level.name()));
        } else {
            return true;
        }
        return false;
    }
}
