package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freeboard.internal.Wording;
import org.freeboard.reliability.Moments;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.study.internal.definition.Study;

/** Which inputs cause each risk and each output's variance, one by one and summed by group. */
public final class KeyInputs {
    /** With more inputs than this, a table names only each column's largest. */
    private static final int FEW_INPUTS = 8;

    private static final int MOST_PER_COLUMN = 5;
    private static final int MOST_BARS = 12;
    private static final double NEGLIGIBLE = 0.01;

    /** The factor by which a first-order sd may differ from the sampled one before its shares are doubted. */
    private static final double NEARLY_LINEAR = 1.35;

    private KeyInputs() {}

    public static void add(
            List<List<MethodRanking>> failures, List<Moments> moments, Labels labels, Document document) {
        Map<String, Map<String, Double>> importance = new LinkedHashMap<>();
        for (List<MethodRanking> points : failures) {
            RiskSections.rarest(points)
                    .withDesignPoints()
                    .ifPresent(risk -> importance.put(
                            labels.name(risk.failure()),
                            risk.designPoints().get(0).importance()));
        }
        Map<String, Map<String, Double>> variance = new LinkedHashMap<>();
        List<String> doubted = new ArrayList<>();
        for (Moments row : moments) {
            if (!row.varianceShare().isEmpty() && variance.putIfAbsent(row.output(), row.varianceShare()) == null) {
                double ratio = row.standardDeviation().orElse(0)
                        / MomentSections.best(moments, row.output())
                                .standardDeviation()
                                .orElse(0);
                if (ratio > NEARLY_LINEAR || ratio < 1 / NEARLY_LINEAR) {
                    doubted.add(row.output());
                }
            }
        }
        importance.values().removeIf(shares -> shares.size() < 2);
        variance.values().removeIf(shares -> shares.size() < 2);
        Section section = document.section("Key inputs");
        importance.forEach((failure, shares) -> section.figure(bars(
                "importance-" + failure,
                "The inputs that cause the risk of '" + failure + "'.",
                "Importance at the design point (%)",
                shares)));
        addTables(
                "Importance: each input's share in the cause of the risk, at the design point.",
                "Importance",
                importance,
                labels.study(),
                section);
        variance.forEach((output, shares) -> section.figure(bars(
                "variance-" + output,
                "The inputs that cause the variance of " + output + ".",
                "Share of the first-order variance (%)",
                shares)));
        addTables(
                "Each input's share of the output's variance, to first order.",
                "The shares of variance",
                variance,
                labels.study(),
                section);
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
    }

    /** Sums shares over each group of variables, such as one parameter in every reach. */
    static Map<String, Double> byGroup(Map<String, Double> shares, Study study) {
        Map<String, String> groups = new HashMap<>();
        study.inputs().variables().forEach(variable -> groups.put(variable.name(), variable.group()));
        Map<String, Double> sums = new LinkedHashMap<>();
        shares.forEach((name, share) -> sums.merge(groups.getOrDefault(name, name), share, Double::sum));
        return sums;
    }

    private static void addTables(
            String caption, String subject, Map<String, Map<String, Double>> columns, Study study, Section section) {
        section.table(table(caption, "Input", columns));
        Map<String, Map<String, Double>> grouped = new LinkedHashMap<>();
        columns.forEach((name, shares) -> grouped.put(name, byGroup(shares, study)));
        if (columns.entrySet().stream()
                .anyMatch(column -> byGroup(column.getValue(), study).size()
                        < column.getValue().size())) {
            section.table(table(subject + " summed over the reaches.", "Parameter", grouped));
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
