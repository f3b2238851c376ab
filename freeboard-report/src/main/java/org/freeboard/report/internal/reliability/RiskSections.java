package org.freeboard.report.internal.reliability;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.freeboard.model.Failure;
import org.freeboard.model.Status;
import org.freeboard.reliability.Moments;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.internal.method.MethodEntry;
import org.freeboard.study.internal.method.MethodKind;
import org.freeboard.study.internal.method.MethodTable;

/** The opening answer and the section that compares the methods. */
public final class RiskSections {
    private RiskSections() {}

    /**
     * Adds them for each failure, as {@link MethodRanking#byFailure} lists them.
     *
     * @param proviso words that open each answer, or an empty string
     * @param withRecord gives the paragraph that leads where a gauge record's uncertainty matters to a failure
     */
    public static void add(
            List<List<MethodRanking>> failures,
            List<Moments> moments,
            Labels labels,
            String proviso,
            Function<Failure, Optional<String>> withRecord,
            Document document) {
        List<MethodRanking> singles = failures.stream()
                .filter(points -> points.size() == 1)
                .map(points -> points.get(0))
                .toList();
        List<List<MethodRanking>> curves =
                failures.stream().filter(points -> points.size() > 1).toList();
        Section section = document.section("Risk of failure");
        for (List<MethodRanking> points : failures) {
            Optional<String> lead = withRecord.apply(rarest(points).failure());
            String headline = Headline.of(points, lead.isEmpty() ? proviso : "with the fit taken as exact, ", labels);
            // Page one gives each question one answer: a curve gives way to a standard on it, and an exact fit to the
            // record.
            boolean answered =
                    points.size() > 1 && singles.stream().anyMatch(single -> isOn(points, single.failure(), labels));
            Consumer<String> place = answered ? section::paragraph : document::answer;
            place.accept(lead.orElse(headline));
            lead.ifPresent(unused -> section.paragraph(headline));
        }
        for (List<MethodRanking> curve : curves) {
            List<MethodRanking> standards = singles.stream()
                    .filter(single -> isOn(curve, single.failure(), labels))
                    .toList();
            section.figure(ExceedanceFigure.byMethod(curve, standards, labels));
        }
        for (MethodRanking single : singles) {
            if (curves.stream().noneMatch(curve -> isOn(curve, single.failure(), labels))) {
                ExceedanceFigure.around(single, moments, labels).ifPresent(section::figure);
            }
        }
        section.table(RiskTables.byMethod("The probability of failure by each method.", singles, labels));
        curves.forEach(curve -> section.table(RiskTables.curve(curve, labels)));
        failures.forEach(points -> explain(rarest(points), labels).forEach(section::paragraph));
        List<MethodRanking> all = failures.stream().flatMap(List::stream).toList();
        if (all.stream().anyMatch(point -> !point.dissenters().isEmpty())) {
            section.paragraph(whyTheyDiffer(all));
        } else if (!all.isEmpty() && all.stream().allMatch(RiskSections::hasSeveralNumbers)) {
            section.paragraph("The methods agree to within " + Math.round(100 * (MethodRanking.AGREEMENT - 1))
                    + " % of the risk, once sampling error is allowed for.");
        }
        if (!singles.isEmpty()) {
            section.detail(
                    "Beta is the reliability index: the number of standard deviations at which a normal distribution has that probability in its tail.");
        }
    }

    private static boolean hasSeveralNumbers(MethodRanking point) {
        return point.risks().size() > 1
                && point.risks().stream().noneMatch(risk -> risk.status() == Status.FAILED || RiskText.isBound(risk));
    }

    /** Returns whether a single failure is a point of the curve. */
    public static boolean isOn(List<MethodRanking> curve, Failure single, Labels labels) {
        Failure point = curve.get(0).failure();
        return single.output().equals(point.output())
                && single.side() == point.side()
                && labels.period(single).equals(labels.period(point));
    }

    /** Returns the end of a curve that is furthest into failure. */
    public static MethodRanking rarest(List<MethodRanking> curve) {
        return switch (curve.get(0).failure().side()) {
            case ABOVE -> curve.get(curve.size() - 1);
            case BELOW -> curve.get(0);
        };
    }

    static List<String> explain(MethodRanking comparison, Labels labels) {
        return comparison.risks().stream()
                .filter(risk -> !risk.explanation().isEmpty())
                .map(risk -> (MethodTable.is(risk.method(), MethodKind.AUTOMATIC)
                                ? "For "
                                : "By " + RiskText.method(risk.method()) + ", for ")
                        + Text.isolated(labels.brief(risk.failure())) + ": " + risk.explanation())
                .toList();
    }

    private static String whyTheyDiffer(List<MethodRanking> all) {
        List<MethodKind> kinds = all.stream()
                .flatMap(point -> point.dissenters().stream())
                .flatMap(risk -> MethodTable.find(risk.method()).stream())
                .map(MethodEntry::kind)
                .toList();
        return "The answer comes from the most trustworthy method."
                + (kinds.contains(MethodKind.MEAN_VALUE)
                        ? " MFOSM assumes the output's distribution and a straight-line model, so it is weak in the tails."
                        : "")
                + (kinds.contains(MethodKind.FIRST_ORDER) || kinds.contains(MethodKind.SECOND_ORDER)
                        ? " A design-point method sees the limit state at one point only."
                        : "")
                + (all.stream().allMatch(MethodRanking::isSettled) ? "" : " Run with --method auto to settle it.");
    }
}
