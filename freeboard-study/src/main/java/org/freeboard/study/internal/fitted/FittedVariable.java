package org.freeboard.study.internal.fitted;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.ExtremeOfYears;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.flood.internal.estimate.WithZeros;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.gauge.PeakReader;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.TableOptions;
import org.freeboard.study.internal.table.TableOptions.DateOrder;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a study's variable that is fitted to a gauge record. */
public final class FittedVariable {
    public static final List<String> KEYS = List.of(
            "fit",
            "distribution",
            "estimator",
            "unit",
            "maximum_of",
            "site",
            "column",
            "sheet",
            "decimal",
            "date_order",
            "year_start",
            "leave_out_codes");

    private FittedVariable() {}

    /** Returns whether an entry of {@code variables} is one for {@link #read}. Records nothing. */
    public static boolean isFitted(YamlNode entry) {
        return entry.has("fit");
    }

    /** Returns the variable, or nothing if a mistake was recorded. */
    public static Optional<VariableEntry> read(YamlNode entry, Sources sources) {
        int before = entry.errors().count();
        YamlMap map = entry.map(KEYS);
        Optional<Path> file = map.require("fit").flatMap(YamlNode::path);
        Optional<FloodDistribution> family =
                map.require("distribution").flatMap(node -> choice(node, FloodDistribution.class));
        Optional<Estimator> estimator = map.get("estimator")
                .flatMap(node -> parsed(node, text -> Choices.estimator(text, node.subject(), node.location())));
        GaugeOptions options = new GaugeOptions(
                map.text("site").stream().toList(),
                map.text("column"),
                new TableOptions(
                        map.get("decimal").flatMap(node -> choice(node, DecimalMark.class)),
                        map.get("date_order").flatMap(node -> choice(node, DateOrder.class)),
                        map.text("sheet"),
                        false),
                Month.of(map.get("year_start")
                        .flatMap(node -> node.whole(1, 12))
                        .orElse(10L)
                        .intValue()));
        List<String> codes = map.has("leave_out_codes")
                ? map.list("leave_out_codes").stream()
                        .flatMap(node -> node.text().stream())
                        .toList()
                : PeakReader.USUALLY_LEFT_OUT;
        int years = map.get("maximum_of")
                .flatMap(node -> node.whole(1, 100_000))
                .orElse(0L)
                .intValue();
        Optional<String> unit = map.text("unit");
        if (entry.errors().count() > before || file.isEmpty() || family.isEmpty()) {
            return Optional.empty();
        }
        return entry.errors().attempt(() -> {
            FitChoice choice = Choices.pairs(
                            List.of(family.get()), estimator.stream().toList(), entry.location())
                    .get(0);
            AnnualRecord record = record(entry, file.get(), sources, options, codes);
            return variable(entry, record, choice, unit.orElse(record.unit()), years);
        });
    }

    private static AnnualRecord record(
            YamlNode entry, Path file, Sources sources, GaugeOptions options, List<String> codes) {
        InputErrors own = new InputErrors();
        List<AnnualRecord> records = PeakReader.read(file, sources.read(file, entry.location()), options, codes, own);
        own.warnings().forEach(warning -> entry.errors().warn(warning.location(), warning.cause(), warning.remedy()));
        if (records.size() > 1) {
            throw new InputException(
                    entry.location(),
                    "the record of " + quote(entry.key()) + " holds " + records.size() + " sites",
                    "Give 'site' as one of "
                            + Wording.list(
                                    records.stream().map(AnnualRecord::site).toList()) + ".");
        }
        return records.get(0);
    }

    /** Returns the variable: one year's peak if {@code years} is 0, and otherwise a lasting one, the highest of them. */
    private static VariableEntry variable(
            YamlNode entry, AnnualRecord record, FitChoice choice, String unit, int years) {
        FloodQuestions questions = new FloodQuestions(
                List.of(choice),
                FloodQuestions.USUAL_RETURN_PERIODS,
                List.of(),
                List.of(),
                List.of(),
                1,
                FloodQuestions.USUAL_CONFIDENCE,
                Map.of(),
                false);
        SiteFloods site = SiteFloods.of(List.of(record), questions).get(0);
        if (site.fits().isEmpty()) {
            throw new InputException(
                    entry.location(), quote(entry.key()) + " cannot be fitted: " + site.whyNoAnswer(), "");
        }
        for (SiteWarning concern : site.concerns()) {
            entry.warn(
                    "in the record of " + quote(entry.key()) + ": "
                            + concern.diagnostic().message(),
                    "");
        }
        if (!record.unit().isEmpty() && !isSameUnit(unit, record.unit())) {
            entry.warn(
                    "the record of " + quote(entry.key()) + " is in " + record.unit() + ", and 'unit' converts nothing",
                    "If " + unit + " is another unit, convert the flow in a formula.");
        }
        Distribution annual = neverNegative(site.fits().get(0).distribution());
        return new VariableEntry(
                entry.key(),
                entry.key(),
                unit,
                new FittedMarginal(
                        years > 1 ? new ExtremeOfYears(annual, years, true) : annual,
                        site,
                        questions,
                        Math.max(1, years)),
                choice.words() + ", fitted to " + record.size() + " "
                        + record.source().maxima() + " at " + record.site()
                        + (years > 1 ? "; the highest of " + years + " years" : ""),
                years == 0,
                Optional.empty(),
                entry.location());
    }

    private static boolean isSameUnit(String a, String b) {
        return plainUnit(a).equals(plainUnit(b));
    }

    private static String plainUnit(String unit) {
        String key = Cells.key(unit);
        return key.equals("cfs") ? "ft3s" : key.equals("cms") || key.startsWith("cumec") ? "m3s" : key;
    }

    /** Gumbel and GEV give some years a negative peak, on which a formula such as Q^0.6 is undefined. Those are zero. */
    private static Distribution neverNegative(Distribution fitted) {
        double flowing = fitted.survivalProbability(0);
        return flowing > 1 - 1e-12 || fitted.cumulativeProbability(-Double.MIN_NORMAL) == 0
                ? fitted
                : new WithZeros(Distributions.truncated(fitted, 0, Double.POSITIVE_INFINITY), flowing);
    }

    private static <E extends Enum<E>> Optional<E> choice(YamlNode node, Class<E> type) {
        return parsed(node, text -> Choices.of(type, text, node.subject(), node.location()));
    }

    private static <T> Optional<T> parsed(YamlNode node, Function<String, T> parse) {
        return node.text().flatMap(text -> node.errors().attempt(() -> parse.apply(text)));
    }
}
