package org.freeboard.report.internal.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freeboard.calibration.internal.Calibration;
import org.freeboard.calibration.internal.SeriesFit;
import org.freeboard.calibration.internal.VariableChange;
import org.freeboard.distribution.Distribution;
import org.freeboard.internal.Wording;
import org.freeboard.model.Status;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.report.internal.river.SurveyFigures;
import org.freeboard.study.internal.run.Answer;
import org.freeboard.study.internal.run.Calibrated;
import org.freeboard.study.internal.run.StudyResult;

/** The summary and tables of a calibration. */
public final class CalibrationReport {
    /** The terminal shows this many variables, those most narrowed first if there are more. */
    private static final int MOST_SHOWN = 15;

    private static final int MOST_NAMED = 4;

    /** A variable is said to be narrowed if less than this share of its prior's range is left. */
    private static final double NARROWED = 0.8;

    private final Calibrated calibrated;
    private final Calibration calibration;

    private CalibrationReport(Calibrated calibrated) {
        this.calibrated = calibrated;
        calibration = calibrated.calibration();
    }

    public static void add(
            Calibrated calibrated, StudyResult result, Labels labels, Document document, JsonObject json) {
        CalibrationReport report = new CalibrationReport(calibrated);
        document.answer(report.headline());
        document.condition(
                "Calibration",
                "To " + Numbers.count(calibrated.data().readings(false).size(), "observation")
                        + ", whose errors are taken to be independent; "
                        + (calibrated.data().readings(true).isEmpty()
                                ? "none"
                                : calibrated.data().readings(true).size())
                        + " held out to test it.");
        document.doubt(report.doubt());
        Section section = document.section("What the observations taught");
        List<Chart> surveys = SurveyFigures.of(result.study(), calibrated.profiles());
        surveys.stream().limit(1).forEach(section::figure);
        section.figure(report.narrowing());
        report.addVariables(section);
        report.ties().ifPresent(section::paragraph);
        calibrated
                .before()
                .ifPresent(
                        before -> section.table(risks(before, result, labels)).table(outputs(before, result, labels)));
        section.detail(report.method());
        Section fit = document.section("How well the model fits").table(report.fits());
        CalibrationFigures.add(calibrated, result.study(), fit);
        surveys.stream().skip(1).forEach(fit::figure);
        CalibrationData.add(calibrated, document, json);
    }

    private String headline() {
        List<String> sentences = new ArrayList<>();
        List<VariableChange> narrowed = byNarrowing().stream()
                .filter(change -> change.narrowing() < NARROWED)
                .toList();
        int fitted = calibrated.data().readings(false).size();
        sentences.add("The study is calibrated to " + Numbers.count(fitted, "observation") + ".");
        if (narrowed.isEmpty()) {
            sentences.add("No one variable is much surer than before.");
        } else {
            List<String> named = new ArrayList<>(narrowed.stream()
                    .limit(MOST_NAMED)
                    .map(change ->
                            change.prior().name() + " (to " + Numbers.percent(change.narrowing()) + " of its range)")
                    .toList());
            if (narrowed.size() > MOST_NAMED) {
                named.add((narrowed.size() - MOST_NAMED) + " more");
            }
            sentences.add("That narrows " + Wording.list(named) + ".");
        }
        int heldOut = calibrated.data().readings(true).size();
        if (heldOut > 0) {
            int within = calibration.fits().stream()
                    .filter(SeriesFit::heldOut)
                    .mapToInt(SeriesFit::within)
                    .sum();
            sentences.add("Of " + Numbers.count(heldOut, "observation") + " held out, " + within
                    + (within == 1 ? " is" : " are") + " within the predicted 95 % interval.");
        }
        if (calibration.status() != Status.OK) {
            sentences.add("Read the warnings before relying on the calibration.");
        }
        return String.join(" ", sentences);
    }

    private String doubt() {
        List<String> loose = calibration.variables().stream()
                .filter(change -> change.narrowing() >= NARROWED)
                .map(change -> change.prior().name())
                .toList();
        return (loose.isEmpty()
                        ? ""
                        : "The observations hardly narrow "
                                + (loose.size() > MOST_NAMED
                                        ? Numbers.count(loose.size(), "variable")
                                        : Wording.list(loose))
                                + ", for which the answer leans on the priors. ")
                + "The model is tested only under the conditions that were observed.";
    }

    private List<VariableChange> byNarrowing() {
        return calibration.variables().stream()
                .sorted(Comparator.comparingDouble(VariableChange::narrowing))
                .toList();
    }

    private BarChart narrowing() {
        BarChart chart = new BarChart(
                "calibration-narrowing",
                "How much of each prior's 90 % range is left after calibration.",
                "Range after over range before");
        byNarrowing().stream()
                .limit(MOST_SHOWN)
                .forEach(change -> chart.bar(change.prior().name(), change.narrowing()));
        return chart;
    }

    private void addVariables(Section section) {
        List<VariableChange> informed =
                calibrated.variables().stream().filter(VariableChange::informed).toList();
        if (informed.size() <= MOST_SHOWN) {
            section.table(variables("Each variable before and after calibration.", informed));
        } else {
            section.table(variables(
                    "The " + MOST_SHOWN + " most narrowed of " + informed.size()
                            + " variables, before and after calibration.",
                    byNarrowing().subList(0, MOST_SHOWN)));
            section.detail(variables("Every calibrated variable.", informed));
        }
        List<String> others = calibrated.variables().stream()
                .filter(change -> !change.informed())
                .map(change -> change.prior().group())
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            section.paragraph("In the predictions, " + Wording.list(others)
                    + (others.size() == 1 ? " keeps its prior." : " keep their priors."));
        }
    }

    private static PrintedTable variables(String caption, List<VariableChange> changes) {
        PrintedTable table = new PrintedTable(caption)
                .text("Variable")
                .numbers("Prior mean", "Prior sd", "Mean", "Sd", "90 % range", "Best fit");
        for (VariableChange change : changes) {
            Distribution prior = change.prior().distribution();
            double step = change.sd() / 3;
            table.row(
                    Numbers.label(change.prior().name(), change.prior().unit()),
                    Numbers.within(prior.mean(), prior.standardDeviation() / 3),
                    Numbers.significant(prior.standardDeviation(), 2),
                    Numbers.within(change.mean(), step),
                    Numbers.significant(change.sd(), 2),
                    Numbers.within(change.range().low(), step) + " to "
                            + Numbers.within(change.range().high(), step),
                    Numbers.within(change.best(), step));
        }
        return table;
    }

    private Optional<String> ties() {
        List<String> pairs = calibration.inseparable().stream()
                .map(pair -> pair.first() + " from " + pair.second() + " (rank correlation "
                        + Numbers.fixed(pair.correlation(), 2) + ")")
                .toList();
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The data cannot tell " + Wording.list(pairs)
                                + ": a change in one is made up by the other. The predictions allow for that, so do not copy these means and sds into another study as independent variables.");
    }

    private static PrintedTable risks(Answer before, StudyResult result, Labels labels) {
        PrintedTable table = new PrintedTable("Each risk from the priors alone, and after calibration.")
                .text("Failure")
                .numbers("Before", "After");
        for (int k = 0; k < before.risks().size(); k++) {
            int index = k;
            Optional<Risk> after = result.answers().stream()
                    .filter(answer -> answer.risks().size() == before.risks().size())
                    .map(answer -> answer.risks().get(index))
                    .filter(risk -> risk.interval().isPresent())
                    .findFirst();
            table.row(
                    labels.name(before.risks().get(k).failure()),
                    chance(before.risks().get(k)),
                    after.map(CalibrationReport::chance).orElse(Numbers.NONE));
        }
        return table;
    }

    private static String chance(Risk risk) {
        double probability = risk.probability().orElse(Double.NaN);
        return risk.interval()
                .map(interval -> probability == 0
                        ? "below " + Numbers.significant(interval.high(), 2)
                        : Numbers.probability(probability, interval))
                .orElse(Numbers.NONE);
    }

    private static PrintedTable outputs(Answer before, StudyResult result, Labels labels) {
        PrintedTable table = new PrintedTable("Each output's 90 % range from the priors alone, and after calibration.")
                .text("Output")
                .numbers("Before", "After");
        for (Moments prior : before.moments()) {
            result.moments().stream()
                    .filter(after -> after.output().equals(prior.output())
                            && !after.percentiles().isEmpty())
                    .findFirst()
                    .ifPresent(after -> table.row(labels.output(prior.output()), range(prior), range(after)));
        }
        return table;
    }

    private static String range(Moments moments) {
        double low = moments.percentiles().getOrDefault(5, Double.NaN);
        double high = moments.percentiles().getOrDefault(95, Double.NaN);
        return Numbers.within(low, (high - low) / 10) + " to " + Numbers.within(high, (high - low) / 10);
    }

    private String method() {
        String route = switch (calibration.route()) {
            case MIXTURE -> "twice, independently, starting from the priors";
            case GAUSS_NEWTON -> "twice, independently, around the best fit";
            case RESPONSE_SURFACE -> "on a polynomial that stands in for the model near the best fit";
        };
        return "The posterior was sampled " + route + ". That took "
                + Numbers.count(calibration.evaluations(), "model run")
                + ", and the draws are worth " + Numbers.significant((double) calibration.effectiveSamples(), 2)
                + " independent ones."
                + (Double.isNaN(calibration.logEvidence())
                        ? ""
                        : " The natural logarithm of the evidence is " + Numbers.fixed(calibration.logEvidence(), 1)
                                + "; of two studies of the same observations, the data favour the one in which it is higher.");
    }

    private PrintedTable fits() {
        PrintedTable table = new PrintedTable(
                        "Predicted less observed. About 19 in 20 readings should be within their 95 % intervals.")
                .text("Quantity", "Role")
                .numbers("Readings", "Bias", "RMSE", "Within 95 %");
        for (SeriesFit fit : calibration.fits()) {
            table.row(
                    fit.quantity(),
                    fit.heldOut() ? "held out" : "fitted",
                    Numbers.count(fit.readings().size()),
                    Numbers.within(fit.bias(), fit.rmse() / 10),
                    Numbers.significant(fit.rmse(), 2),
                    Numbers.count(fit.within()));
        }
        return table;
    }
}
