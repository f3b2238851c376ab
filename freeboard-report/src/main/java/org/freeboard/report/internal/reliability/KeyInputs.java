package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freeboard.internal.Wording;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Text;
import org.freeboard.sensitivity.Ranking;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;

/** Which inputs cause each risk and each output's variance: one sentence, one figure and one table. */
public final class KeyInputs {
    /** With more inputs than this, a table names only each column's largest. */
    private static final int FEW_INPUTS = 8;

    private static final int MOST_PER_COLUMN = 5;
    private static final int MOST_BARS = 12;
    private static final double NEGLIGIBLE = 0.01;

    /** The factor by which a first-order sd may differ from the sampled one before its shares are doubted. */
    private static final double NEARLY_LINEAR = 1.35;

    private static final int MOST_CAUSES = 3;
    private static final double MOST_OF_THE_CAUSE = 0.7;

    private KeyInputs() {}

    /** Adds the section, and returns a sentence on the chief inputs if some method has ranked them. */
    public static Optional<String> add(
            List<List<MethodRanking>> failures, List<Moments> moments, Labels labels, Document document) {
        List<Risk> risks = failures.stream()
                .filter(points -> points.size() == 1
                        || failures.stream()
                                .noneMatch(other -> other.size() == 1
                                        && other.get(0).withDesignPoints().isPresent()
                                        && RiskSections.isOn(
                                                points, other.get(0).failure(), labels)))
                .sorted(Comparator.comparing(points -> points.size() > 1))
                .flatMap(points -> RiskSections.rarest(points).withDesignPoints().stream())
                .filter(risk -> Importance.of(risk, labels.study()).size() > 1)
                .toList();
        Map<String, Map<String, Double>> variance = new LinkedHashMap<>();
        List<String> doubted = new ArrayList<>();
        for (Moments row : moments) {
            if (row.varianceShare().size() > 1 && variance.putIfAbsent(row.output(), row.varianceShare()) == null) {
                double ratio = row.standardDeviation().orElse(0)
                        / MomentSections.best(moments, row.output())
                                .standardDeviation()
                                .orElse(0);
                if (ratio > NEARLY_LINEAR || ratio < 1 / NEARLY_LINEAR) {
                    doubted.add(row.output());
                }
            }
        }
        Section section = document.section("Key inputs");
        List<String> chief = new ArrayList<>();
        if (!risks.isEmpty()) {
            Risk risk = risks.get(0);
            int ways = risk.designPoints().size();
            String subject =
                    failures.size() == 1 && failures.get(0).size() == 1 ? "the risk" : labels.chance(risk.failure());
            Map<String, Double> shares = Importance.of(risk, labels.study());
            List<String> unranked = Importance.unranked(risk, labels.study());
            chief.add(Text.capitalized(subject)
                    + causes(shares, labels.study())
                    + (unranked.isEmpty()
                            ? ""
                            : " That leaves out " + Wording.list(unranked)
                                    + ": a design point cannot rank a discrete input, but scenarios that fix it can."));
            section.figure(bars(
                    "importance-" + labels.name(risk.failure()),
                    "Each input's share in " + labels.chance(risk.failure())
                            + (ways == 1 ? "." : ", over " + ways + " design points weighted by their probabilities."),
                    "Importance at the design point (%)",
                    shares));
        } else {
            variance.entrySet().stream()
                    .min(Comparator.comparing(each -> failures.stream()
                            .noneMatch(
                                    points -> points.get(0).failure().output().equals(each.getKey()))))
                    .ifPresent(first -> {
                        chief.add((doubted.contains(first.getKey()) ? "Roughly, the" : "The") + " variance of "
                                + first.getKey() + causes(first.getValue(), labels.study()));
                        section.figure(bars(
                                "variance-" + first.getKey(),
                                "Each input's share in the variance of " + first.getKey() + ".",
                                "Share of the first-order variance (%)",
                                first.getValue()));
                    });
        }
        Map<String, Map<String, Double>> columns = new LinkedHashMap<>();
        risks.forEach(
                risk -> columns.put("Risk: " + labels.brief(risk.failure()), Importance.of(risk, labels.study())));
        variance.forEach((output, shares) -> columns.put("Variance: " + output, shares));
        addTables(columns, labels.study(), section);
        if (variance.values().stream()
                .flatMap(shares -> shares.values().stream())
                .anyMatch(share -> share < -0.0005)) {
            section.paragraph("A negative share means that a correlation makes that input offset others.");
        }
        if (!doubted.isEmpty()) {
            section.paragraph(
                    "The first-order sd of " + Wording.list(doubted)
                            + " is far from the sampled one, so those shares are rough. Sobol indices (sensitivity: [sobol]) assume no straight line.");
        }
        return chief.stream().findFirst();
    }

    /** Names the chief inputs by a sensitivity measure, where no method has ranked them, or else says how to rank them. */
    public static void addDoubt(List<Ranking> rankings, Study study, Document document) {
        rankings.stream()
                .filter(ranking -> List.of("variance-share", "sobol-first").contains(ranking.measure())
                        && ranking.values().size() > 1)
                .findFirst()
                .ifPresent(ranking ->
                        document.doubt("The variance of " + ranking.output() + causes(ranking.values(), study)));
        if (rankings.isEmpty() && study.inputs().variables().size() > 1) {
            document.doubt(
                    "This run does not rank the inputs. To see which matter most, add sensitivity: [sobol] to the study.");
        }
    }

    /** Ends a sentence with the inputs that hold most of the shares. A parameter counts once for all its reaches. */
    private static String causes(Map<String, Double> shares, Study study) {
        List<String> names = new ArrayList<>();
        double sum = 0;
        for (Map.Entry<String, Double> share : ranked(byGroup(shares, study))) {
            if (sum < MOST_OF_THE_CAUSE && names.size() < MOST_CAUSES && share.getValue() > 0) {
                List<String> members = study.inputs().named(share.getKey()).stream()
                        .map(VariableEntry::name)
                        .toList();
                String chief = members.size() < 2
                        ? ""
                        : ", led by "
                                + Collections.max(
                                        members, Comparator.comparingDouble(name -> shares.getOrDefault(name, 0.0)));
                names.add(Text.isolated(share.getKey()) + " (" + Math.round(100 * share.getValue()) + " %"
                        + Text.isolated(chief) + ")");
                sum += share.getValue();
            }
        }
        return sum >= 0.5
                ? " comes mostly from the uncertainty of " + Wording.list(names) + "."
                : " has no chief cause: no three inputs hold half of it alone.";
    }

    /** Sums shares over each group of variables, such as one parameter in every reach. */
    static Map<String, Double> byGroup(Map<String, Double> shares, Study study) {
        Map<String, String> groups = new HashMap<>();
        study.inputs().variables().forEach(variable -> groups.put(variable.name(), variable.group()));
        Map<String, Double> sums = new LinkedHashMap<>();
        shares.forEach((name, share) -> sums.merge(groups.getOrDefault(name, name), share, Double::sum));
        return sums;
    }

    private static void addTables(Map<String, Map<String, Double>> columns, Study study, Section section) {
        section.reference(table(
                "Each input's share in a risk (its importance at the design point) or a variance (to first order).",
                "Input",
                columns));
        Map<String, Map<String, Double>> grouped = new LinkedHashMap<>();
        columns.forEach((name, shares) -> grouped.put(name, byGroup(shares, study)));
        if (columns.entrySet().stream()
                .anyMatch(column -> byGroup(column.getValue(), study).size()
                        < column.getValue().size())) {
            section.table(
                    table("The shares in each risk and variance, summed over the reaches.", "Parameter", grouped));
        }
    }

    static List<Map.Entry<String, Double>> ranked(Map<String, Double> shares) {
        return shares.entrySet().stream()
                .sorted(Comparator.comparingDouble(share -> -Math.abs(share.getValue())))
                .toList();
    }

    private static PrintedTable table(String caption, String heading, Map<String, Map<String, Double>> columns) {
        PrintedTable table = new PrintedTable(caption).text(heading);
        Set<String> named = new LinkedHashSet<>();
        columns.forEach((name, shares) -> {
            table.numbers(name);
            boolean few = shares.size() <= FEW_INPUTS;
            ranked(shares).stream()
                    .limit(few ? FEW_INPUTS : MOST_PER_COLUMN)
                    .filter(share -> few || Math.abs(share.getValue()) >= NEGLIGIBLE)
                    .forEach(share -> named.add(share.getKey()));
        });
        for (String input : named) {
            List<String> row = new ArrayList<>(List.of(input));
            columns.values().forEach(shares -> row.add(Numbers.share(shares.getOrDefault(input, Double.NaN))));
            table.row(row);
        }
        if (columns.values().stream().anyMatch(shares -> !named.containsAll(shares.keySet()))) {
            List<String> row = new ArrayList<>(List.of("all others"));
            for (Map<String, Double> shares : columns.values()) {
                row.add(Numbers.share(shares.entrySet().stream()
                        .filter(share -> !named.contains(share.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .sum()));
            }
            table.row(row);
        }
        return table;
    }

    private static BarChart bars(String name, String caption, String axis, Map<String, Double> shares) {
        BarChart chart = new BarChart(name, caption, axis);
        List<Map.Entry<String, Double>> ranked = ranked(shares);
        int shown = ranked.size() <= FEW_INPUTS
                ? ranked.size()
                : (int) ranked.stream()
                        .limit(MOST_BARS)
                        .filter(share -> Math.abs(share.getValue()) >= NEGLIGIBLE / 10)
                        .count();
        ranked.subList(0, shown).forEach(share -> chart.bar(share.getKey(), 100 * share.getValue()));
        if (shown < ranked.size()) {
            chart.bar(
                    Numbers.count(ranked.size() - shown, "other"),
                    100
                            * ranked.stream()
                                    .skip(shown)
                                    .mapToDouble(Map.Entry::getValue)
                                    .sum());
        }
        return chart;
    }
}
