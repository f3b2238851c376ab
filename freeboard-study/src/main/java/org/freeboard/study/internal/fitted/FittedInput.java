package org.freeboard.study.internal.fitted;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Variable;
import org.freeboard.flood.internal.AdjustedFlow;
import org.freeboard.flood.internal.ExtremeOfYears;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Problem;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;

/**
 * A fitted variable as one problem holds it: perhaps scaled by a scenario, and perhaps as the extreme of a design life or
 * as one input for each of its years.
 *
 * @param places its columns among the problem's inputs, which all share one set of parameters
 * @param fitted the distribution of each of them
 * @param factor what the variant multiplies every flow by, or NaN if it changes the distribution in another way
 */
record FittedInput(VariableEntry entry, GaugeFit fit, List<Integer> places, Distribution fitted, double factor) {
    /** Returns the inputs of a problem of the study whose record's uncertainty is to be carried. */
    static List<FittedInput> of(Study study, Problem problem) {
        List<Variable> variables = problem.inputs().variables();
        List<FittedInput> found = new ArrayList<>();
        for (VariableEntry entry : study.inputs().variables()) {
            if (entry.marginal() instanceof FittedMarginal marginal
                    && marginal.fit().isCarried()) {
                List<Integer> places = IntStream.range(0, variables.size())
                        .filter(j -> variables.get(j).group().equals(entry.group()))
                        .boxed()
                        .toList();
                Distribution fitted = variables.get(places.get(0)).distribution();
                Distribution own =
                        entry.annual() && fitted instanceof ExtremeOfYears extreme ? extreme.annual() : fitted;
                found.add(new FittedInput(
                        entry,
                        marginal.fit(),
                        places,
                        fitted,
                        factor(own, marginal.fit().distribution())));
            }
        }
        return found;
    }

    private static double factor(Distribution now, Distribution written) {
        double flowing = written.survivalProbability(0);
        double high =
                now.inverseSurvivalProbability(0.01 * flowing) / written.inverseSurvivalProbability(0.01 * flowing);
        double low = now.inverseSurvivalProbability(0.7 * flowing) / written.inverseSurvivalProbability(0.7 * flowing);
        return Math.abs(high / low - 1) < 1e-6 ? high : Double.NaN;
    }

    String name() {
        return entry.name();
    }

    /** Returns the distribution of each of its columns under every plausible fit. */
    List<Distribution> plausible() {
        return fit.plausible().stream()
                .map(own -> factor == 1 ? own : AdjustedFlow.times(own, factor))
                .map(own -> entry.annual() && fitted instanceof ExtremeOfYears extreme
                        ? new ExtremeOfYears(own, extreme.years(), extreme.highest())
                        : own)
                .toList();
    }

    /** Returns a value that nearly every plausible fit puts this far out, in standard normal units. */
    double furthest(double u) {
        List<Distribution> all = plausible();
        double[] values = IntStream.range(0, 100)
                .mapToObj(k -> all.get((2 * k + 1) * all.size() / 200))
                .mapToDouble(each -> u > 0
                        ? each.inverseSurvivalProbability(StandardNormal.tail(u))
                        : each.inverseCumulativeProbability(StandardNormal.below(u)))
                .sorted()
                .toArray();
        return values[u > 0 ? 97 : 2];
    }
}
