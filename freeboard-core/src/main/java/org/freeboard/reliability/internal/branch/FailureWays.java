package org.freeboard.reliability.internal.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freeboard.model.internal.CutSet;
import org.freeboard.model.internal.SmoothCondition;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;

/**
 * The ways in which a failure can come about: its formula is split at every branch, and at every state of its discrete
 * variables, the likeliest part first, until what is left cannot matter (branch and bound).
 */
public final class FailureWays {
    /** The splitting ends when all that is left is less likely than this fraction of what has been found. */
    private static final double NEGLIGIBLE = 1e-3;

    /** What is left matters once it could add this fraction to a risk. */
    private static final double MATTERS = 0.1;

    /** About a tenth of a second's work. Many alike switches, as in 5 of 20 pumps, have more states than any limit. */
    private static final int MOST_SPLITS = 1500;

    /** Overlap is allowed for among so many of the likeliest ways. */
    private static final int MOST_OVERLAPPED = 40;

    /** A switch is rare if one of its states is less likely than this. */
    private static final double RARE = 0.15;

    /** A cut set yet to be split, with an estimate that none of its parts exceeds. */
    private record Pending(CutSet cutSet, Map<Integer, Double> states, List<Slab> given, double bound, int order) {}

    private final LimitState state;
    private final CutSet whole;
    private final DiscreteInputs discrete;
    private final CutSetSearch search;
    private final List<FailureWay> ways = new ArrayList<>();
    private final PriorityQueue<Pending> pending = new PriorityQueue<>(Comparator.comparingDouble(Pending::bound)
            .thenComparingInt(Pending::order)
            .reversed());
    private final List<Slab> switches = new ArrayList<>();
    private double found;
    private double unvisited;
    private boolean cutShort;
    private int made;

    /** Looks at the failure's formula, with no run of the model. */
    public FailureWays(LimitState state) {
        this.state = state;
        CutSet cutSet = OpaqueCutSet.of(state);
        whole = DiscreteInputs.given(cutSet, state.pinned()).orElse(cutSet);
        discrete = new DiscreteInputs(state.problem().inputs(), whole);
        search = new CutSetSearch(state);
    }

    /** Returns whether the failure has a branch or a discrete variable. */
    public boolean isBranched() {
        return state.size() > 0
                && (whole.next() != CutSet.Branch.NONE
                        || Arrays.stream(discrete.places)
                                .anyMatch(j -> !state.pinned().containsKey(j)));
    }

    /** Visits the branches, if there are any, with at most that many runs. */
    public FailureWays visit(long allowance) {
        return !isBranched()
                ? this
                : state.budget().within(allowance, () -> {
                    pending.add(new Pending(whole, state.pinned(), List.of(), 1, made++));
                    Pending next = null;
                    try {
                        findSwitches();
                        for (int splits = 0;
                                splits < MOST_SPLITS
                                        && !pending.isEmpty()
                                        && pending.element().bound() * pending.size() > NEGLIGIBLE * found;
                                splits++) {
                            next = pending.remove();
                            split(next);
                        }
                    } catch (EvaluationBudget.Exhausted e) {
                        cutShort = true;
                        unvisited += next == null ? 0 : next.bound();
                    }
                    while (!pending.isEmpty()) {
                        unvisited += pending.remove().bound();
                    }
                    ways.sort(Comparator.comparingDouble(way -> -way.probability));
                    return this;
                });
    }

    private void findSwitches() {
        Arrays.stream(discrete.few)
                .filter(j -> !state.pinned().containsKey(j))
                .forEach(j -> switches.addAll(discrete.slabs(j)));
        for (SmoothCondition.Operand test : whole.switches()) {
            SmoothCondition condition = new SmoothCondition(test, 1);
            if (unknownIn(List.of(condition), state.pinned()).isEmpty()) {
                search.planes(condition, state.pinned()).stream()
                        .filter(plane -> Math.abs(plane.low) < 9)
                        .forEach(switches::add);
            }
        }
    }

    private void split(Pending node) {
        CutSet cutSet = node.cutSet();
        OptionalInt variable = unknownIn(cutSet.smooth(), node.states());
        if (variable.isEmpty() && cutSet.next() == CutSet.Branch.JUMP) {
            variable = Arrays.stream(discrete.few)
                    .filter(j -> !node.states().containsKey(j) && cutSet.reads(j))
                    .findFirst();
        }
        if (variable.isPresent()) {
            int j = variable.getAsInt();
            List<Slab> slabs = discrete.slabs(j);
            for (int k = 0; k < slabs.size(); k++) {
                double value = discrete.states(j).get(k).value();
                Map<Integer, Double> states = new TreeMap<>(node.states());
                states.put(j, value);
                List<Slab> given = CutSetSearch.joined(node.given(), List.of(slabs.get(k)));
                cutSet.given(j, value).ifPresent(rest -> add(rest, states, given));
            }
        } else if (cutSet.next() != CutSet.Branch.NONE) {
            cutSet.split().forEach(part -> add(part, node.states(), node.given()));
        } else {
            Optional<List<FailureWay>> more = search.ways(cutSet.smooth(), node.states(), node.given());
            more.ifPresent(list -> list.forEach(this::add));
            unvisited += more.isEmpty() ? node.bound() : 0;
        }
    }

    /** Returns a discrete variable that the conditions need and whose state is still open. */
    private OptionalInt unknownIn(List<SmoothCondition> conditions, Map<Integer, Double> states) {
        return Arrays.stream(discrete.few)
                .filter(j -> !states.containsKey(j)
                        && conditions.stream()
                                .map(SmoothCondition::quantity)
                                .anyMatch(quantity -> quantity.reads(j) || quantity.columns().length > 0))
                .findFirst();
    }

    private void add(CutSet cutSet, Map<Integer, Double> states, List<Slab> given) {
        List<Slab> slabs = new ArrayList<>(given);
        for (SmoothCondition condition : cutSet.smooth()) {
            List<SmoothCondition> one = List.of(condition);
            // A slow condition is not searched merely for a bound, and one with two planes is bounded by neither.
            if (search.isQuick(one)
                    && unknownIn(one, states).isEmpty()
                    && search.planes(condition, states).size() == 1) {
                slabs.addAll(search.planes(condition, states));
            }
        }
        double bound = Slab.probability(slabs);
        if (bound > 0) {
            pending.add(new Pending(cutSet, states, given, bound, made++));
        }
    }

    private void add(FailureWay way) {
        ways.add(way);
        found += way.probability;
    }

    /**
     * Searches the failure as a whole from a point that fails, and adds the way that it finds.
     *
     * @param isKnown tells whether a design point is one that is known already
     * @return the way, or nothing if the search failed or led to a known point
     */
    Optional<FailureWay> searchFrom(double[] start, Predicate<double[]> isKnown) {
        Optional<FailureWay> way = search.plane(new OpaqueCutSet(state).smooth().get(0), state.pinned(), start)
                .map(plane -> new FailureWay(List.of(plane), state.size(), state.pinned()))
                .filter(each -> each.probability > 0 && each.distance() > 0 && !isKnown.test(each.u));
        way.ifPresent(this::add);
        ways.sort(Comparator.comparingDouble(each -> -each.probability));
        return way;
    }

    /** Returns the ways found, the likeliest first. */
    public List<FailureWay> list() {
        return Collections.unmodifiableList(ways);
    }

    /** Returns the first-order probability that at least one of the ways comes about. */
    public double probability() {
        double sum = 0;
        for (int k = 0; k < ways.size(); k++) {
            FailureWay way = ways.get(k);
            double added = way.probability;
            for (int earlier = 0; earlier < k && k < MOST_OVERLAPPED; earlier++) {
                added *= Math.max(0, 1 - way.with(ways.get(earlier)) / way.probability);
            }
            sum += added;
        }
        return Math.min(1, sum);
    }

    /** Returns whether the branches that were not visited could add much to that risk. */
    public boolean leavesOut(double risk) {
        return unvisited > MATTERS * risk;
    }

    /** Returns whether those branches may also lie behind a rare switch, where no ordinary sample would meet them. */
    public boolean mayHide(double risk) {
        return leavesOut(risk) && (cutShort || !rareSwitches().isEmpty());
    }

    /** Returns the axes of the switches and discrete variables that have a rare state. */
    public List<SwitchAxis> rareSwitches() {
        return SwitchAxis.of(switches).stream()
                .filter(axis -> IntStream.range(0, axis.cells()).anyMatch(cell -> axis.probability(cell) < RARE))
                .toList();
    }
}
