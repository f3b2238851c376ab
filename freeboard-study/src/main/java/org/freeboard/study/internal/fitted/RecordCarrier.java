package org.freeboard.study.internal.fitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.freeboard.distribution.Correlation;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.distribution.Variable;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.Method;
import org.freeboard.reliability.MonteCarlo;
import org.freeboard.reliability.Result;
import org.freeboard.study.internal.definition.Study;

/**
 * Finds one failure's risk under every fit that the gauge records allow. A fit holds for a whole design life, while the
 * floods are drawn anew each year. Where one independent flow matters, and failure lies to one side of it, {@link FlowLines}
 * serve every fit at once. Otherwise a method is run for each of a stratified sample of the fits.
 */
public final class RecordCarrier {
    private static final int FEWEST_LINES = 16;
    private static final int MOST_LINES = 5_000;

    /** With fewer lines than this, the spread of the other variables is known only roughly. */
    private static final int ENOUGH_LINES = 100;

    /** The lines stand if their risk at the fitted parameters is within this factor of the study's own. */
    private static final double AGREEMENT = 1.25;

    /** Risks below this are alike for every purpose. */
    private static final double NEGLIGIBLE = 1e-9;

    /** With one less than a multiple of 40 fits, the 2.5 % and 97.5 % points are among them. */
    private static final int COUNTED_FITS = 199;

    private static final int SEARCHED_FITS = 79;
    private static final int ENOUGH_FAILURES = 100;
    private static final long SEARCH_RUNS = 4_000;

    /** The most nominal seconds that the sample of fits may take, as a multiple of the usual. */
    private static final double MOST_OVERRUN = 60;

    private final Study study;
    private final int threads;
    private final double seconds;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private List<FittedInput> mattering = List.of();
    private boolean byLines = true;
    private double shift;
    private double fittedRisk;

    /** Creates a carrier for one failure, which spends about this many nominal seconds on each problem. */
    public RecordCarrier(Study study, int threads, double seconds) {
        this.study = study;
        this.threads = threads;
        this.seconds = seconds;
    }

    public static boolean isNeeded(Study study) {
        return study.inputs().variables().stream()
                .anyMatch(entry -> entry.marginal() instanceof FittedMarginal fitted
                        && fitted.fit().isCarried());
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Returns the risks, or nothing if no fitted variable matters or a warning says why not. It also settles how
     * {@link #again} goes about it.
     *
     * @param problem with one failure
     * @param known the interval of its risk at the fitted parameters, if a method has found one
     */
    public Optional<PlausibleRisks> first(Problem problem, Settings settings, Optional<Interval> known) {
        boolean cheap = Budgets.isCheap(problem);
        Optional<Interval> reference = known.isPresent() || Budgets.isCostly(problem)
                ? known
                : Auto.of().analyze(problem, settings).risk().interval();
        fittedRisk = reference.map(range -> (range.low() + range.high()) / 2).orElse(0.01);
        List<FittedInput> all = FittedInput.of(study, problem);
        long least = (long) Math.min(FEWEST_LINES, lines(problem, settings)) * FlowLines.runsPerLine(cheap);
        if (least > settings.maxEvaluations().orElse(Long.MAX_VALUE)) {
            return without(CarryWarning.RECORD_TOO_COSTLY.with(names(all), least));
        }
        // A formula is tried far out as well, where a rare switch may let the flow in.
        FlowLines trial = new FlowLines(problem, settings, lines(problem, settings), cheap ? 2 : 1, reach(problem));
        mattering = all.stream().filter(trial::respondsTo).toList();
        List<FittedInput> reshaped =
                mattering.stream().filter(input -> Double.isNaN(input.factor())).toList();
        if (!reshaped.isEmpty()) {
            return without(CarryWarning.RECORD_FIT_RESHAPED.with(names(reshaped)));
        }
        if (mattering.isEmpty()) {
            return Optional.empty();
        }
        FittedInput input = mattering.get(0);
        byLines = mattering.size() == 1
                && input.places().size() == 1
                && problem.inputs().correlations().stream()
                        .noneMatch(pair -> pair.first().equals(input.name())
                                || pair.second().equals(input.name()));
        FlowLines lines = new FlowLines(problem, settings, lines(problem, settings), 1, reach(problem));
        Optional<FlowLines.Fragility> fragility = byLines ? lines.fragility(input) : Optional.empty();
        byLines = fragility
                .filter(found -> agrees(found.risk(input.fitted()), reference, cheap))
                .isPresent();
        if (byLines
                && lines(problem, settings) < ENOUGH_LINES
                && problem.inputs().size() > 1) {
            warnings.add(CarryWarning.RECORD_FIGURES_ROUGH.with(lines(problem, settings), "the other variables"));
        }
        return byLines
                ? Optional.of(risks(fragility.orElseThrow(), input, trial.evaluations() + lines.evaluations()))
                : fitByFit(problem, settings, mattering);
    }

    /** Returns the risks of another variant of the problem, found in the same way and on the same random numbers. */
    Optional<PlausibleRisks> again(Problem problem, Settings settings) {
        List<FittedInput> inputs = FittedInput.of(study, problem).stream()
                .filter(input -> names(mattering).contains(input.name()))
                .toList();
        if (inputs.stream().anyMatch(input -> Double.isNaN(input.factor()))) {
            return Optional.empty();
        }
        FlowLines lines = new FlowLines(problem, settings, byLines ? lines(problem, settings) : 1, 1, reach(problem));
        return byLines && inputs.get(0).places().size() == 1
                ? lines.fragility(inputs.get(0)).map(found -> risks(found, inputs.get(0), lines.evaluations()))
                : fitByFit(problem, settings, inputs);
    }

    private int lines(Problem problem, Settings settings) {
        int runs = FlowLines.runsPerLine(Budgets.isCheap(problem));
        long allowed = Math.max(
                FEWEST_LINES, Math.min(MOST_LINES, settings.maxEvaluations().orElse(Long.MAX_VALUE) / runs));
        return problem.inputs().size() == 1 ? 1 : (int) Budgets.samples(problem, seconds / runs, FEWEST_LINES, allowed);
    }

    /** A model that is not a formula may break down on absurd flows, so it is taken no further out than the risk needs. */
    private double reach(Problem problem) {
        return Budgets.isCheap(problem)
                ? 6.5
                : Math.max(3.5, Math.min(6.5, Math.abs(PlausibleRisks.probit(fittedRisk)) + 1.5));
    }

    /** Compares the lines' risk with the study's own, and takes up their sampling error by a shift in reliability index. */
    private boolean agrees(double own, Optional<Interval> reference, boolean cheap) {
        double nearest = reference
                .map(range -> Math.max(range.low(), Math.min(range.high(), own)))
                .orElse(own);
        if (own == nearest || Math.max(own, nearest) < NEGLIGIBLE) {
            return true;
        }
        shift = PlausibleRisks.probit(nearest) - PlausibleRisks.probit(own);
        return Math.max(own / nearest, nearest / own) <= (cheap ? AGREEMENT : 2 * AGREEMENT) && Math.abs(shift) < 0.5;
    }

    private PlausibleRisks risks(FlowLines.Fragility fragility, FittedInput input, long evaluations) {
        return new PlausibleRisks(
                input.plausible().stream()
                        .mapToDouble(fragility::risk)
                        .map(risk -> shift == 0 || risk <= 0 || risk >= 1
                                ? risk
                                : StandardNormal.below(PlausibleRisks.probit(risk) + shift))
                        .toArray(),
                List.of(input),
                evaluations);
    }

    private Optional<PlausibleRisks> fitByFit(Problem problem, Settings settings, List<FittedInput> inputs) {
        double needed = ENOUGH_FAILURES / Math.max(NEGLIGIBLE, fittedRisk);
        long affordable = Budgets.samples(problem, seconds / COUNTED_FITS, 1, 20_000);
        boolean counted = needed <= Math.max(affordable, SEARCH_RUNS);
        int fits = counted ? COUNTED_FITS : SEARCHED_FITS;
        long runs = counted ? Math.max(affordable, (long) needed) : Math.max(affordable, SEARCH_RUNS);
        if (fits * runs * Budgets.cost(problem) > MOST_OVERRUN * seconds
                || fits * runs > settings.maxEvaluations().orElse(Long.MAX_VALUE)) {
            return without(CarryWarning.RECORD_TOO_COSTLY.with(names(inputs), fits * runs));
        }
        Draws draws = Draws.of(settings.seed(), "plausible fits");
        List<List<Distribution>> chosen = IntStream.range(0, inputs.size())
                .mapToObj(v -> stratified(inputs.get(v), FlowLines.shuffled(draws, v, fits)))
                .toList();
        List<Correlation> copula = rankCorrelations(problem.inputs(), names(inputs));
        Method method = counted ? MonteCarlo.of().withSamples(runs) : Auto.of().withPrecision(0.2);
        double[] risks = new double[fits];
        long evaluations = 0;
        for (int k = 0; k < fits; k++) {
            List<Variable> variables = new ArrayList<>(problem.inputs().variables());
            for (int v = 0; v < inputs.size(); v++) {
                for (int place : inputs.get(v).places()) {
                    variables.set(
                            place,
                            variables.get(place).withDistribution(chosen.get(v).get(k)));
                }
            }
            // These problems are no variant of the study, so only this machine's threads can run them.
            Result result = method.analyze(
                    problem.withInputs(JointDistribution.of(variables, copula)),
                    settings.withRunner(Runner.threads(threads))
                            .withSeed(draws.bits(-1, k))
                            .withMaxEvaluations(runs));
            risks[k] = result.risk().probability().orElse(Double.NaN);
            evaluations += result.evaluations();
        }
        return Arrays.stream(risks).anyMatch(Double::isNaN)
                ? without(CarryWarning.RECORD_RISKS_UNFOUND.with(names(inputs)))
                : Optional.of(new PlausibleRisks(risks, inputs, evaluations));
    }

    /** Returns fits that are evenly spread over the chance that they give to a rare flow, in the order of the ranks. */
    private List<Distribution> stratified(FittedInput input, int[] ranks) {
        double exceeded =
                Math.max(1e-4, Math.min(0.5, fittedRisk / input.places().size()));
        double flow =
                input.fitted().inverseSurvivalProbability(input.fit().lows().isPresent() ? 1 - exceeded : exceeded);
        List<Distribution> all = input.plausible();
        double[] chances =
                all.stream().mapToDouble(each -> each.survivalProbability(flow)).toArray();
        List<Integer> order = IntStream.range(0, chances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> chances[k]))
                .toList();
        return Arrays.stream(ranks)
                .mapToObj(rank -> all.get(order.get(Math.max(
                        0, Math.min(all.size() - 1, (rank + 1) * (all.size() + 1) / (ranks.length + 1) - 1)))))
                .toList();
    }

    /** Restates a fitted variable's correlations by rank, so that the same normal copula holds under every fit. */
    private static List<Correlation> rankCorrelations(JointDistribution joint, List<String> fitted) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, joint.size())
                .forEach(j -> places.put(joint.variables().get(j).name(), j));
        return joint.correlations().stream()
                .map(pair -> {
                    int first = places.getOrDefault(pair.first(), 0);
                    int second = places.getOrDefault(pair.second(), 0);
                    if (pair.isSpearman()
                            || IntStream.of(first, second)
                                    .noneMatch(j -> fitted.contains(
                                            joint.variables().get(j).group()))) {
                        return pair;
                    }
                    double[] unit = new double[joint.size()];
                    unit[first] = 1;
                    double normal =
                            Math.max(-1, Math.min(1, joint.correlate(joint.toIndependentGradient(unit))[second]));
                    return Correlation.spearman(pair.first(), pair.second(), 6 / Math.PI * Math.asin(normal / 2));
                })
                .toList();
    }

    private static List<String> names(List<FittedInput> inputs) {
        return inputs.stream().map(FittedInput::name).toList();
    }

    private Optional<PlausibleRisks> without(Diagnostic reason) {
        warnings.add(reason);
        return Optional.empty();
    }
}
