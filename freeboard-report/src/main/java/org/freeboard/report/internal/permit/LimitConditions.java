package org.freeboard.report.internal.permit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.study.internal.definition.AllowableRequest.PermitTerms;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.definition.Varied;
import org.freeboard.study.internal.input.Discharge;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.permit.RiverAtLimit;

/** The conditions that the limits hold for, in place of those of the study as it is written. */
final class LimitConditions {
    private static final int MOST_NAMED = 3;
    private static final int MOST_SCENARIOS = 4;
    private static final int MOST_LISTED = 12;

    private LimitConditions() {}

    static void add(List<LimitText> rows, LimitText lead, Document document) {
        boolean seasonal =
                rows.stream().anyMatch(row -> row.request().scenario().isPresent());
        boolean river = lead.allowed().atLimit().river().isPresent();
        List<String> outdated = new ArrayList<>(river ? List.of("River", "Headwaters", "Discharges") : List.of());
        outdated.addAll(List.of("Uncertain", "Fixed", "Method"));
        document.setAside("The study as it is written", outdated, seasonal);
        document.introduceAnswers(present(lead));

        Map<Optional<String>, LimitText> cases = new LinkedHashMap<>();
        rows.forEach(row -> cases.putIfAbsent(row.request().scenario(), row));
        for (LimitText row : cases.size() > MOST_SCENARIOS ? List.of(lead) : cases.values()) {
            List<String> parts = conditions(row);
            if (!parts.isEmpty()) {
                document.condition(
                        row.request().scenario().map(name -> "In " + name).orElse("Design conditions"),
                        String.join("; ", parts) + ".");
            }
        }
        List<String> groups = lead.labels().study().inputs().variables().stream()
                .map(VariableEntry::group)
                .distinct()
                .toList();
        if (!groups.isEmpty()) {
            document.condition(
                    "Uncertain",
                    (groups.size() > MOST_LISTED ? groups.size() + " inputs" : Wording.list(groups))
                            + ". The model and their distributions are taken as right.");
        }
        lead.permits().stream()
                .findFirst()
                .ifPresent(permit -> document.condition(
                        "Permit basis",
                        "EPA's Technical Support Document (1991): "
                                + (lead.permits().size() == 1
                                        ? "a cv of " + Numbers.significant(permit.cv(), 2) + ", "
                                        : "")
                                + Numbers.count(permit.samplesPerMonth(), "sample")
                                + " a month, the 95th percentile for the month and the 99th for the day"
                                + lead.request()
                                        .permit()
                                        .flatMap(PermitTerms::flow)
                                        .map(flow -> "; loads at " + flow(flow))
                                        .orElse("")
                                + "."));
    }

    /** Returns the words that open what is said of the study as it stands. */
    private static String present(LimitText lead) {
        Map<String, Double> present = lead.allowed().present();
        double now = present.values().iterator().next();
        return present.size() > 1 || Double.isNaN(now)
                ? ""
                : "At present " + (lead.isMean() ? "the mean of " : "") + lead.names() + " is "
                        + Numbers.withUnit(
                                brief(now, 4),
                                lead.labels()
                                        .study()
                                        .unit(lead.request().names().get(0))) + ". ";
    }

    private static List<String> conditions(LimitText row) {
        Study study = row.labels().study();
        Optional<RiverAtLimit> river = row.allowed().atLimit().river();
        List<String> parts =
                new ArrayList<>(river.map(found -> river(found, row)).orElse(List.of()));
        Variant changes = row.request().conditions();
        Map<String, Double> values = new LinkedHashMap<>(changes.values());
        if (study.constants().size() <= MOST_LISTED) {
            // One that follows what is varied is shown at the limit.
            Variant inForce = Double.isFinite(row.allowed().adopted())
                    ? row.request()
                            .variant(row.allowed().present(), row.allowed().adopted())
                    : changes;
            study.constants().keySet().forEach(name -> values.putAll(Varied.parts(study, inForce, name)));
        }
        values.keySet().removeAll(row.request().names());
        if (river.isPresent()) {
            values.keySet().removeAll(List.of("temperature", "headwater.flow"));
            discharging(row).forEach(level -> values.remove(source(level) + ".flow"));
        }
        values.forEach((name, value) -> parts.add(name + " = " + Numbers.withUnit(brief(value, 6), study.unit(name))));
        changes.sdFactors().forEach((name, factor) -> parts.add("sd of " + name + " times " + Numbers.plain(factor)));
        return parts;
    }

    private static List<String> river(RiverAtLimit river, LimitText row) {
        List<String> parts = new ArrayList<>();
        List<Level> heads = river.headwaters();
        parts.add((heads.size() == 1 ? "Upstream flow " : heads.size() + " headwaters, in all ")
                + Numbers.withUnit(
                        brief(heads.stream().mapToDouble(Level::mean).sum(), 3),
                        heads.get(0).unit())
                + (heads.stream().anyMatch(Level::varies) ? " on average" : ""));
        String low = brief(river.temperature().low(), 3);
        String high = brief(river.temperature().high(), 3);
        parts.add("water at "
                + Numbers.withUnit(
                        low.equals(high) ? low : low + " to " + high,
                        row.labels().study().unit("river.temperature")));
        discharging(row).stream()
                .map(level -> source(level) + " at " + flow(level.flow().orElseThrow()))
                .distinct()
                .forEach(parts::add);
        return parts;
    }

    private static List<Level> discharging(LimitText row) {
        return row.allowed().adoptedLevels().stream()
                .filter(level -> level.flow().isPresent())
                .limit(MOST_NAMED)
                .toList();
    }

    private static String source(Level level) {
        return level.name().substring(0, level.name().lastIndexOf('.'));
    }

    /** A discharge in US units is known by its MGD. */
    private static String flow(Discharge flow) {
        Discharge.Unit unit = flow.unit().isUs() ? Discharge.Unit.MGD : flow.unit();
        return brief(flow.in(unit), 3) + " " + unit.label();
    }

    private static String brief(double value, int digits) {
        return Double.isFinite(value)
                ? Numbers.plain(
                        BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
                : Numbers.NONE;
    }
}
