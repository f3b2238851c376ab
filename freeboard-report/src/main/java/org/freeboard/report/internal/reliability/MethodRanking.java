package org.freeboard.report.internal.reliability;

import static org.freeboard.report.internal.reliability.RiskText.range;
import static org.freeboard.report.internal.reliability.RiskText.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.freeboard.model.Failure;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.method.MethodEntry;
import org.freeboard.study.internal.method.MethodKind;
import org.freeboard.study.internal.method.MethodTable;

/** Every method's risk of one failure at one threshold, and which of them to believe. */
public final class MethodRanking {
    /** Two risks disagree if their intervals are further apart than this factor. */
    static final double AGREEMENT = 1.2;

    /** An interval is tight if half its width is within this fraction of the risk. */
    private static final double TIGHT = 0.2;

    /** How far a risk can be trusted, from most to least. */
    private enum Trust {
        AUTO,
        TIGHT_SAMPLE,
        DESIGN_POINT,
        FAIR_SAMPLE,
        DOUBTED_DESIGN_POINT,
        ROUGH_SAMPLE,
        MEAN_VALUE,
        CONTRADICTED,
        NONE
    }

    private final List<Risk> risks;
    private final List<Risk> ranked;

    private MethodRanking(List<Risk> risks) {
        this.risks = List.copyOf(risks);
        ranked = risks.stream()
                .sorted(Comparator.comparing(this::trust)
                        .thenComparing(risk -> approximation(risk).orElse(MethodKind.AUTOMATIC))
                        .thenComparingDouble(MethodRanking::looseness))
                .toList();
    }

    /** Sorts several methods' risks into a list for each named failure: of one, or of a curve's rising thresholds. */
    public static List<List<MethodRanking>> byFailure(List<Risk> risks) {
        Map<String, Map<Double, Map<String, Risk>>> named = new LinkedHashMap<>();
        for (Risk risk : risks) {
            named.computeIfAbsent(risk.failure().name(), name -> new TreeMap<>())
                    .computeIfAbsent(risk.failure().threshold(), threshold -> new LinkedHashMap<>())
                    .putIfAbsent(risk.method(), risk);
        }
        List<List<MethodRanking>> failures = new ArrayList<>();
        for (Map<Double, Map<String, Risk>> curve : named.values()) {
            failures.add(curve.values().stream()
                    .map(methods -> new MethodRanking(List.copyOf(methods.values())))
                    .toList());
        }
        return failures;
    }

    public Failure failure() {
        return risks.get(0).failure();
    }

    /** Returns the risks in the order that the methods were asked for. */
    public List<Risk> risks() {
        return risks;
    }

    /** Returns the most trustworthy risk, which is a failed one only if all are. */
    public Risk best() {
        return ranked.get(0);
    }

    /** Returns the risks from the most trustworthy to the least. */
    List<Risk> ranked() {
        return ranked;
    }

    /** Returns the most trustworthy risk that has design points. */
    Optional<Risk> withDesignPoints() {
        return ranked.stream().filter(risk -> !risk.designPoints().isEmpty()).findFirst();
    }

    /** Returns the most trustworthy risk that has an interval. */
    Optional<Risk> withInterval() {
        return ranked.stream().filter(risk -> risk.interval().isPresent()).findFirst();
    }

    /** Returns the risks that disagree with the best, the furthest first. */
    List<Risk> dissenters() {
        return risks.stream()
                .filter(risk -> gap(best(), risk) > AGREEMENT)
                .sorted(Comparator.comparingDouble(risk -> -gap(best(), risk)))
                .toList();
    }

    /** Returns the factor between the nearest ends of two intervals, or 1 if they overlap. */
    static double gap(Risk first, Risk second) {
        double lower = Math.min(range(first).high(), range(second).high());
        double upper = Math.max(range(first).low(), range(second).low());
        return lower < upper ? upper / lower : 1;
    }

    /** Returns whether the best risk comes from auto or from a sample with a tight interval. */
    boolean isSettled() {
        return trust(best()) == Trust.AUTO || trust(best()) == Trust.TIGHT_SAMPLE;
    }

    private Trust trust(Risk risk) {
        if (risk.status() == Status.FAILED) {
            return Trust.NONE;
        } else if (MethodTable.is(risk.method(), MethodKind.AUTOMATIC)) {
            return Trust.AUTO;
        } else if (isSound(risk)) {
            if (looseness(risk) <= TIGHT) {
                return Trust.TIGHT_SAMPLE;
            }
            return risk.status() == Status.OK ? Trust.FAIR_SAMPLE : Trust.ROUGH_SAMPLE;
        } else if (risks.stream().anyMatch(other -> isSound(other) && gap(risk, other) > 1)) {
            // Even a rough sample overrules an approximation that lies outside its interval.
            return Trust.CONTRADICTED;
        } else if (approximation(risk).isEmpty()) {
            return Trust.ROUGH_SAMPLE;
        } else if (MethodTable.is(risk.method(), MethodKind.MEAN_VALUE)) {
            return Trust.MEAN_VALUE;
        }
        return risk.status() == Status.OK ? Trust.DESIGN_POINT : Trust.DOUBTED_DESIGN_POINT;
    }

    /** Returns the kind of a risk's method, if that is an approximation. */
    private static Optional<MethodKind> approximation(Risk risk) {
        return MethodTable.find(risk.method()).map(MethodEntry::kind).filter(MethodKind::isApproximation);
    }

    /** Returns whether a risk has an interval that holds. Plain counting's does, whatever its warnings. */
    private static boolean isSound(Risk risk) {
        return risk.status() != Status.FAILED
                && approximation(risk).isEmpty()
                && (MethodTable.is(risk.method(), MethodKind.COUNTING) || risk.status() == Status.OK);
    }

    /** Returns whether a risk's interval is too wide to go unsaid. */
    static boolean isRough(Risk risk) {
        return !RiskText.isBound(risk) && looseness(risk) > TIGHT;
    }

    /** Returns half the interval's width over the risk. Among zero counts, the lowest bound is the least loose. */
    private static double looseness(Risk risk) {
        double width = range(risk).high() - range(risk).low();
        return width > 0 ? width / 2 / Math.max(1e-300, value(risk)) : 0;
    }
}
