package org.freeboard.report.internal.reliability;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;

/** Tells which failures read a variable that is drawn anew each year, so that their risk is that of one year. */
final class AnnualFailures {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

    private AnnualFailures() {}

    static boolean isAnnual(FailureEntry failure, Study study) {
        List<VariableEntry> annual = study.inputs().variables().stream()
                .filter(VariableEntry::annual)
                .toList();
        if (annual.isEmpty()) {
            return false;
        }
        Set<String> read = new HashSet<>();
        collect(failure.formula(), study, read);
        boolean readsRiver = read.contains("river");
        boolean readsProgram = study.base().outputs().stream().anyMatch(read::contains);
        return annual.stream()
                .anyMatch(variable -> read.contains(variable.group())
                        || (readsRiver && variable.slot().isPresent())
                        || (readsProgram && study.base().uses(variable.name())));
    }

    /** Adds the names that a formula reads, itself or through the outputs. */
    private static void collect(String formula, Study study, Set<String> read) {
        Deque<String> formulas = new ArrayDeque<>(List.of(formula));
        while (!formulas.isEmpty()) {
            NAME.matcher(formulas.pop())
                    .results()
                    .map(MatchResult::group)
                    .filter(read::add)
                    .forEach(name -> study.equations().outputs().stream()
                            .filter(output -> output.name().equals(name))
                            .forEach(output -> formulas.push(output.formula())));
        }
    }
}
