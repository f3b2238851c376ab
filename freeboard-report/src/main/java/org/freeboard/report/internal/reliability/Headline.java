package org.freeboard.report.internal.reliability;

import static org.freeboard.report.internal.reliability.RiskText.chance;
import static org.freeboard.report.internal.reliability.RiskText.inWords;
import static org.freeboard.report.internal.reliability.RiskText.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.internal.Wording;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.study.internal.method.MethodKind;
import org.freeboard.study.internal.method.MethodTable;

/** Says in plain words what the risk of a failure is, and how far that can be trusted. */
final class Headline {
    private static final int MOST_CAUSES = 3;
    private static final double MOST_OF_THE_CAUSE = 0.7;

    private Headline() {}

    /** Returns a paragraph on one failure, which may be a curve. */
    static String of(List<MethodRanking> points, Labels labels) {
        List<MethodRanking> answered = points.stream()
                .filter(point -> point.best().status() != Status.FAILED)
                .toList();
        String name = labels.title(points.get(0).failure());
        if (answered.isEmpty()) {
            return "No method found the risk of '" + name + "'. The warnings say why, and what to try.";
        }
        List<String> sentences = new ArrayList<>();
        Risk first = answered.get(0).best();
        Risk last = answered.get(answered.size() - 1).best();
        String opening = labels.chance(first.failure()) + " is ";
        if (points.size() == 1) {
            sentences.add(opening + inWords(first) + ".");
            sentences.add(source(first));
        } else {
            sentences.add(opening + onCurve(first)
                    + (answered.size() == 1
                            ? ""
                            : "; " + Labels.side(last.failure()) + " " + labels.threshold(last.failure()) + " it is "
                                    + onCurve(last))
                    + ".");
            sentences.add("That is by "
                    + Wording.list(answered.stream()
                            .map(point -> prose(point.best()))
                            .distinct()
                            .toList()) + ".");
        }
        if (answered.size() < points.size()) {
            sentences.add(
                    "No method found the risk at " + Numbers.count(points.size() - answered.size(), "threshold") + ".");
        }
        answered.stream()
                .max(Comparator.comparingDouble(
                        point -> RiskText.value(point.best()) > 0 ? 1 / RiskText.value(point.best()) : 0))
                .flatMap(point -> undefined(point, points.size() > 1 ? " at " + labels.threshold(point.failure()) : ""))
                .ifPresent(sentences::add);
        if (points.size() == 1) {
            points.get(0).withDesignPoints().flatMap(Headline::causes).ifPresent(sentences::add);
        }
        disagreement(answered, labels).ifPresent(sentences::add);
        if (answered.stream().anyMatch(point -> point.best().status() == Status.WARNING)) {
            sentences.add("Read the warnings before relying on this.");
        }
        return String.join(" ", sentences);
    }

    private static String onCurve(Risk risk) {
        return MethodRanking.isRough(risk)
                ? "roughly " + RiskText.briefly(risk) + " (95 % interval " + RiskText.intervalInWords(risk) + ")"
                : inWords(risk);
    }

    private static String prose(Risk risk) {
        return (MethodTable.is(risk.method(), MethodKind.AUTOMATIC) ? "the method " : "") + method(risk.method());
    }

    private static String source(Risk risk) {
        String by = "That is by " + prose(risk);
        if (risk.interval().isEmpty()) {
            return by + ", an approximation whose error is not known.";
        } else if (RiskText.isBound(risk)) {
            return by + ", with 95 % confidence: "
                    + (RiskText.value(risk) == 0 ? "no run failed." : "every run failed.");
        }
        return by + ", with a 95 % interval of " + RiskText.intervalInWords(risk) + ".";
    }

    private static Optional<String> undefined(MethodRanking point, String where) {
        Risk risk = point.best().undefinedBounds().isPresent()
                ? point.best()
                : point.withInterval().orElse(point.best());
        return risk.undefinedBounds().map(bounds -> {
            String safe = chance(bounds.low());
            String failed = chance(bounds.high());
            return "That leaves out " + Numbers.count(risk.undefinedRuns(), "undefined run") + ": the chance" + where
                    + " is "
                    + (safe.equals(failed)
                            ? safe + " whether such runs count as safe or as failures."
                            : safe + " if such runs count as safe and " + failed + " if they count as failures.");
        });
    }

    /** Names the inputs that together cause most of the risk, if a few do. */
    private static Optional<String> causes(Risk risk) {
        Map<String, Double> importance = risk.designPoints().get(0).importance();
        List<String> names = new ArrayList<>();
        double sum = 0;
        for (Map.Entry<String, Double> share : KeyInputs.ranked(importance)) {
            if (sum < MOST_OF_THE_CAUSE && names.size() < MOST_CAUSES) {
                names.add(share.getKey() + " (" + Math.round(100 * share.getValue()) + " %)");
                sum += share.getValue();
            }
        }
        // Other design points have other causes, which one sentence would hide.
        return importance.size() < 2 || risk.designPoints().size() > 1 || sum < 0.5
                ? Optional.empty()
                : Optional.of("It comes mostly from the uncertainty of " + Wording.list(names) + ".");
    }

    private static Optional<String> disagreement(List<MethodRanking> points, Labels labels) {
        return points.stream()
                .filter(point -> !point.dissenters().isEmpty())
                .max(Comparator.comparingDouble(point ->
                        MethodRanking.gap(point.best(), point.dissenters().get(0))))
                .map(point -> {
                    List<String> others = point.dissenters().stream()
                            .map(risk -> prose(risk) + " gives " + RiskText.briefly(risk))
                            .toList();
                    return points.size() == 1
                            ? "The methods disagree: " + Wording.list(others) + "."
                            : "The methods disagree, most at " + labels.threshold(point.failure()) + ", where "
                                    + Wording.list(others) + " against "
                                    + RiskText.briefly(point.best()) + ".";
                });
    }
}
