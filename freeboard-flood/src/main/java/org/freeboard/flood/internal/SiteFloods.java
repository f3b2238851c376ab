package org.freeboard.flood.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.FloodFitter;

/**
 * The flood frequency analysis of one site.
 *
 * @param failures why each fit that could not be made failed, as a phrase
 */
public record SiteFloods(
        AnnualRecord record, List<FitAnswers> fits, Map<FitChoice, String> failures, List<SiteWarning> concerns) {

    private static final int FEWEST = 5;

    /** The codes of the reader's warnings about rows that Bulletin 17C treats in its own way, and accounts for itself. */
    private static final Set<String> NOT_OF_BULLETIN = Set.of(
            "rows-left-out",
            "regulated-peaks",
            "urbanised-peaks",
            "peaks-below-value",
            "peaks-above-value",
            "unsystematic-peaks");

    /** Analyses every site, on all cores. A site that cannot be fitted has no fits, and does not stop the others. */
    public static List<SiteFloods> of(List<AnnualRecord> records, FloodQuestions questions) {
        SiteFloods[] sites = new SiteFloods[records.size()];
        IntStream.range(0, sites.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> records.get(i).size()))
                .values()
                .parallelStream()
                .forEach(sameLength -> {
                    FloodFitter fitter = FloodFitter.withSeed(questions.seed());
                    sameLength.forEach(i -> sites[i] = of(records.get(i), questions, fitter));
                });
        return List.of(sites);
    }

    private static SiteFloods of(AnnualRecord record, FloodQuestions questions, FloodFitter fitter) {
        List<FitAnswers> fits = new ArrayList<>();
        Map<FitChoice, String> failures = new LinkedHashMap<>();
        double[] peaks = record.values();
        List<FitChoice> choices = new ArrayList<>(questions.choices());
        EmaOptions options = questions.bulletin().get(record.site());
        choices.removeIf(choice -> choice.isBulletin() && options == null);
        if (record.zeros() > 0) { // The fits that allow for zeros come first, so that one of them leads.
            choices.sort(Comparator.comparing(choice -> choice.isBulletin() ? 2 : choice.isLogarithmic() ? 0 : 1));
        }
        for (FitChoice choice : choices) {
            if (record.fault().isPresent()) {
                failures.put(choice, record.fault().get());
                continue;
            }
            try {
                fits.add(
                        choice.isBulletin() && options != null
                                ? BulletinAnalysis.of(record, options).answers(questions)
                                : FitAnswers.of(
                                        choice,
                                        fitter.fit(
                                                peaks,
                                                choice.distribution(),
                                                choice.estimator().estimator()),
                                        questions));
            } catch (IllegalArgumentException e) {
                failures.put(choice, String.valueOf(e.getMessage()));
            }
        }
        List<SiteWarning> concerns = new ArrayList<>(fits.isEmpty() ? record.concerns() : record.allConcerns("peaks"));
        SiteFloods site = new SiteFloods(record, fits, failures, concerns);
        if (fits.isEmpty()) {
            concerns.add((record.size() < FEWEST ? RecordWarning.TOO_FEW_FLOWS : RecordWarning.NO_ANSWER)
                    .atSite(site.whyNoAnswer()));
            return site;
        }
        site.leading().flatMap(FitAnswers::bulletin).ifPresent(bulletin -> {
            List<SiteWarning> others = concerns.stream()
                    .filter(concern ->
                            NOT_OF_BULLETIN.contains(concern.diagnostic().code()))
                    .toList();
            concerns.removeAll(others);
            concerns.addAll(0, bulletin.record().concerns());
            if (fits.size() > 1) {
                others.forEach(other -> concerns.add(EmaWarning.IN_OTHER_FITS.atSite(other.diagnostic())));
            }
        });
        if (record.zeros() > 0) {
            concerns.add(zeros(record, fits));
        }
        failures.forEach((choice, why) -> concerns.add(RecordWarning.FIT_FAILED.atSite(choice.words(), why)));
        FitAnswers leading = site.leading().orElseThrow();
        if (!leading.warnings().isEmpty()) {
            concerns.add(RecordWarning.LEADING_FIT_IN_DOUBT.atSite(
                    leading.bulletin().isEmpty() && site.firstOfEach().size() > 1
                            ? "No distribution passes its checks. "
                            : "",
                    leading.choice().words(),
                    leading.warnings()));
        }
        FitAnswers.Quantile main = leading.quantile(questions.mainReturnPeriod());
        if (main.flow() > 0 && main.interval().high() > 5 * main.flow()) {
            concerns.add(RecordWarning.FLOOD_HARDLY_LIMITED.atSite(
                    main.returnPeriod(), main.interval().high() / main.flow()));
        }
        return site;
    }

    private static SiteWarning zeros(AnnualRecord record, List<FitAnswers> fits) {
        List<String> handling = new ArrayList<>();
        if (fits.stream().anyMatch(fit -> fit.choice().isBulletin())) {
            handling.add("Bulletin 17C takes zeros as low outliers");
        }
        if (fits.stream()
                .anyMatch(fit -> fit.choice().isLogarithmic() && !fit.choice().isBulletin())) {
            handling.add("the logarithmic fits allow for zeros by conditional probability");
        }
        if (fits.stream().anyMatch(fit -> !fit.choice().isLogarithmic())) {
            handling.add("Gumbel and GEV take zeros as ordinary peaks, which can bend their upper tail");
        }
        return RecordWarning.ZERO_PEAKS.atSite(record.zeros(), record.size(), String.join(", while ", handling));
    }

    /**
     * Returns the fit that a summary leads with: Bulletin 17C, or the first with no warning, or else the one that the test favours. Only
     * each distribution's first estimator is tried, so that a distribution does not pass by luck at its third attempt.
     */
    public Optional<FitAnswers> leading() {
        List<FitAnswers> candidates = firstOfEach();
        return fits.stream()
                .filter(fit -> fit.choice().isBulletin())
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(fit -> fit.warnings().isEmpty())
                        .findFirst())
                .or(() -> candidates.stream()
                        .max(Comparator.comparingDouble(FitAnswers::pValue)
                                .thenComparingDouble(fit -> -fit.andersonDarling())));
    }

    private List<FitAnswers> firstOfEach() {
        Map<FloodDistribution, FitAnswers> first = new LinkedHashMap<>();
        fits.forEach(fit -> first.putIfAbsent(fit.choice().distribution(), fit));
        return List.copyOf(first.values());
    }

    /**
     * Returns the leading fit and the first fit of each other distribution again, at enough return periods and design
     * lives to draw them. With no capacity in the questions, the risks are those of the leading fit's main flood.
     */
    public List<FitAnswers> curves(FloodQuestions questions) {
        FitAnswers leading = leading().orElseThrow();
        List<FitChoice> shown = Stream.concat(Stream.of(leading), firstOfEach().stream())
                .map(FitAnswers::choice)
                .distinct()
                .toList();
        int years = Math.max(
                record.size(),
                leading.bulletin()
                        .map(bulletin -> bulletin.record().years().size())
                        .orElse(0));
        double longest = Math.max(2.0 * years, Collections.max(questions.returnPeriods()));
        double life = Math.max(100, questions.designLives().stream().reduce(0.0, Math::max));
        double main = leading.quantile(questions.mainReturnPeriod()).flow();
        FloodQuestions dense = new FloodQuestions(
                shown,
                CurveGrid.returnPeriods(1 + 0.5 / Math.max(FEWEST, record.size()), longest),
                questions.capacities().isEmpty() && main > 0 ? List.of(main) : questions.capacities(),
                CurveGrid.lives(life),
                List.of(),
                questions.seed(),
                questions.confidence(),
                questions.bulletin(),
                false);
        return of(record, dense, FloodFitter.withSeed(questions.seed())).fits.stream()
                .sorted(Comparator.comparingInt(fit -> shown.indexOf(fit.choice())))
                .toList();
    }

    /** Returns whether the record itself is at fault, so that no choice of distribution could help. */
    public boolean isUnusable() {
        return fits.isEmpty()
                && (record.fault().isPresent()
                        || record.size() < FEWEST
                        || record.flows().stream().distinct().count() == 1);
    }

    /** Returns the reason why a site has no fits, as a phrase. */
    public String whyNoAnswer() {
        return failures.values().iterator().next();
    }
}
