package org.freeboard.report.internal.decision;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freeboard.decision.Outlook;
import org.freeboard.decision.Plan;
import org.freeboard.decision.Plan.Candidate;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Status;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.report.internal.reliability.MomentSections;
import org.freeboard.report.internal.reliability.ResultRows;
import org.freeboard.report.internal.reliability.RiskText;
import org.freeboard.study.internal.run.Findings;

/** A sampling plan: the measurements ranked, the set chosen, and the sd and risks before and after. */
public final class PlanReport {
    private static final int LEADING_ROWS = 10;
    private static final int MOST_ROWS = 25;
    private static final double VISIBLE = 0.0005;

    private final Findings.Planned planned;
    private final Plan plan;
    private final Labels labels;
    private final List<Candidate> chosen;
    private final List<Candidate> shown;

    private PlanReport(Findings.Planned planned, Labels labels) {
        this.planned = planned;
        this.plan = planned.plan();
        this.labels = labels;
        List<Candidate> all = plan.candidates();
        chosen = all.stream().filter(Candidate::isChosen).toList();
        shown = IntStream.range(0, all.size())
                .filter(k -> k == 0
                        || all.get(k).isChosen()
                        || (k < LEADING_ROWS && all.get(k).varianceRemoved() >= VISIBLE))
                .mapToObj(all::get)
                .limit(MOST_ROWS)
                .toList();
    }

    /** Adds the section, and returns the row of JSON. */
    public static JsonObject add(Findings.Planned planned, Labels labels, Document document) {
        PlanReport report = new PlanReport(planned, labels);
        Plan plan = planned.plan();
        Warnings.texts(plan.diagnostics())
                .forEach(text -> document.warn("Sampling plan for " + plan.output() + ": " + text));
        if (plan.status() != Status.FAILED) {
            report.addSection(plan.before().orElseThrow(), plan.after().orElseThrow(), document);
        }
        return report.json();
    }

    private void addSection(Outlook before, Outlook after, Document document) {
        if (!chosen.isEmpty()) {
            document.decision(headline(before, after));
        }
        Section section = document.section(
                (planned.halving() ? "Halving the key uncertainties of " : "Sampling plan for ") + plan.output());
        section.table(planned.halving() ? halvings(before, after) : ranking());
        if (!planned.halving()) {
            section.table(beforeAndAfter(before, after));
        }
        section.paragraph("These figures assume that the measurements leave each variable's mean where it is.");
        BarChart bars = new BarChart(
                "sampling-plan-" + plan.output(),
                "The variance of " + plan.output() + " that each measurement removes alone"
                        + (planned.halving()
                                ? "."
                                : ", ranked by the variance removed for the cost. Chosen ones are marked *."),
                "Share of the variance removed (%)");
        shown.forEach(candidate -> bars.bar(
                candidate.measurement().name() + (candidate.isChosen() && !planned.halving() ? " *" : ""),
                100 * candidate.varianceRemoved()));
        Map<String, Moments> cases = new LinkedHashMap<>();
        cases.put("Now", before.moments());
        cases.put(planned.halving() ? "All halved" : "After the plan", after.moments());
        List<Failure> standards = before.risks().stream()
                .map(Risk::failure)
                .filter(failure -> failure.output().equals(plan.output()))
                .toList();
        document.keyFigure(bars);
        section.figure(bars)
                .figure(SpreadCurves.of(
                        "sampling-plan-" + plan.output() + "-spread",
                        "before and after",
                        plan.output(),
                        cases,
                        standards,
                        labels));
        DataTable data =
                new DataTable("sampling-plan-" + plan.output(), "measurement", "cost", "variance_removed", "chosen");
        plan.candidates()
                .forEach(candidate -> data.row(
                        candidate.measurement().name(),
                        cost(candidate),
                        candidate.varianceRemoved(),
                        candidate.isChosen()));
        document.data(data);
    }

    private String headline(Outlook before, Outlook after) {
        String names = Wording.list(
                chosen.stream().map(candidate -> candidate.measurement().name()).toList());
        String action = planned.halving()
                ? "Halving the sd of " + names
                : "The best plan"
                        + (planned.budget().isPresent()
                                ? " within " + Numbers.plain(planned.budget().getAsDouble())
                                : "")
                        + " is " + names + ", at a cost of " + Numbers.plain(plan.cost()) + ". It";
        String risk = before.risks().isEmpty()
                ? ""
                : ", and " + labels.chance(before.risks().get(0).failure()) + " from "
                        + RiskText.briefly(before.risks().get(0)) + " to "
                        + RiskText.briefly(after.risks().get(0));
        return action + " would take the sd of " + plan.output() + " from " + sd(before) + " to "
                + Numbers.withUnit(sd(after), labels.study().unit(plan.output())) + risk + ".";
    }

    private static String sd(Outlook outlook) {
        return MomentSections.standardDeviation(outlook.moments());
    }

    private PrintedTable ranking() {
        int count = plan.candidates().size();
        double dearest = plan.candidates().stream()
                .mapToDouble(candidate -> candidate.measurement().cost())
                .max()
                .orElse(1);
        double lot = Math.pow(10, Math.floor(Math.log10(dearest)));
        PrintedTable table = new PrintedTable((shown.size() < count
                                ? "The leading " + shown.size() + " of " + count + " measurements"
                                : "The measurements")
                        + ", by the variance that each removes for its cost.")
                .text("Measurement")
                .numbers("Cost", "Variance removed", "For each " + Numbers.plain(lot))
                .text("Chosen");
        shown.forEach(candidate -> table.row(
                candidate.measurement().name(),
                Numbers.plain(candidate.measurement().cost()),
                Numbers.share(candidate.varianceRemoved()),
                Numbers.share(candidate.varianceRemoved()
                        * lot
                        / candidate.measurement().cost()),
                candidate.isChosen() ? "yes" : ""));
        return table;
    }

    private PrintedTable beforeAndAfter(Outlook before, Outlook after) {
        PrintedTable table = new PrintedTable("The effect of the chosen measurements.")
                .text("")
                .numbers("Before", "After");
        table.row(
                "Sd of " + labels.output(plan.output()) + ", first order",
                Numbers.significant(plan.firstOrderSdBefore().orElseThrow(), 3),
                Numbers.significant(plan.firstOrderSdAfter().orElseThrow(), 3));
        table.row("Sd of " + labels.output(plan.output()) + ", sampled", sd(before), sd(after));
        for (int k = 0; k < before.risks().size(); k++) {
            Risk risk = before.risks().get(k);
            table.row(
                    "Risk of " + labels.brief(risk.failure()),
                    RiskText.probability(risk),
                    RiskText.probability(after.risks().get(k)));
        }
        return table;
    }

    private PrintedTable halvings(Outlook before, Outlook after) {
        PrintedTable table = new PrintedTable("The sampled sd and risks when one key variable's sd is halved.")
                .text("Halved")
                .numbers("Variance removed", "Sd of " + labels.output(plan.output()));
        before.risks().forEach(risk -> table.numbers("Risk of " + labels.brief(risk.failure())));
        table.row(cells("None", 0, Optional.of(before), before));
        shown.forEach(candidate -> table.row(
                cells(candidate.measurement().name(), candidate.varianceRemoved(), candidate.outlook(), before)));
        if (chosen.size() > 1) {
            double ratio = after.moments().standardDeviation().orElse(Double.NaN)
                    / before.moments().standardDeviation().orElse(Double.NaN);
            table.row(cells("All " + chosen.size(), 1 - ratio * ratio, Optional.of(after), before));
        }
        return table;
    }

    private static List<String> cells(String name, double removed, Optional<Outlook> outlook, Outlook before) {
        List<String> cells = new ArrayList<>(List.of(
                name, Numbers.share(removed), outlook.map(PlanReport::sd).orElse("")));
        IntStream.range(0, before.risks().size())
                .forEach(k -> cells.add(
                        outlook.map(state -> RiskText.probability(state.risks().get(k)))
                                .orElse("")));
        return cells;
    }

    private OptionalDouble cost(Candidate candidate) {
        return planned.halving()
                ? OptionalDouble.empty()
                : OptionalDouble.of(candidate.measurement().cost());
    }

    private JsonObject json() {
        return new JsonObject()
                .put("output", plan.output())
                .put("status", plan.status())
                .warnings(plan.diagnostics())
                .put("budget", planned.budget())
                .put("cost", planned.halving() ? OptionalDouble.empty() : OptionalDouble.of(plan.cost()))
                .put(
                        "chosen",
                        chosen.stream()
                                .map(candidate -> candidate.measurement().name())
                                .toList())
                .put(
                        "measurements",
                        plan.candidates().stream()
                                .map(candidate -> new JsonObject()
                                        .put("name", candidate.measurement().name())
                                        .put("cost", cost(candidate))
                                        .put("factors", candidate.measurement().factors())
                                        .put("variance_removed", candidate.varianceRemoved())
                                        .put("chosen", candidate.isChosen())
                                        .put("after", candidate.outlook().map(PlanReport::json)))
                                .toList())
                .put("before", plan.before().map(state -> json(state).put("first_order_sd", plan.firstOrderSdBefore())))
                .put("after", plan.after().map(state -> json(state).put("first_order_sd", plan.firstOrderSdAfter())))
                .put("evaluations", plan.evaluations());
    }

    private static JsonObject json(Outlook outlook) {
        return new JsonObject()
                .put("mean", outlook.moments().mean())
                .put("sd", outlook.moments().standardDeviation())
                .put("risks", ResultRows.risks(outlook.risks()));
    }
}
