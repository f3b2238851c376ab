package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.freeboard.reliability.Checkpoint;
import org.freeboard.reliability.DesignPoint;
import org.freeboard.reliability.Iteration;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.internal.method.MethodKind;
import org.freeboard.study.internal.method.MethodTable;

/** What a checker wants to see of each method: convergence, design points and the steps of the search. */
public final class Workings {
    private static final int MOST_DESIGN_POINTS = 4;
    private static final int MOST_INPUTS = 20;
    private static final int MOST_ITERATED = 6;

    private Workings() {}

    /** Adds a section that the terminal leaves out. Of a curve it shows the end that is furthest into failure. */
    public static void add(List<List<MethodRanking>> failures, Labels labels, Document document) {
        Section section = document.appendix("How the methods reached their answers");
        for (List<MethodRanking> points : failures) {
            MethodRanking comparison = RiskSections.rarest(points);
            String name = labels.name(comparison.failure());
            if (points.size() > 1) {
                section.detail(RiskTables.byMethod(
                        "Every threshold of " + comparison.failure().output() + ".", points, labels));
                points.stream()
                        .filter(point -> !point.equals(comparison))
                        .forEach(point -> RiskSections.explain(point, labels).forEach(section::detail));
            }
            for (Risk risk : comparison.risks()) {
                if (risk.convergence().size() > 2 && !RiskText.isBound(risk)) {
                    section.figure(convergence(risk, name, labels));
                }
            }
            comparison
                    .withDesignPoints()
                    .ifPresent(risk -> section.detail(designPoints(risk, labels.brief(risk.failure()), labels)));
            for (Risk risk : comparison.risks()) {
                if (MethodTable.is(risk.method(), MethodKind.FIRST_ORDER)
                        && !risk.iterations().isEmpty()) {
                    section.detail(iterations(risk, labels.brief(risk.failure()), labels));
                }
            }
        }
    }

    private static Chart convergence(Risk risk, String name, Labels labels) {
        List<Checkpoint> steps = risk.convergence();
        boolean small = RiskText.value(risk) < 0.02;
        Axis y = small ? Axis.log("Probability of failure") : Axis.linear("Probability of failure");
        double[] runs = column(steps, step -> (double) step.evaluations());
        String caption = Text.capitalized(labels.chance(risk.failure())) + ", by " + RiskText.method(risk.method())
                + ", as the sample grows.";
        Chart chart = new Chart("convergence-" + name + "-" + risk.method(), caption, Axis.log("Model runs"), y);
        chart.line("Estimate", runs, column(steps, Checkpoint::probability));
        return chart.band(
                "95 % interval",
                runs,
                column(steps, step -> step.interval().low()),
                column(steps, step -> step.interval().high()));
    }

    private static double[] column(List<Checkpoint> steps, ToDoubleFunction<Checkpoint> value) {
        return steps.stream().mapToDouble(value).toArray();
    }

    /** Returns the inputs in the study's order, keeping only the most important if there are many. */
    private static List<String> keyInputs(Map<String, Double> point, Risk risk, int most) {
        Map<String, Double> importance = risk.designPoints().isEmpty()
                ? Map.of()
                : risk.designPoints().get(0).importance();
        List<String> kept = point.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -importance.getOrDefault(name, 0.0)))
                .limit(most)
                .toList();
        return point.keySet().stream().filter(kept::contains).toList();
    }

    private static PrintedTable designPoints(Risk risk, String name, Labels labels) {
        List<DesignPoint> points =
                risk.designPoints().stream().limit(MOST_DESIGN_POINTS).toList();
        List<String> inputs = keyInputs(points.get(0).point(), risk, MOST_INPUTS);
        PrintedTable table = new PrintedTable(
                        "The design point" + (points.size() > 1 ? "s" : "") + " of " + name + ", by "
                                + RiskText.method(risk.method()) + ": the likeliest inputs at which it fails"
                                + omission(inputs, points.get(0).point()))
                .text("Input");
        for (int k = 0; k < points.size(); k++) {
            String number = points.size() > 1 ? "Point " + (k + 1) : "Value";
            table.numbers(number + " (beta " + Numbers.fixed(points.get(k).beta(), 2) + ")", "Importance");
        }
        for (String input : inputs) {
            List<String> row = new ArrayList<>(List.of(labels.variable(input)));
            for (DesignPoint point : points) {
                row.add(Numbers.significant(point.point().getOrDefault(input, Double.NaN), 4));
                row.add(Numbers.share(point.importance().getOrDefault(input, Double.NaN)));
            }
            table.row(row);
        }
        return table;
    }

    private static PrintedTable iterations(Risk risk, String name, Labels labels) {
        List<Iteration> steps = risk.iterations();
        List<String> inputs = keyInputs(steps.get(0).point(), risk, MOST_ITERATED);
        PrintedTable table = new PrintedTable(
                        "AFOSM's search for the design point of " + name + ", where the safety margin is zero"
                                + omission(inputs, steps.get(0).point()))
                .numbers(
                        "Step",
                        "Beta",
                        Numbers.label(
                                "Margin", labels.study().unit(risk.failure().output())));
        inputs.forEach(input -> table.numbers(labels.variable(input)));
        for (int i = 0; i < steps.size(); i++) {
            Iteration step = steps.get(i);
            List<String> row = new ArrayList<>(
                    List.of(Integer.toString(i), Numbers.fixed(step.beta(), 4), Numbers.significant(step.margin(), 3)));
            inputs.forEach(input -> row.add(Numbers.significant(step.point().getOrDefault(input, Double.NaN), 4)));
            table.row(row);
        }
        return table;
    }

    private static String omission(List<String> shown, Map<String, Double> point) {
        return shown.size() < point.size()
                ? " (" + shown.size() + " of " + point.size() + " inputs; result.json has all)."
                : ".";
    }
}
