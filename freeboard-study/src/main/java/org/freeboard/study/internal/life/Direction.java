package org.freeboard.study.internal.life;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.model.internal.CutSet;
import org.freeboard.model.internal.Draws;
import org.freeboard.model.internal.SmoothCondition;
import org.freeboard.model.internal.Transparent;

/** Which values of a variable bring a problem's failures nearer. */
enum Direction {
    NONE,
    HIGH,
    LOW,
    BOTH;

    private static final int POINTS = 113;
    private static final double REACH = 7;
    private static final int FEWEST_LINES = 8;
    private static final int MOST_LINES = 256;
    private static final double NOMINAL_SECONDS = 0.5;

    /**
     * Runs the model along the variable's whole range, at many settings of the other variables, half of them spread
     * wider than they really are. It compares outputs, not failures, since a turn shows in an output long before it
     * crosses a threshold.
     */
    static Direction of(Problem problem, int variable) {
        int size = problem.inputs().size();
        int lines = (int) Math.max(
                FEWEST_LINES,
                Math.min(MOST_LINES, NOMINAL_SECONDS / problem.model().cost() / POINTS));
        double[][] settings = new double[size][lines];
        Draws draws = Draws.of(0, "design life");
        for (int j = 0; j < size; j++) {
            draws.normals(j, 0, settings[j], lines);
            for (int line = 1; line < lines; line += 2) {
                settings[j][line] *= 1.5;
            }
        }
        for (int j : switching(problem)) {
            for (int line = 0; line < lines; line += 2) {
                settings[j][line] = REACH * (2 * draws.split(0).uniform(j, line) - 1);
            }
        }
        problem.inputs().fromStandardNormal(settings, lines);
        Distribution distribution = problem.inputs().variables().get(variable).distribution();
        double[][] inputs = new double[size][POINTS];
        double[][] outputs = new double[problem.model().outputs().size()][POINTS];
        Evaluator evaluator = problem.model().newEvaluator();
        Direction found = NONE;
        for (int line = 0; line < lines && found != BOTH; line++) {
            for (int j = 0; j < size; j++) {
                Arrays.fill(inputs[j], settings[j][line]);
            }
            double shift = (double) line / lines;
            Arrays.setAll(
                    inputs[variable], i -> distribution.fromStandardNormal(REACH * (2 * (i + shift) / POINTS - 1)));
            evaluator.evaluate(inputs, outputs, POINTS);
            for (Failure failure : problem.failures()) {
                double noise = Math.max(1e-12, 10 * problem.model().noise());
                found = found.and(along(outputs[problem.column(failure.output())], failure.side(), noise));
            }
        }
        return found == NONE && mayActUnseen(problem, variable) ? BOTH : found;
    }

    /** Returns the variables that can throw a switch, whose rare states no ordinary spread would reach. */
    private static int[] switching(Problem problem) {
        List<SmoothCondition.Operand> tests = problem.model() instanceof Transparent formulas
                ? problem.failures().stream()
                        .flatMap(failure -> formulas.cutSet(failure).switches().stream())
                        .toList()
                : List.of();
        return IntStream.range(0, problem.inputs().size())
                .filter(j -> !problem.inputs()
                                .variables()
                                .get(j)
                                .distribution()
                                .states()
                                .isEmpty()
                        || tests.stream().anyMatch(test -> test.reads(j) && isOnly(test, j, problem)))
                .toArray();
    }

    /** A test of several variables compares loads and strengths, and so far out those would be absurd. */
    private static boolean isOnly(SmoothCondition.Operand test, int variable, Problem problem) {
        return IntStream.range(0, problem.inputs().size()).noneMatch(j -> j != variable && test.reads(j));
    }

    /** Returns whether a failure has branches and reads the variable, which may then act where no trial run went. */
    private static boolean mayActUnseen(Problem problem, int variable) {
        return problem.model() instanceof Transparent formulas
                && formulas.base().isEmpty()
                && problem.failures().stream()
                        .map(formulas::cutSet)
                        .anyMatch(cutSet -> cutSet.next() != CutSet.Branch.NONE && cutSet.reads(variable));
    }

    /** Undefined runs at the harmless end are passed over; any in the middle hide what happens there. */
    private static Direction along(double[] output, Side side, double noise) {
        Direction found = NONE;
        double last = Double.NaN;
        boolean gap = false;
        for (double value : output) {
            if (Double.isNaN(value)) {
                gap = !Double.isNaN(last);
            } else if (gap) {
                return BOTH;
            } else if (Double.isNaN(last)) {
                last = value;
            } else if (Math.abs(value - last) > noise * (Math.abs(value) + Math.abs(last))) {
                found = found.and((value > last) == (side == Side.ABOVE) ? HIGH : LOW);
                last = value;
            }
        }
        return found;
    }

    private Direction and(Direction other) {
        return this == NONE ? other : other == NONE || other == this ? this : BOTH;
    }
}
