package org.freeboard.report.internal.river;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.freeboard.internal.Wording;
import org.freeboard.reliability.Moments;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Section;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.run.Answer;
import org.freeboard.study.internal.run.Findings;
import org.freeboard.study.internal.run.KeyProfile;
import org.freeboard.study.internal.run.StudyResult;

/** The mean and sd along the river in several cases: with all variables and the key ones only, or in each scenario. */
public final class ProfileComparison {
    /** The figures have this many colours. The CSV table holds every case. */
    private static final int MOST_DRAWN = 6;

    private static final String KEYS = "The key variables along the river";

    private final RiverBase base;
    private final RiverCharts charts;
    private final Document document;

    private ProfileComparison(RiverBase base, Document document) {
        this.base = base;
        this.document = document;
        charts = new RiverCharts(base.river(), base.riverOutputs().places());
    }

    /** Adds the figures and tables of whichever comparisons the study has. */
    public static void add(StudyResult result, Document document) {
        if (result.study().base() instanceof RiverBase base) {
            ProfileComparison comparison = new ProfileComparison(base, document);
            result.findings().keyProfile().ifPresent(comparison::keys);
            if (result.risks().isEmpty() && result.findings().plans().isEmpty()) {
                document.section(KEYS).figures().stream().findFirst().ifPresent(document::keyFigure);
            }
            comparison.scenarios(result);
        }
    }

    private void keys(KeyProfile profile) {
        Map<String, List<Answer>> cases = new LinkedHashMap<>();
        cases.put("All variables", answers(profile.all()));
        cases.put("Key variables only", answers(profile.keyOnly()));
        document.section(KEYS)
                .detail(
                        "The key variables are " + Wording.list(profile.variables())
                                + ". One that is key in any reach varies in all. Where the sd with only the key variables falls short of the whole, other variables matter there.");
        draw(
                "key-sources-profile",
                KEYS,
                ", in " + Numbers.count(profile.samples(), "run") + " with all variables and with the "
                        + (profile.variables().size() == 1
                                ? "key one"
                                : profile.variables().size() + " key ones") + " only",
                cases);
    }

    private static List<Answer> answers(List<Moments> profile) {
        return List.of(new Answer(profile.get(0).method(), List.of(), List.of(), List.of(), profile, 0, List.of()));
    }

    private void scenarios(StudyResult result) {
        List<Findings.Scenario> scenarios = result.findings().scenarios();
        Map<String, List<Answer>> cases = new LinkedHashMap<>();
        if (!scenarios.isEmpty() && scenarios.stream().noneMatch(Findings.Scenario::isUnchanged)) {
            cases.put(
                    scenarios.stream().anyMatch(scenario -> scenario.name().equals("As written"))
                            ? "(no scenario)"
                            : "As written",
                    result.answers());
        }
        scenarios.forEach(scenario -> cases.put(scenario.name(), scenario.answers()));
        draw(
                "scenario-profile",
                "The scenarios along the river",
                cases.size() > MOST_DRAWN ? ", in the first " + MOST_DRAWN + " cases" : ", in each scenario",
                cases);
    }

    private void draw(String name, String heading, String phrase, Map<String, List<Answer>> cases) {
        Map<Quantity, Map<String, ProfileSeries.Series<Moments>>> found = new LinkedHashMap<>();
        cases.forEach((label, answers) -> new ProfileSeries(base, answers, failure -> false)
                .moments.forEach((quantity, all) -> found.computeIfAbsent(quantity, key -> new LinkedHashMap<>())
                        .put(label, ProfileSeries.best(all))));
        RiverPlaces places = charts.places();
        DataTable data = new DataTable(name, places.columns(List.of("case", "quantity", "method", "mean", "sd")));
        found.forEach((quantity, series) -> {
            String stem = name + "-" + RiverCharts.stem(quantity);
            String words = RiverCharts.inSentence(quantity);
            Section section = document.section(heading);
            figures(
                            stem + "-sd",
                            "The sd of " + words,
                            phrase,
                            Axis.linear(Numbers.label("Standard deviation", quantity.unit()))
                                    .including(0),
                            series,
                            Moments::standardDeviation)
                    .forEach(section::figure);
            figures(stem + "-mean", "The mean of " + words, phrase, RiverCharts.axis(quantity), series, Moments::mean)
                    .forEach(section::figure);
            series.forEach((label, one) -> one.results().forEach((element, moments) -> {
                List<Object> cells = places.cells(element);
                cells.addAll(List.of(label, quantity.key(), one.method(), moments.mean(), moments.standardDeviation()));
                data.row(cells.toArray());
            }));
        });
        document.data(data);
    }

    private List<Chart> figures(
            String name,
            String before,
            String after,
            Axis axis,
            Map<String, ProfileSeries.Series<Moments>> series,
            Function<Moments, OptionalDouble> value) {
        int elements = base.river().network().elements();
        String first = series.keySet().iterator().next();
        return charts.charts(
                true,
                name,
                before,
                after,
                axis,
                (chart, stretch) -> series.entrySet().stream()
                        .limit(MOST_DRAWN)
                        .forEach(each -> stretch.draw(
                                chart,
                                each.getKey(),
                                each.getValue()
                                        .values(
                                                elements,
                                                moments -> value.apply(moments).orElse(Double.NaN)),
                                !each.getKey().equals(first))));
    }
}
