package org.freeboard.report.internal.flood;

import java.util.List;
import java.util.Optional;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.BulletinAnalysis;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FitAnswers.Needed;
import org.freeboard.flood.internal.FitAnswers.Overtopping;
import org.freeboard.flood.internal.FitAnswers.Quantile;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.model.Diagnostic;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Warnings;

/** The report of the {@code flood} command. */
public final class FloodReport {
    private FloodReport() {}

    /**
     * Returns the report.
     *
     * @param warnings about the file or the command, rather than a site
     * @param figures whether the figures will be shown, and so are worth computing
     * @param everyFitNamed whether the user named the fits, so that one that fails is an answer missing
     */
    public static ReportContent of(
            List<SiteFloods> sites,
            FloodQuestions questions,
            List<Diagnostic> warnings,
            boolean figures,
            boolean everyFitNamed) {
        boolean one = sites.size() == 1;
        Document document = new Document(heading(sites.get(0).record()) + " at "
                + (one ? Records.title(sites.get(0).record()) : Numbers.count(sites.size(), "site")));
        Warnings.texts(warnings).forEach(document::warn);
        Records.warn(document, sites, SiteFloods::record, SiteFloods::concerns);
        List<SiteFloods> fitted =
                sites.stream().filter(site -> !site.fits().isEmpty()).toList();
        if (!one) {
            overview(document, sites, fitted.size(), questions);
        } else if (fitted.isEmpty()) {
            document.answer("There is no answer: " + sites.get(0).whyNoAnswer() + ".");
        }
        for (int i = 0; i < fitted.size() && sites.size() <= Records.MOST_DRAWN; i++) {
            SiteFloods site = fitted.get(i);
            if (one) {
                answer(document, site, questions);
            }
            sections(document, site, questions, one ? "" : "-" + (i + 1), figures);
        }
        document.condition(
                "Assumed", "The fitted distribution is right, the values are exact, and all years are alike.");
        document.section("How to read this")
                .detail(
                        "Each " + FloodFigures.interval(questions.confidence())
                                + " shows what the record's length leaves unknown. The differences between the fits come on top of it. Log-Pearson III by moments uses the record's own skew and every value as it is, unlike Bulletin 17C.");
        document.setting("Seed", String.valueOf(questions.seed()));
        FloodData.tables(sites).forEach(document::data);
        boolean complete = fitted.size() == sites.size()
                && !(everyFitNamed
                        && sites.stream().anyMatch(site -> !site.failures().isEmpty()))
                && !(questions.bulletinRequired()
                        && sites.stream().anyMatch(site -> site.failures().containsKey(FitChoice.BULLETIN_17C)));
        return new ReportContent(document, FloodData.json(sites, questions.confidence(), warnings), complete);
    }

    private static String heading(AnnualRecord record) {
        return record.source().isFlow()
                ? "Floods"
                : "Extreme " + record.source().quantity();
    }

    private static void overview(Document document, List<SiteFloods> sites, int fitted, FloodQuestions questions) {
        document.answer((fitted == sites.size() ? "All " : fitted + " of ") + Numbers.count(sites.size(), "site")
                + " gave a " + Numbers.plain(questions.mainReturnPeriod()) + "-year "
                + sites.get(0).record().source().event() + ". Add --site ID for one site's"
                + " fits, warnings and figures in full.");
        document.section("Sites").table(FloodTables.sites(sites, questions));
    }

    private static void answer(Document document, SiteFloods site, FloodQuestions questions) {
        AnnualRecord record = site.record();
        FitAnswers leading = site.leading().orElseThrow();
        String unit = record.unit();
        double period = questions.mainReturnPeriod();
        Quantile flood = leading.quantile(period);
        String basis = leading.bulletin()
                .map(BulletinReport::basis)
                .orElse(record.size() + " " + record.source().maxima() + Records.span(record) + ", fitted with "
                        + leading.choice().words());
        document.answer("The " + Numbers.plain(period) + "-year "
                + record.source().event() + " is " + flow(flood, leading, unit)
                + ". It has an annual exceedance probability of " + FloodTables.chance(period) + ".");
        document.condition("Fit", "From " + basis + ".");
        if (Double.isFinite(flood.interval().high()) && flood.flow() > 0) {
            document.doubt("The record's length leaves room for a " + Numbers.plain(period) + "-year "
                    + record.source().event() + " that is "
                    + Numbers.count(Math.round(100 * (flood.interval().high() / flood.flow() - 1))) + " % larger.");
        }
        spread(
                "For the " + Numbers.plain(period) + "-year " + record.source().event(),
                FitSpread.of(site, fit -> fit.quantile(period).flow(), Records::flow),
                document);
        if (!leading.risks().isEmpty()) {
            Overtopping first = leading.risks().get(0);
            document.answer("The risk that " + Numbers.withUnit(Numbers.plain(first.capacity()), unit)
                    + " is exceeded at least once in " + Records.years(first.designLife()) + " is "
                    + Records.risk(first.risk().risk()) + " (" + FloodFigures.interval(leading) + " "
                    + Records.risks(first.risk().interval())
                    + "). Its return period is " + Records.period(first.risk().returnPeriod()) + " years.");
            spread(
                    "For the risk",
                    FitSpread.of(site, fit -> fit.risks().get(0).risk().risk(), Records::risk),
                    document);
        }
        if (!leading.capacities().isEmpty()) {
            Needed first = leading.capacities().get(0);
            document.answer("A risk of " + Numbers.plain(100 * first.targetRisk()) + " % in "
                    + Records.years(first.designLife()) + " needs a capacity of "
                    + flow(first.capacity(), leading, unit)
                    + ", the "
                    + Numbers.significant(first.capacity().returnPeriod(), 3) + "-year "
                    + record.source().event() + ".");
            spread(
                    "For the capacity",
                    FitSpread.of(site, fit -> fit.capacities().get(0).capacity().flow(), Records::flow),
                    document);
        }
    }

    /** Adds the sentence on how far the fits differ, if there is one. */
    private static void spread(String subject, String sentence, Document document) {
        if (!sentence.isEmpty()) {
            document.doubt(subject + sentence.replaceFirst("^ The", ", the"));
        }
    }

    private static String flow(Quantile quantile, FitAnswers fit, String unit) {
        return Numbers.withUnit(Records.flow(quantile.flow()), unit) + " (" + FloodFigures.interval(fit) + " "
                + Records.flows(quantile.interval()) + ")";
    }

    /** With several sites, each has one section, and only the HTML report shows it. */
    private static void sections(
            Document document, SiteFloods site, FloodQuestions questions, String suffix, boolean figures) {
        boolean one = suffix.isEmpty();
        String title = Records.title(site.record());
        Section floods = document.section(one ? heading(site.record()) : title);
        Section risks = document.section(one ? "Risk over a design life" : title);
        Section fits = document.section(one ? "The fits compared" : title);
        Section record = document.section(one ? "The record" : title);
        if (!one) {
            site.concerns().forEach(concern -> floods.detail(Warnings.text(concern.diagnostic())));
        }
        add(floods, FloodTables.quantiles(site), one);
        Optional<BulletinAnalysis> bulletin = site.leading().flatMap(FitAnswers::bulletin);
        bulletin.ifPresent(found -> {
            String method = BulletinReport.method(found, site.record().unit());
            PrintedTable thresholds =
                    BulletinReport.thresholds(found, site.record().unit());
            if (one) {
                floods.paragraph(method);
            } else {
                floods.detail(method);
            }
            add(floods, thresholds, one);
        });
        add(risks, FloodTables.risks(site), one);
        add(risks, FloodTables.capacities(site), one);
        if (bulletin.isEmpty() || site.fits().size() + site.failures().size() > 1) {
            add(fits, FloodTables.comparison(site, questions.mainReturnPeriod()), one);
        }
        if (site.fits().size() > 1) {
            String rule = "A fit is poor where p, from the Anderson-Darling test, is 0.05 or less. The answer uses "
                    + (bulletin.isPresent()
                            ? "Bulletin 17C, the method for flood work in the United States."
                            : "the first distribution in this table whose first estimator is ok, or if none is, the one with the highest p.");
            if (one) {
                fits.paragraph(rule);
            }
            boolean asked = !questions.returnPeriods().equals(FloodQuestions.USUAL_RETURN_PERIODS);
            if (questions.returnPeriods().size() > 1) {
                add(
                        fits,
                        FloodTables.grid(site),
                        one && asked && questions.returnPeriods().size() < 8);
            }
        }
        fits.detail(FloodTables.parameters(site));
        if (figures) {
            List<FitAnswers> curves = site.curves(questions);
            floods.figure(
                    FloodFigures.frequency("flood-frequency" + suffix, site.record(), curves, questions.capacities()));
            FloodFigures.risk("life-risk" + suffix, site.record(), curves.get(0), questions)
                    .ifPresent(risks::figure);
            record.figure(FloodFigures.inTime(
                    "peaks" + suffix, site.record(), site.leading().orElseThrow(), questions));
        }
    }

    private static void add(Section section, PrintedTable table, boolean inSummary) {
        if (inSummary && !table.rows().isEmpty()) {
            section.table(table);
        } else {
            section.detail(table);
        }
    }
}
