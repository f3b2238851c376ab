package org.freeboard.report.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distribution;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.FormulaEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.TableEntry;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.run.StudyResult;

/** A study's inputs, methods and seed, for the closing section. */
final class StudyInputs {
    private static final int MOST_CORRELATIONS = 40;

    private StudyInputs() {}

    static void add(StudyResult result, Document document) {
        Study study = result.study();
        document.inputs().detail(variables(study)).detail(correlations(result)).detail(equations(study));
        document.setting(
                "Methods",
                Wording.list(result.answers().stream()
                        .map(answer -> answer.method() + " (" + Numbers.count(answer.evaluations(), "model run") + ")")
                        .toList()));
        document.setting("Seed", Long.toString(result.seed()));
    }

    private static PrintedTable variables(Study study) {
        PrintedTable table = new PrintedTable(
                        "The uncertain inputs, with their means and standard deviations after any truncation.")
                .text("Input", "Meaning", "Stands for", "Unit", "Distribution")
                .numbers("Mean", "Sd");
        Map<String, List<VariableEntry>> groups = study.inputs().variables().stream()
                .collect(Collectors.groupingBy(VariableEntry::group, LinkedHashMap::new, Collectors.toList()));
        groups.forEach((group, members) -> {
            if (members.size() > 1
                    && members.stream()
                                    .map(each -> cells("", kindOfRole(each), each))
                                    .distinct()
                                    .count()
                            == 1) {
                table.row(cells(
                        group + ", " + members.size() + " variables alike",
                        kindOfRole(members.get(0)),
                        members.get(0)));
            } else {
                members.forEach(each -> table.row(cells(each.name(), role(each), each)));
            }
        });
        return table.withoutEmptyColumns();
    }

    private static String role(VariableEntry variable) {
        return variable.slot().map(BaseModel.Slot::role).orElse("");
    }

    /** Returns the role without the reach or source, so that it is the same for all of a group. */
    private static String kindOfRole(VariableEntry variable) {
        return role(variable).replaceFirst("(?s)^(.*? o[nf]) .*\\.", "$1 each reach's ");
    }

    private static List<String> cells(String name, String role, VariableEntry variable) {
        Distribution distribution = variable.marginal().distribution();
        return List.of(
                name,
                variable.label(),
                role,
                variable.unit().isEmpty() && role.startsWith("a factor") ? "factor" : variable.unit(),
                variable.description() + (variable.annual() ? "; drawn anew each year" : ""),
                Numbers.within(distribution.mean(), distribution.standardDeviation() / 100),
                Numbers.significant(distribution.standardDeviation(), 3));
    }

    private static PrintedTable correlations(StudyResult result) {
        int count = result.problem().inputs().correlations().size();
        PrintedTable table = new PrintedTable(
                        count > MOST_CORRELATIONS
                                ? "The first " + MOST_CORRELATIONS + " of " + Numbers.count(count, "correlation") + "."
                                : "Correlations. All other pairs of inputs are independent.")
                .text("Between", "And", "Kind")
                .numbers("Coefficient");
        for (Correlation pair :
                result.problem().inputs().correlations().subList(0, Math.min(count, MOST_CORRELATIONS))) {
            table.row(
                    pair.first(),
                    pair.second(),
                    pair.isSpearman() ? "Spearman" : "Pearson",
                    Numbers.plain(pair.value()));
        }
        return table;
    }

    private static PrintedTable equations(Study study) {
        PrintedTable table = new PrintedTable("The model and its failures.").text("Name", "Kind", "Definition");
        Map<String, Double> values = study.constants();
        for (TableEntry entry : study.equations().tables()) {
            table.row(
                    Numbers.label(entry.function().name(), entry.unit()),
                    "table",
                    entry.function().description() + (entry.source().isEmpty() ? "" : ", in " + entry.source()));
        }
        for (FormulaEntry constant : study.equations().constants()) {
            boolean workedOut = !constant.formula().matches("[-+]?[\\d._]+([eE][-+]?\\d+)?");
            String value = workedOut ? " = " + Numbers.plain(values.getOrDefault(constant.name(), Double.NaN)) : "";
            table.row(Numbers.label(constant.name(), constant.unit()), "constant", constant.formula() + value);
        }
        for (FormulaEntry output : study.equations().outputs()) {
            table.row(Numbers.label(output.name(), study.unit(output.name())), "output", output.formula());
        }
        for (FailureEntry failure : study.equations().failures()) {
            table.row(
                    Numbers.label(failure.name(), failure.label()),
                    "failure",
                    failure.text()
                            + (failure.designLife() > 0
                                    ? ", in any of " + Numbers.count(failure.designLife(), "year")
                                    : ""));
        }
        return table;
    }
}
