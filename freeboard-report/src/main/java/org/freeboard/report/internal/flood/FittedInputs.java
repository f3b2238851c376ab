package org.freeboard.report.internal.flood;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FitAnswers.Quantile;
import org.freeboard.flood.internal.SiteFloods;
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
            document.answer(
                    "The risks take the fitted flood distribution as exact: the error that comes from the record's"
                            + " length is not in them or in their intervals.");
        }
    }

    private static JsonObject fit(VariableEntry variable, FittedMarginal fitted, Document document, int index) {
        SiteFloods site = fitted.site();
        FitAnswers fit = site.fits().get(0);
        Quantile flood = fit.quantile(100);
        Section section = document.section("Gauge record");
        section.paragraph(variable.name() + " is " + variable.description() + ". Its 100-year "
                + site.record().source().event() + " is "
                + Numbers.withUnit(Records.flow(flood.flow()), variable.unit()) + ", but the record allows "
                + Records.flows(flood.interval()) + " (95 % interval), or "
                + Numbers.fixed(flood.interval().low() / flood.flow(), 2)
                + " to " + Numbers.fixed(flood.interval().high() / flood.flow(), 2)
                + " times as much. To see how much that matters, multiply " + variable.name()
                + " by those factors in scenarios.");
        section.paragraph(site.record().source().sentence(site.record().unit()));
        section.figure(FloodFigures.frequency(
                "flood-frequency" + (index == 0 ? "" : "-" + (index + 1)),
                site.record(),
                site.curves(fitted.questions()),
                List.of()));
        return FloodData.choice(fit.choice())
                .put("variable", variable.name())
                .put("site", site.record().site())
                .put("n", site.record().size())
                .put("read", Records.json(site.record().source()))
                .put("parameters", fit.parameters())
                .put("maximum_of", fitted.maximumOf())
                .put("sampling_error_included", false);
    }
}
