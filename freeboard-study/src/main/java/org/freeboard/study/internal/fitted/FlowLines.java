package org.freeboard.study.internal.fitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.distribution.Distribution;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;

/**
 * Runs a model along a fitted flow, at a Latin hypercube of settings of the other variables. Each setting fails beyond
 * one critical flow. The risk under any fit is then the mean chance of those flows, and takes no further model run.
 */
final class FlowLines {
    /** Critical flows are pooled in steps of this many standard normal units of their rank, which moves no risk by 0.5 %. */
    private static final double POOL = 0.125;

    private static final int OUTER_NODES = 3;

    private final Problem problem;
    private final Failure failure;
    private final Batch batch;
    private final boolean cheap;
    private final double reach;
    private final double[][] points;

    /** A critical flow, the share of settings that it stands for, and whether they fail above it. */
    private record Critical(double flow, double weight, boolean above) {}

    /** The risk as a function of the flow's distribution. */
    record Fragility(double always, List<Critical> criticals) {
        double risk(Distribution flow) {
            double risk = always;
            for (Critical critical : criticals) {
                risk += critical.weight
                        * (critical.above
                                ? flow.survivalProbability(critical.flow)
                                : flow.cumulativeProbability(critical.flow));
            }
            return Math.min(1, risk);
        }
    }

    /**
     * Draws the settings for a problem with one failure.
     *
     * @param spread a factor on the settings' standard normals
     * @param reach how far out the flow is followed, in standard normal units
     */
    FlowLines(Problem problem, Settings settings, int lines, double spread, double reach) {
        this.problem = problem;
        this.reach = reach;
        failure = problem.failures().get(0);
        batch = new Batch(problem, settings, "gauge record");
        cheap = Budgets.isCheap(problem);
        int size = problem.inputs().size();
        double[][] columns = new double[size][lines];
        Draws draws = Draws.of(settings.seed(), "gauge record");
        for (int j = 0; j < size; j++) {
            int[] ranks = shuffled(draws, j, lines);
            Arrays.setAll(columns[j], i -> spread * StandardNormal.quantile((ranks[i] + 0.5) / lines));
        }
        problem.inputs().fromStandardNormal(columns, lines);
        points = new double[lines][size];
        for (int i = 0; i < lines; i++) {
            for (int j = 0; j < size; j++) {
                points[i][j] = columns[j][i];
            }
        }
    }

    /** Returns the numbers below a count in the random order of one variable. */
    static int[] shuffled(Draws draws, int variable, int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = (int) (draws.uniform(variable, i) * (i + 1));
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** Returns the most model runs on one line. */
    static int runsPerLine(boolean cheap) {
        return 2 + nodes(cheap) + OUTER_NODES + 1 + halvings(cheap);
    }

    private static int nodes(boolean cheap) {
        return cheap ? 25 : 5;
    }

    private static int halvings(boolean cheap) {
        return cheap ? 14 : 5;
    }

    long evaluations() {
        return batch.evaluations();
    }

    private double[] margins(FittedInput input, int[] lines, IntToDoubleFunction flow) {
        double[][] chosen = new double[lines.length][];
        for (int k = 0; k < lines.length; k++) {
            chosen[k] = points[lines[k]].clone();
            for (int place : input.places()) {
                chosen[k][place] = flow.applyAsDouble(lines[k]);
            }
        }
        double[] outputs = batch.run(chosen, new int[] {problem.column(failure.output())})[0];
        return Arrays.stream(outputs)
                .map(output -> failure.side().margin(output, failure.threshold()))
                .toArray();
    }

    private double[] margins(FittedInput input, double flow) {
        return margins(input, IntStream.range(0, points.length).toArray(), line -> flow);
    }

    /** Returns whether the failure's output changes with the flow at any setting. */
    boolean respondsTo(FittedInput input) {
        double[] low = margins(input, input.fitted().fromStandardNormal(-reach));
        double[] high = margins(input, Math.max(input.fitted().fromStandardNormal(reach), input.furthest(reach)));
        return !Arrays.equals(low, high);
    }

    /** Returns the flows at which every line is run: the fit's own quantiles, and beyond them those of the other fits. */
    private double[] grid(FittedInput input) {
        int nodes = nodes(cheap);
        double top = input.fitted().fromStandardNormal(reach);
        double ratio = Math.max(1, input.furthest(reach) / top);
        return Stream.of(
                        IntStream.range(0, nodes)
                                .mapToDouble(
                                        k -> input.fitted().fromStandardNormal(reach * (2.0 * k / (nodes - 1) - 1))),
                        IntStream.rangeClosed(1, OUTER_NODES)
                                .mapToDouble(k -> top * Math.pow(ratio, (double) k / OUTER_NODES)),
                        DoubleStream.of(input.furthest(-reach)))
                .flatMapToDouble(Function.identity())
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the risk as a function of the flow, or nothing if a setting fails in more than one range of it. */
    Optional<Fragility> fragility(FittedInput input) {
        int lines = points.length;
        Bracket[] brackets = new Bracket[lines];
        Arrays.setAll(brackets, line -> new Bracket());
        for (double flow : grid(input)) {
            double[] margins = margins(input, flow);
            for (int line = 0; line < lines; line++) {
                brackets[line].extend(flow, margins[line]);
            }
        }
        List<Bracket> defined = Arrays.stream(brackets)
                .filter(bracket -> !Double.isNaN(bracket.lowMargin))
                .toList();
        if (defined.isEmpty() || defined.stream().anyMatch(bracket -> bracket.crossings > 1)) {
            return Optional.empty();
        }
        int[] crossed = IntStream.range(0, lines)
                .filter(line -> brackets[line].crossings == 1)
                .toArray();
        for (int step = 0; step < halvings(cheap); step++) {
            double[] margins = margins(input, crossed, line -> brackets[line].middle());
            for (int k = 0; k < crossed.length; k++) {
                brackets[crossed[k]].halve(margins[k]);
            }
        }
        List<Critical> criticals = new ArrayList<>();
        for (boolean above : new boolean[] {true, false}) {
            pool(
                    defined.stream()
                            .filter(bracket -> bracket.crossings == 1 && (bracket.lowMargin >= 0) == above)
                            .mapToDouble(Bracket::root)
                            .sorted()
                            .toArray(),
                    above,
                    defined.size(),
                    criticals);
        }
        return Optional.of(new Fragility(
                defined.stream()
                                .filter(bracket -> bracket.crossings == 0 && bracket.lowMargin < 0)
                                .count()
                        / (double) defined.size(),
                criticals));
    }

    private static void pool(double[] flows, boolean above, int lines, List<Critical> criticals) {
        IntToDoubleFunction step = rank -> Math.floor(StandardNormal.quantile((rank + 0.5) / flows.length) / POOL);
        int first = 0;
        for (int end = 1; end <= flows.length; end++) {
            // A gap, as between a gate that works and one that is stuck, ends a pool too.
            if (end == flows.length
                    || (flows[end] > flows[first] && step.applyAsDouble(end) > step.applyAsDouble(first))
                    || flows[end] > 1.1 * flows[end - 1]) {
                criticals.add(new Critical(
                        Arrays.stream(flows, first, end).sum() / (end - first), (end - first) / (double) lines, above));
                first = end;
            }
        }
    }

    /** The flows on either side of one line's critical flow. Undefined runs are passed over. */
    private static final class Bracket {
        /** A margin this small marks an output that is flat at its threshold, and says nothing of the distance to it. */
        private static final double FLAT = 1e-300;

        int crossings;
        double low;
        double high;
        double lowMargin = Double.NaN;
        double highMargin = Double.NaN;
        private boolean failing;

        void extend(double flow, double margin) {
            if (Double.isNaN(margin)) {
                return;
            }
            if (!Double.isNaN(lowMargin) && (margin < 0) != failing) {
                crossings++;
                high = flow;
                highMargin = margin;
            } else if (crossings == 0) {
                low = flow;
                lowMargin = margin;
            }
            failing = margin < 0;
        }

        double middle() {
            return low > 0 ? Math.sqrt(low) * Math.sqrt(high) : high / 8;
        }

        void halve(double margin) {
            if (Double.isNaN(margin)) {
                return;
            }
            if ((margin < 0) == (lowMargin < 0)) {
                low = middle();
                lowMargin = margin;
            } else {
                high = middle();
                highMargin = margin;
            }
        }

        double root() {
            return Math.min(Math.abs(lowMargin), Math.abs(highMargin)) < FLAT
                    ? middle()
                    : low + (high - low) * lowMargin / (lowMargin - highMargin);
        }
    }
}
