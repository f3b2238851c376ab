package org.freeboard.report.internal.flood;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FitAnswers.Needed;
import org.freeboard.flood.internal.FitAnswers.Overtopping;
import org.freeboard.flood.internal.FitAnswers.Quantile;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.document.Warnings;

/** The tables that people read in a flood report. */
final class FloodTables {

    private FloodTables() {}

    static PrintedTable quantiles(SiteFloods site) {
        FitAnswers fit = site.leading().orElseThrow();
        PrintedTable table = new PrintedTable(fit.choice().words())
                .numbers(
                        "Return period (years)",
                        "Annual exceedance probability",
                        Numbers.label(
                                Text.capitalized(site.record().source().quantity()),
                                site.record().unit()),
                        FloodFigures.interval(fit));
        for (Quantile quantile : fit.quantiles()) {
            table.row(
                    Numbers.plain(quantile.returnPeriod()),
                    chance(quantile.returnPeriod()),
                    Records.flow(quantile.flow()),
                    Records.flows(quantile.interval()));
        }
        return table;
    }

    /** Writes a return period's annual exceedance probability. */
    static String chance(double returnPeriod) {
        return Wording.number(100 / returnPeriod, 4) + " %";
    }

    static PrintedTable risks(SiteFloods site) {
        FitAnswers fit = site.leading().orElseThrow();
        PrintedTable table = new PrintedTable("Risk that the capacity is exceeded, from "
                        + fit.choice().words())
                .numbers(
                        Numbers.label("Capacity", site.record().unit()),
                        "Return period (years)",
                        "Life (years)",
                        "Risk",
                        "Sd",
                        FloodFigures.interval(fit));
        for (Overtopping row : fit.risks()) {
            LifeRisk risk = row.risk();
            table.row(
                    Numbers.plain(row.capacity()),
                    Records.period(risk.returnPeriod()),
                    Numbers.plain(row.designLife()),
                    Records.risk(risk.risk()),
                    Records.risk(risk.sd()),
                    Records.risks(risk.interval()));
        }
        return table;
    }

    static PrintedTable capacities(SiteFloods site) {
        FitAnswers fit = site.leading().orElseThrow();
        PrintedTable table = new PrintedTable(
                        "Capacity for a target risk, from " + fit.choice().words())
                .numbers(
                        "Target risk",
                        "Life (years)",
                        "Return period (years)",
                        Numbers.label("Capacity", site.record().unit()),
                        FloodFigures.interval(fit));
        for (Needed row : fit.capacities()) {
            table.row(
                    Numbers.plain(100 * row.targetRisk()) + " %",
                    Numbers.plain(row.designLife()),
                    Numbers.significant(row.capacity().returnPeriod(), 3),
                    Records.flow(row.capacity().flow()),
                    Records.flows(row.capacity().interval()));
        }
        return table;
    }

    static PrintedTable comparison(SiteFloods site, double period) {
        List<Overtopping> risks = site.fits().get(0).risks();
        String caption = risks.isEmpty()
                ? ""
                : "The risk is that of "
                        + Numbers.withUnit(
                                Numbers.plain(risks.get(0).capacity()),
                                site.record().unit()) + " in "
                        + Records.years(risks.get(0).designLife());
        PrintedTable table = new PrintedTable(caption)
                .text("Fit")
                .numbers(
                        Numbers.plain(period) + "-year "
                                + site.record().source().event(),
                        FloodFigures.interval(site.fits().get(0)),
                        "Risk",
                        "Fit test p")
                .text("Check");
        for (FitAnswers fit : site.fits()) {
            Quantile flood = fit.quantile(period);
            table.row(
                    fit.choice().words(),
                    Records.flow(flood.flow()),
                    Records.flows(flood.interval()),
                    risks.isEmpty()
                            ? ""
                            : Records.risk(fit.risks().get(0).risk().risk()),
                    Numbers.fixed(fit.pValue(), 3),
                    check(fit));
        }
        site.failures()
                .keySet()
                .forEach(choice -> table.row(choice.words(), Numbers.NONE, Numbers.NONE, "", Numbers.NONE, "no fit"));
        return table.withoutEmptyColumns();
    }

    private static String check(FitAnswers fit) {
        if (fit.bulletin().isPresent()) {
            return fit.warnings().isEmpty() ? "not tested" : "in doubt";
        }
        if (fit.warnings().isEmpty()) {
            return "ok";
        }
        return fit.pValue() <= 0.05
                ? "poor"
                : fit.parameters().getOrDefault("shape", 0.0) > 0 ? "heavy tail" : "low bound";
    }

    /** Returns every fit's flow at every return period. */
    static PrintedTable grid(SiteFloods site) {
        PrintedTable table = new PrintedTable(
                        Numbers.label(
                                        Text.capitalized(site.record().source().quantity()),
                                        site.record().unit()) + " by return period in years")
                .text("Fit");
        site.fits().get(0).quantiles().forEach(quantile -> table.numbers(Numbers.plain(quantile.returnPeriod())));
        for (FitAnswers fit : site.fits()) {
            List<String> cells = new ArrayList<>(List.of(fit.choice().words()));
            fit.quantiles().forEach(quantile -> cells.add(Records.flow(quantile.flow())));
            table.row(cells);
        }
        return table;
    }

    static PrintedTable parameters(SiteFloods site) {
        PrintedTable table = new PrintedTable("Parameters, with natural logarithms, and the Anderson-Darling statistic")
                .text("Fit", "Parameters")
                .numbers("A²")
                .text("Doubts");
        for (FitAnswers fit : site.fits()) {
            table.row(
                    fit.choice().words(),
                    fit.parameters().entrySet().stream()
                            .map(entry ->
                                    entry.getKey().replace('_', ' ') + " " + Numbers.significant(entry.getValue(), 4))
                            .collect(Collectors.joining("; ")),
                    Numbers.fixed(fit.andersonDarling(), 2),
                    Warnings.cell(fit.warnings()));
        }
        return table.withoutEmptyColumns();
    }

    /** Returns one line for each site, from its leading fit. */
    static PrintedTable sites(List<SiteFloods> sites, FloodQuestions questions) {
        double period = questions.mainReturnPeriod();
        String unit = sites.get(0).record().unit();
        String life = questions.designLives().isEmpty()
                ? ""
                : " in " + Records.years(questions.designLives().get(0));
        String caption = "The "
                + Numbers.label(
                        Numbers.plain(period) + "-year "
                                + sites.get(0).record().source().event(),
                        unit)
                + (questions.capacities().isEmpty()
                        ? ""
                        : ", the risk of "
                                + Numbers.plain(questions.capacities().get(0)) + life)
                + (questions.targetRisks().isEmpty()
                        ? ""
                        : ", the capacity for a risk of "
                                + Numbers.plain(100 * questions.targetRisks().get(0)) + " %" + life);
        PrintedTable table = new PrintedTable(caption)
                .text("Site")
                .numbers(
                        "Years",
                        Text.capitalized(sites.get(0).record().source().event()),
                        FloodFigures.interval(questions.confidence()),
                        "Risk",
                        "Capacity")
                .text("Fit")
                .numbers("Warnings");
        for (SiteFloods site : sites) {
            List<String> cells = new ArrayList<>(
                    List.of(site.record().site(), String.valueOf(site.record().size())));
            cells.addAll(site.leading()
                    .map(fit -> List.of(
                            Records.flow(fit.quantile(period).flow()),
                            Records.flows(fit.quantile(period).interval()),
                            fit.risks().isEmpty()
                                    ? ""
                                    : Records.risk(fit.risks().get(0).risk().risk()),
                            fit.capacities().isEmpty()
                                    ? ""
                                    : Records.flow(
                                            fit.capacities().get(0).capacity().flow()),
                            fit.choice().words() + (fit.warnings().isEmpty() ? "" : " (" + check(fit) + ")")))
                    .orElse(List.of(Numbers.NONE, Numbers.NONE, "", "", "no answer")));
            cells.add(
                    site.concerns().isEmpty()
                            ? ""
                            : String.valueOf(site.concerns().size()));
            table.row(cells);
        }
        return table.withoutEmptyColumns();
    }
}
