package org.freeboard.study.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.program.template.Field;

/**
 * Watches for runs that differ in one variable alone, as finite differences make, and notes whether the outputs moved.
 * A method sees only a slope of zero; it cannot know that the variable went into a template and should have had one.
 */
final class ZeroSlopeCheck {
    private static final int MOST_REMEMBERED = 200_000;
    private static final int MOST_WARNINGS = 5;

    /** Rounding above this share of an output's spread can hide a minor variable's effect. */
    private static final double HIDING = 1e-4;

    /** Rounding above this share of an output's spread shows in the second digit of a result. */
    private static final double COARSE = 0.01;

    /** A run, with the value of the one variable in which others may differ from it. */
    private record Run(double value, Outcome outcome) {}

    private final List<Variable> variables;
    private final List<String> outputs;

    /** The indices of the variables that templates use. */
    private final int[] used;

    /** The first run seen for each hash of all the inputs but one. */
    private final Map<Long, Run> firstRuns = new HashMap<>();

    private final boolean[] stepped;
    private final boolean[][] moved;

    ZeroSlopeCheck(Recipe recipe, List<Variable> variables) {
        this.variables = variables;
        outputs = recipe.outputNames();
        Set<String> names = recipe.fields().stream().map(Field::name).collect(Collectors.toSet());
        used = IntStream.range(0, variables.size())
                .filter(j -> names.contains(variables.get(j).name()))
                .toArray();
        stepped = new boolean[variables.size()];
        moved = new boolean[variables.size()][outputs.size()];
    }

    /** Notes a defined run; {@code setting} tells apart runs whose constants differ. */
    synchronized void add(double[] point, int setting, Outcome outcome) {
        if (firstRuns.size()
                > Math.min(MOST_REMEMBERED, (long) used.length * ProgramSession.MOST_NUMBERS / outputs.size())) {
            firstRuns.clear();
        }
        long all = setting;
        for (int j : used) {
            all += hash(j, point[j]);
        }
        for (int j : used) {
            Run first =
                    firstRuns.putIfAbsent(all - hash(j, point[j]) + hash(j, Double.NaN), new Run(point[j], outcome));
            if (first != null && first.value != point[j]) {
                stepped[j] = true;
                for (int k = 0; k < outputs.size(); k++) {
                    moved[j][k] |= first.outcome.value(k) != outcome.value(k);
                }
            }
        }
    }

    synchronized List<Diagnostic> warnings(Precision precision) {
        List<Diagnostic> warnings = new ArrayList<>();
        List<String> idle = still(IntStream.range(0, outputs.size()).toArray());
        if (!idle.isEmpty()) {
            warnings.add(ProgramWarning.PROGRAM_IGNORES_VARIABLE.with(List.copyOf(idle), them(idle)));
        }
        for (int k = 0; k < outputs.size() && warnings.size() < MOST_WARNINGS; k++) {
            List<String> still = still(k);
            still.removeAll(idle);
            double rounding = precision.rounding[k];
            if (!still.isEmpty() && rounding > HIDING) {
                warnings.add(ProgramWarning.PROGRAM_OUTPUT_UNMOVED.with(outputs.get(k), List.copyOf(still)));
            } else if (rounding > COARSE && Double.isFinite(rounding)) {
                warnings.add(ProgramWarning.PROGRAM_OUTPUT_COARSE.with(outputs.get(k)));
            }
        }
        return warnings;
    }

    /** Returns the variables that were changed alone and never moved any of these outputs. */
    private List<String> still(int... which) {
        List<String> names = new ArrayList<>();
        for (int j : used) {
            if (stepped[j] && IntStream.of(which).noneMatch(k -> moved[j][k])) {
                names.add(variables.get(j).name());
            }
        }
        return names;
    }

    private static String them(List<String> names) {
        return names.size() == 1 ? "it" : "them";
    }

    private static long hash(int variable, double value) {
        long mixed = (Double.doubleToLongBits(value) + variable * 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 29);
    }
}
