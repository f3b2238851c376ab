package org.freeboard.report.internal.reliability;

import static org.freeboard.report.internal.reliability.RiskText.chance;
import static org.freeboard.report.internal.reliability.RiskText.inWords;
import static org.freeboard.report.internal.reliability.RiskText.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Numbers;

/** Says in plain words what the risk of a failure is, and how far that can be trusted. */
final class Headline {
    private Headline() {}

    /** Returns a paragraph on one failure, which may be a curve, with any proviso before it. */
    static String of(List<MethodRanking> points, String proviso, Labels labels) {
        List<MethodRanking> answered = points.stream()
                .filter(point -> point.best().status() != Status.FAILED)
                .toList();
        if (answered.isEmpty()) {
            Failure failure = points.get(0).failure();
            return labels.sentence(
                    failure,
                    "no method found " + labels.chance(failure) + (points.size() > 1 ? ", or any other threshold" : "")
                            + ". The warnings say why, and what to try.");
        }
        List<String> sentences = new ArrayList<>();
        Risk first = answered.get(0).best();
        Risk last = answered.get(answered.size() - 1).best();
        String opening = labels.sentence(first.failure(), proviso + labels.chance(first.failure()) + " is ");
        if (points.size() == 1) {
            sentences.add(opening + inWords(first) + precision(first));
        } else {
            sentences.add(opening + onCurve(first)
                    + (answered.size() == 1
                            ? ""
                            : "; " + Labels.side(last.failure()) + " " + labels.threshold(last.failure()) + " it is "
                                    + onCurve(last))
                    + ".");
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

    private static String precision(Risk risk) {
        if (risk.interval().isEmpty()) {
            return ", by " + method(risk.method()) + ", an approximation whose error is not known.";
        } else if (RiskText.isBound(risk)) {
            return ", with 95 % confidence: " + (RiskText.value(risk) == 0 ? "no run failed." : "every run failed.");
        }
        return ", with a 95 % interval of " + RiskText.intervalInWords(risk) + ".";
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

    private static Optional<String> disagreement(List<MethodRanking> points, Labels labels) {
        return points.stream()
                .filter(point -> !point.dissenters().isEmpty())
                .max(Comparator.comparingDouble(point ->
                        MethodRanking.gap(point.best(), point.dissenters().get(0))))
                .map(point -> {
                    List<String> others = point.dissenters().stream()
                            .map(risk -> method(risk.method()) + " gives " + RiskText.briefly(risk))
                            .toList();
                    return points.size() == 1
                            ? "The methods disagree: " + Wording.list(others) + "."
                            : "The methods disagree, most at " + labels.threshold(point.failure()) + ", where "
                                    + Wording.list(others) + " against "
                                    + RiskText.briefly(point.best()) + ".";
                });
    }
}
