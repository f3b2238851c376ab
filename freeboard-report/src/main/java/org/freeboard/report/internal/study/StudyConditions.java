package org.freeboard.report.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freeboard.distribution.Distribution;
import org.freeboard.internal.Wording;
import org.freeboard.model.Status;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.reliability.MethodRanking;
import org.freeboard.report.internal.reliability.MomentSections;
import org.freeboard.report.internal.reliability.RiskText;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.method.MethodTable;
import org.freeboard.study.internal.run.Answer;
import org.freeboard.study.internal.run.StudyResult;

/** What a study's answer holds for: its uncertain inputs, its fixed values and its method. */
final class StudyConditions {
    /** More than this many are named, or counted, and left to the appendix. */
    private static final int MOST_DESCRIBED = 6;

    private static final int MOST_NAMED = 12;

    private StudyConditions() {}

    static void add(StudyResult result, List<List<MethodRanking>> failures, Document document) {
        Study study = result.study();
        if (!study.inputs().variables().isEmpty()) {
            int pairs = result.problem().inputs().correlations().size();
            document.condition(
                    "Uncertain",
                    variables(study.inputs().variables())
                            + (result.calibrated().isPresent()
                                    ? ", after calibration to the observations."
                                    : pairs > 0
                                            ? ", with " + Numbers.count(pairs, "correlation") + "."
                                            : study.inputs().variables().size() > 1 ? ", all independent." : "."));
        }
        List<String> fixed = study.equations().constants().stream()
                .limit(MOST_NAMED + 1)
                .map(constant -> constant.name() + " = "
                        + Numbers.withUnit(
                                Wording.number(study.constants().getOrDefault(constant.name(), Double.NaN), 6),
                                constant.unit()))
                .toList();
        if (!fixed.isEmpty()) {
            document.condition(
                    "Fixed",
                    (fixed.size() > MOST_NAMED
                                    ? Numbers.count(
                                            study.equations().constants().size(), "constant")
                                    : Wording.list(fixed))
                            + ".");
        }
        List<String> methods = (failures.isEmpty()
                        ? result.moments().stream()
                                .map(row -> MomentSections.best(result.moments(), row.output()))
                                .filter(row -> row.status() != Status.FAILED)
                                .map(Moments::method)
                        : failures.stream()
                                .flatMap(List::stream)
                                .map(MethodRanking::best)
                                .filter(risk -> risk.status() != Status.FAILED)
                                .map(Risk::method))
                .distinct()
                .toList();
        if (!methods.isEmpty() && !study.inputs().variables().isEmpty()) {
            document.condition(
                    "Method",
                    Text.capitalized(Wording.list(methods.stream()
                                    .map(method -> method(method, result))
                                    .toList())) + ". The model and these distributions are taken as right.");
        }
    }

    private static String variables(List<VariableEntry> variables) {
        Map<String, List<VariableEntry>> groups = variables.stream()
                .collect(Collectors.groupingBy(VariableEntry::group, LinkedHashMap::new, Collectors.toList()));
        if (groups.size() > MOST_NAMED) {
            return Numbers.count(variables.size(), "input") + ", listed in the appendix";
        }
        return Wording.list(groups.entrySet().stream()
                .map(group -> Text.isolated(group.getKey())
                        + (group.getValue().size() > 1
                                ? " (in " + group.getValue().size() + " places)"
                                : groups.size() <= MOST_DESCRIBED
                                        ? " (" + meaning(group.getValue().get(0))
                                                + spread(group.getValue().get(0)) + ")"
                                        : ""))
                .toList());
    }

    private static String meaning(VariableEntry variable) {
        return variable.label().isEmpty() ? "" : Text.isolated(variable.label()) + ": ";
    }

    private static String spread(VariableEntry variable) {
        Distribution distribution = variable.marginal().distribution();
        List<Distribution.State> states = distribution.states();
        if (states.size() == 2) {
            return Numbers.plain(states.get(1).value()) + " with a chance of "
                    + Numbers.percent(states.get(1).probability()) + ", else "
                    + Numbers.plain(states.get(0).value());
        }
        double sd = distribution.standardDeviation();
        boolean factor = variable.slot()
                .filter(slot -> slot.role().startsWith("a factor"))
                .isPresent();
        return Double.isFinite(sd)
                ? (factor ? "a factor of mean " : "mean ")
                        + Numbers.withUnit(Numbers.within(distribution.mean(), sd / 10), variable.unit()) + ", sd "
                        + Numbers.significant(sd, 2)
                : "median "
                        + Numbers.withUnit(Numbers.significant(distribution.fromStandardNormal(0), 3), variable.unit());
    }

    private static String method(String method, StudyResult result) {
        String words = MethodTable.find(method)
                .map(entry -> switch (entry.kind()) {
                    case MEAN_VALUE -> " (mean-value first-order second-moment)";
                    case FIRST_ORDER -> " (advanced first-order second-moment)";
                    case SECOND_ORDER -> " (second-order reliability method)";
                    default -> "";
                })
                .orElse("");
        long runs = result.answers().stream()
                .filter(answer -> answer.method().equals(method))
                .mapToLong(Answer::evaluations)
                .sum();
        return RiskText.method(method) + words + " with " + Numbers.count(runs, "model run");
    }
}
