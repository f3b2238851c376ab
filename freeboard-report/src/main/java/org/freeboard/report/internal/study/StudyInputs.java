package org.freeboard.report.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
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
    private static final Pattern OWNER = Pattern.compile("(?s)^(.*? o[nf]) .*\\.");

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
        return OWNER.matcher(role(variable)).replaceFirst("$1 each reach's ");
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

    /** Pairs that share their two groups and their coefficient, as the reaches of one variable do, take one row. */
    private static PrintedTable correlations(StudyResult result) {
        Map<String, List<VariableEntry>> byName =
                result.study().inputs().variables().stream().collect(Collectors.groupingBy(VariableEntry::name));
        Function<String, String> group = name -> byName.getOrDefault(name, List.of()).stream()
                .map(VariableEntry::group)
                .findFirst()
                .orElse(name);
        Map<List<String>, List<Correlation>> alike = result.problem().inputs().correlations().stream()
                .collect(Collectors.groupingBy(
                        pair -> List.of(
                                group.apply(pair.first()),
                                group.apply(pair.second()),
                                pair.isSpearman() ? "Spearman" : "Pearson",
                                Numbers.plain(pair.value())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<String>> rows = new ArrayList<>();
        alike.forEach((cells, pairs) -> {
            int size = result.study().inputs().named(cells.get(0)).size();
            if (size > 2 && cells.get(0).equals(cells.get(1)) && pairs.size() == size * (size - 1) / 2) {
                rows.add(List.of(cells.get(0) + " in each reach", "that in every other", cells.get(2), cells.get(3)));
            } else {
                pairs.forEach(pair -> rows.add(List.of(pair.first(), pair.second(), cells.get(2), cells.get(3))));
            }
        });
        PrintedTable table = new PrintedTable(
                        rows.size() > MOST_CORRELATIONS
                                ? "The first " + MOST_CORRELATIONS + " of " + Numbers.count(rows.size(), "correlation")
                                        + "."
                                : "Correlations. All other pairs of inputs are independent.")
                .text("Between", "And", "Kind")
                .numbers("Coefficient");
        rows.stream().limit(MOST_CORRELATIONS).forEach(table::row);
        return table;
    }

    private static PrintedTable equations(Study study) {
        PrintedTable table = new PrintedTable("The model and its failures.").text("Name", "Kind", "Definition");
        Map<String, Double> values = study.constants();
        for (TableEntry entry : study.equations().tables()) {
            table.row(Numbers.label(entry.name(), entry.unit()), "table", entry.description());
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
