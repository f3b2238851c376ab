package org.freeboard.study.internal.life;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.flood.internal.ExtremeOfYears;
import org.freeboard.model.Problem;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.method.MethodEntry;
import org.freeboard.study.internal.method.MethodTable;

/**
 * Turns failure in one year into failure in any year of a design life. The structure's own variables keep their
 * values for the whole life, so the risk is the mean over them of 1 - (1 - p)^n, and not 1 - (1 - mean p)^n.
 *
 * <p>Where the failures depend on one annual variable and always grow with it, or always shrink, a life fails just if
 * its most extreme year does. That variable becomes its n-year extreme, which suits every method. Otherwise each
 * year has its own copy of the annual variables, which suits only methods that need no single design point.
 */
public final class DesignLife {

    private DesignLife() {}

    /**
     * Returns the problem whose failures, in the same order and with the same names, happen in any of that many years.
     *
     * @param oneYear the failures that have this design life, and no outputs
     * @param annual the names of the variables that are drawn anew each year; at least one
     * @param mayRun whether the model may be run to see how it responds, as another program may not
     * @throws InputException if there is no such problem
     */
    public static Problem problem(Problem oneYear, List<String> annual, int years, boolean mayRun) {
        if (years == 1) {
            return oneYear;
        }
        for (Correlation pair : oneYear.inputs().correlations()) {
            if (annual.contains(pair.first()) != annual.contains(pair.second())) {
                throw new InputException(
                        Location.NONE,
                        quote(pair.first()) + " and " + quote(pair.second())
                                + " are correlated, but only one of them is drawn anew in each year of the design life",
                        "Remove the correlation, or give both 'annual: true'.");
            }
        }
        List<Variable> variables = oneYear.inputs().variables();
        int[] places = IntStream.range(0, variables.size())
                .filter(j -> annual.contains(variables.get(j).name()))
                .toArray();
        int only = -1;
        Direction worse = mayRun ? Direction.NONE : Direction.BOTH;
        for (int k = 0; k < places.length && worse != Direction.BOTH; k++) {
            Direction direction = Direction.of(oneYear, places[k]);
            if (direction != Direction.NONE) {
                worse = only < 0 ? direction : Direction.BOTH;
                only = places[k];
            }
        }
        if (worse == Direction.HIGH || worse == Direction.LOW) {
            return withExtreme(oneYear, only, years, worse == Direction.HIGH);
        }
        if (variables.size() + (years - 1L) * places.length > Limits.VARIABLES) {
            throw new InputException(
                    Location.NONE,
                    "this failure needs each of its " + years + " years drawn separately, which passes the limit of "
                            + Limits.VARIABLES + " variables",
                    "Use a shorter life, or one annual variable on which the failure only grows.");
        }
        return YearByYear.problem(oneYear, places, years);
    }

    /** Any variable that was correlated with this one is annual and has no effect, so the correlation can go. */
    private static Problem withExtreme(Problem oneYear, int place, int years, boolean highest) {
        List<Variable> variables = new ArrayList<>(oneYear.inputs().variables());
        Variable annual = variables.get(place);
        variables.set(place, annual.withDistribution(new ExtremeOfYears(annual.distribution(), years, highest)));
        List<Correlation> others = oneYear.inputs().correlations().stream()
                .filter(pair ->
                        !pair.first().equals(annual.name()) && !pair.second().equals(annual.name()))
                .toList();
        return oneYear.withInputs(JointDistribution.of(variables, others));
    }

    /** Throws if the method would see the failure of one year and miss the other years'. */
    public static void requireSuited(String method, Problem problem) {
        if (problem.model() instanceof YearByYear
                && !MethodTable.of(method).kind().suitsYearByYear()) {
            List<String> suited = MethodTable.rows().stream()
                    .filter(row -> row.kind().suitsYearByYear())
                    .map(MethodEntry::name)
                    .toList();
            int last = suited.size() - 1;
            throw new InputException(
                    Location.NONE,
                    method + " cannot find the risk of "
                            + quote(problem.failures().get(0).name())
                            + " over its design life: that failure is not known to only grow, or only shrink, with one annual"
                            + " variable, so each year is a separate way to fail",
                    "Use " + String.join(", ", suited.subList(0, last)) + " or " + suited.get(last)
                            + ". If you know that only the highest flood matters,"
                            + " give its variable 'maximum_of' in place of the failure's 'design_life'.");
        }
    }

    /** Returns a sentence on how a problem from {@link #problem} treats the years. */
    public static String explain(Problem problem, List<String> annual, int years) {
        if (problem.model() instanceof YearByYear) {
            return "Each run draws all " + years + " years, and fails if any of them does.";
        }
        for (Variable variable : problem.inputs().variables()) {
            if (years > 1
                    && annual.contains(variable.name())
                    && variable.distribution() instanceof ExtremeOfYears extreme
                    && extreme.years() == years) {
                return "Trial runs over the range of " + variable.name() + " found that only its "
                        + (extreme.highest() ? "highest" : "lowest") + " year matters, so " + variable.name()
                        + " stands for that year, in the design point too.";
            }
        }
        return "";
    }
}
