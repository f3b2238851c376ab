package org.freeboard.report.internal.flood;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FitAnswers.Quantile;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.FitMethod;
import org.freeboard.flood.internal.LowFlows;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Section;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.fitted.FittedMarginal;
import org.freeboard.study.internal.fitted.GaugeFit;
import org.freeboard.study.internal.life.DesignLife;

/** What a study's report says of its design lives, and of the variables that were fitted to gauge records. */
public final class FittedInputs {
    private FittedInputs() {}

    public static void add(Study study, Document document, JsonObject json) {
        List<JsonObject> lives = new ArrayList<>();
        for (int years : study.equations().failures().stream()
                .map(FailureEntry::designLife)
                .filter(n -> n > 0)
                .distinct()
                .toList()) {
            List<String> failures = study.equations().failures().stream()
                    .filter(failure -> failure.designLife() == years)
                    .map(FailureEntry::name)
                    .toList();
            String method =
                    DesignLife.explain(study.problem(Variant.NONE.withDesignLife(years)), study.annual(), years);
            document.section("Design life")
                    .paragraph(("Over the " + Records.years(years) + " of " + Wording.list(failures) + ", "
                                    + Wording.list(study.annual())
                                    + (study.annual().size() == 1 ? " is" : " are")
                                    + " drawn anew each year, and every other variable keeps one value. " + method)
                            .strip());
            lives.add(new JsonObject()
                    .put("design_life", years)
                    .put("failures", failures)
                    .put("annual", study.annual()));
        }
        List<JsonObject> fits = new ArrayList<>();
        for (VariableEntry variable : study.inputs().variables()) {
            if (variable.marginal() instanceof FittedMarginal fitted) {
                fits.add(fit(variable, fitted, document, fits.size()));
            }
        }
        if (!lives.isEmpty()) {
            json.put("design_lives", lives);
        }
        if (!fits.isEmpty()) {
            json.put("fitted_variables", fits);
        }
    }

    private static JsonObject fit(VariableEntry variable, FittedMarginal fitted, Document document, int index) {
        GaugeFit fit = fitted.fit();
        Section section = document.section("Gauge record");
        String unit = fit.record().unit();
        String opening = variable.name() + " is " + variable.description() + ".";
        JsonObject json = FloodData.choice(fit.floods()
                        .map(floods -> floods.site().fits().get(0).choice())
                        .orElse(new FitChoice(FloodDistribution.LOG_PEARSON3, FitMethod.MOM)))
                .put("variable", variable.name())
                .put("site", fit.record().site())
                .put("n", fit.record().size());
        fit.floods().ifPresent(floods -> {
            FitAnswers answers = floods.site().fits().get(0);
            Quantile flood = answers.quantile(100);
            section.paragraph(opening + " At the gauge the 100-year "
                    + fit.record().source().event() + " is "
                    + Numbers.withUnit(Records.flow(flood.flow()), unit) + " (" + FloodFigures.interval(answers) + " "
                    + Records.flows(flood.interval()) + ").");
            answers.bulletin().ifPresent(bulletin -> {
                section.paragraph(BulletinReport.method(bulletin, unit))
                        .detail(BulletinReport.thresholds(bulletin, unit));
                BulletinReport.json(bulletin, json);
            });
            section.figure(FloodFigures.frequency(
                    "flood-frequency" + (index == 0 ? "" : "-" + (index + 1)),
                    fit.record(),
                    floods.site().curves(floods.questions()),
                    List.of()));
            json.put("parameters", answers.parameters()).put("maximum_of", floods.maximumOf());
        });
        fit.lows().ifPresent(lows -> {
            double period = lows.returnPeriod().orElse(10);
            LowFlows analysis = lows.analysis();
            section.paragraph(opening + " At the gauge the " + analysis.days() + "Q" + Numbers.plain(period) + " is "
                    + Numbers.withUnit(Records.flow(analysis.flow(period)), unit) + " (95 % interval "
                    + Records.flows(analysis.interval(period).orElseThrow()) + ").");
            json.put("parameters", analysis.fit().map(FloodFit::parameters))
                    .put("days", analysis.days())
                    .put("return_period", lows.returnPeriod());
        });
        boolean statistic =
                fit.lows().filter(lows -> lows.returnPeriod().isPresent()).isPresent();
        if (!statistic && !fit.isCarried()) {
            document.answer(
                    "The fit of " + variable.name()
                            + " is taken as exact, as the study asks: the error that comes from the record's length is in no risk or interval.");
        }
        return json.put("sampling_error_included", statistic).put("record_carried", fit.isCarried());
    }
}
