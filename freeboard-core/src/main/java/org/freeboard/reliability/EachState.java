package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.freeboard.distribution.Distribution;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.internal.branch.BranchWarning;
import org.freeboard.reliability.internal.branch.DiscreteInputs;
import org.freeboard.reliability.internal.designpoint.DesignPointWarning;
import org.freeboard.reliability.internal.limitstate.LimitState;

/**
 * Runs a method that needs slopes once for each state of a failure's discrete variables, the likeliest first, and sums
 * the risks weighted by the states' probabilities.
 */
final class EachState {
    // The most states that are taken in turn, for a formula and for a slower model, and the most partial states looked
    // at.
    private static final int MOST_STATES = 256;
    private static final int MOST_SLOW_STATES = 32;
    private static final int MOST_LOOKED_AT = 20_000;

    /** The states left are passed over once they could add no more than this fraction to the risk. */
    private static final double NEGLIGIBLE = 1e-4;

    /** A state's warnings are passed on if it could carry this fraction of the risk. */
    private static final double MATTERS = 0.05;

    /** The values of the first few discrete variables, by their places. */
    private record Partial(Map<Integer, Double> values, double probability) {}

    /** A state's own answer, and what that adds to the risk. */
    private record Answered(Partial state, Risk own, double added) {}

    private final LimitState state;
    private final DiscreteInputs discrete;
    private final List<Answered> answers = new ArrayList<>();
    private double certain;
    private double total;

    private EachState(LimitState state) {
        this.state = state;
        discrete = DiscreteInputs.of(state);
    }

    /**
     * Returns the same way of answering, made to take each state in turn.
     *
     * @param needsSlopes whether to refuse where that cannot be done, or else to answer with the variables as they are
     */
    static BiConsumer<LimitState, Risk.Builder> of(BiConsumer<LimitState, Risk.Builder> answer, boolean needsSlopes) {
        return (state, risk) -> {
            EachState each = new EachState(state);
            if (each.discrete.places.length == 0) {
                answer.accept(state, risk);
                return;
            }
            Optional<Diagnostic> obstacle = each.obstacle().or(() -> each.answerAll(answer, risk.method));
            if (obstacle.isEmpty()) {
                each.write(risk);
            } else if (needsSlopes) {
                risk.warn(obstacle.get());
            } else {
                answer.accept(state, risk);
            }
        };
    }

    private int mostStates() {
        return Budgets.isCheap(state.problem()) ? MOST_STATES : MOST_SLOW_STATES;
    }

    private String name(int variable) {
        return state.problem().inputs().variables().get(variable).name();
    }

    private Optional<Diagnostic> obstacle() {
        for (int variable : discrete.places) {
            if (!discrete.isIndependent(variable)) {
                return Optional.of(BranchWarning.DISCRETE_VARIABLE_CORRELATED.with(name(variable)));
            } else if (discrete.states(variable).size() > mostStates()) {
                return Optional.of(tooMany());
            }
        }
        return Optional.empty();
    }

    private Diagnostic tooMany() {
        return BranchWarning.TOO_MANY_STATES.with(
                Arrays.stream(discrete.places).mapToObj(this::name).toList(), mostStates());
    }

    private Optional<Diagnostic> answerAll(BiConsumer<LimitState, Risk.Builder> answer, String method) {
        PriorityQueue<Partial> waiting =
                new PriorityQueue<>(Comparator.comparingDouble(partial -> -partial.probability()));
        waiting.add(new Partial(Map.of(), 1));
        for (int looked = 0;
                !waiting.isEmpty() && waiting.element().probability() * waiting.size() > NEGLIGIBLE * total;
                looked++) {
            Partial next = waiting.remove();
            OptionalDouble settled = discrete.settled(next.values());
            if (looked == MOST_LOOKED_AT || answers.size() > mostStates()) {
                return Optional.of(tooMany());
            } else if (settled.isPresent()) {
                certain += next.probability() * settled.getAsDouble();
                total += next.probability() * settled.getAsDouble();
            } else if (next.values().size() < discrete.places.length) {
                int variable = discrete.places[next.values().size()];
                for (Distribution.State one : discrete.states(variable)) {
                    Map<Integer, Double> values = new TreeMap<>(next.values());
                    values.put(variable, one.value());
                    waiting.add(new Partial(values, next.probability() * one.probability()));
                }
            } else {
                LimitState held = state.pin(next.values());
                Risk.Builder own = Risk.builder(state.failure(), method);
                answer.accept(held, own);
                // A state with no answer counts as its medians do, and its warning says so.
                double risk = !Double.isNaN(own.probability)
                        ? own.probability
                        : held.margin(new double[state.size()]) < 0 ? 1 : 0;
                answers.add(new Answered(next, own.build(), next.probability() * risk));
                total += next.probability() * risk;
            }
        }
        return Optional.empty();
    }

    private List<String> words(Partial partial) {
        return partial.values().entrySet().stream()
                .map(value -> name(value.getKey()) + " = " + Wording.number(value.getValue(), 6))
                .toList();
    }

    private void write(Risk.Builder risk) {
        answers.sort(Comparator.comparingDouble(answer -> -answer.added()));
        if (total > 0 || answers.isEmpty()) {
            risk.probability(Math.min(1, total));
        }
        Set<String> said = new HashSet<>();
        double low = certain;
        double high = certain;
        for (Answered answer : answers) {
            double chance = answer.state().probability();
            low += answer.own()
                    .interval()
                    .map(interval -> chance * interval.low())
                    .orElse(answer.added());
            high += answer.own()
                    .interval()
                    .map(interval -> chance * interval.high())
                    .orElse(answer.added());
            for (Diagnostic doubt : answer.own().diagnostics()) {
                boolean mayBeFarOff = answer.own().status() == Status.FAILED
                        || doubt.code().startsWith("branch")
                        || doubt.is(DesignPointWarning.UNCOUNTED_FAILURE_REGION);
                if ((mayBeFarOff ? chance : answer.added()) >= MATTERS * total && said.add(doubt.code())) {
                    risk.warn(BranchWarning.IN_ONE_STATE.with(words(answer.state()), doubt));
                }
            }
        }
        if (total > 0
                && answers.stream().anyMatch(answer -> answer.own().interval().isPresent())) {
            risk.interval(new Interval(Math.min(1, low), Math.min(1, high)));
        }
        risk.explanation = "Each state of the discrete variables that could matter was taken in turn.";
        if (!answers.isEmpty()
                && answers.get(0).added() > certain
                && !answers.get(0).own().designPoints().isEmpty()) {
            risk.designPoints = answers.get(0).own().designPoints();
            risk.iterations = answers.get(0).own().iterations();
            risk.explanation += " The design point and its beta are those with "
                    + Wording.list(words(answers.get(0).state())) + ", which gives "
                    + Wording.percent(answers.get(0).added() / total) + " of the risk.";
        }
    }
}
