package org.freeboard.formula.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.freeboard.model.Failure;
import org.freeboard.model.Side;
import org.freeboard.model.internal.CutSet;
import org.freeboard.model.internal.SmoothCondition;

/**
 * A cut set of formulas, split at the outermost branch first.
 *
 * <p>Where a formula only rises with a step, {@code f(min(a, b)) < 0} is {@code f(a) < 0} or {@code f(b) < 0}, and
 * {@code f(max(a, b)) < 0} is both, so parts in different units are never compared. Any other branch is split into its
 * two sides, each with the condition under which it is taken.
 */
final class FormulaCutSet implements CutSet {
    /** A sum of n corners that must all be low is 2^n conditions; beyond this many, each side is taken in turn. */
    private static final int MOST_CONDITIONS = 64;

    /** That {@code sign} times the formula at a place is negative, or if inclusive not positive. */
    private record Clause(int place, int sign, boolean inclusive) {
        Clause at(int other) {
            return new Clause(other, sign, inclusive);
        }

        Clause negated() {
            return new Clause(place, -sign, !inclusive);
        }
    }

    private final Rewriter rewriter;
    private final Graph graph;
    private final List<Clause> clauses;
    private final List<SmoothCondition> smooth = new ArrayList<>();

    /** The clause to split next and its branch, or -1. */
    private int open = -1;

    private int branch = -1;

    private FormulaCutSet(Rewriter rewriter, List<Clause> clauses) {
        this.rewriter = rewriter;
        this.graph = rewriter.graph;
        this.clauses = clauses;
        for (int k = 0; k < clauses.size(); k++) {
            Clause clause = clauses.get(k);
            int outermost = outermost(clause.place());
            if (outermost < 0) {
                smooth.add(new SmoothCondition(rewriter.operand(clause.place()), clause.sign()));
            } else {
                // The newest clause goes first: a switch's own condition says how likely the rest is to matter.
                open = k;
                branch = outermost;
            }
        }
    }

    static CutSet of(Rewriter rewriter, Failure failure) {
        int quantity = withoutNudge(rewriter.graph, rewriter.root, failure.threshold());
        int margin = rewriter.difference(quantity, rewriter.graph.constant(failure.threshold()));
        return new FormulaCutSet(
                rewriter,
                List.of(new Clause(margin, failure.side() == Side.ABOVE ? -1 : 1, quantity != rewriter.root)));
    }

    /** A failure that includes its threshold moves an equal value one digit past it, which is no branch worth a visit. */
    private static int withoutNudge(Graph graph, int place, double threshold) {
        Node node = graph.node(place);
        if ((node.op == Op.ADD || node.op == Op.SUBTRACT) && graph.node(node.arguments[1]).op == Op.IF) {
            int[] sides = graph.node(node.arguments[1]).arguments;
            if (graph.isConstant(sides[1])
                    && graph.isConstant(sides[2])
                    && graph.node(sides[2]).number == 0
                    && graph.node(sides[1]).number == Math.max(Math.ulp(threshold), Double.MIN_NORMAL)) {
                return node.arguments[0];
            }
        }
        return place;
    }

    private int outermost(int place) {
        int[] steps = rewriter.steps(place);
        for (int k = steps.length - 1; k >= 0; k--) {
            if (kind(graph.node(steps[k])) != Branch.NONE) {
                return steps[k];
            }
        }
        return -1;
    }

    private static Branch kind(Node node) {
        return switch (node.op) {
            case MIN, MAX, ABS -> Branch.CORNER;
            case LESS, LESS_OR_EQUAL -> Branch.JUMP;
            default -> Branch.NONE;
        };
    }

    @Override
    public List<SmoothCondition> smooth() {
        return smooth;
    }

    @Override
    public Branch next() {
        return branch < 0 ? Branch.NONE : kind(graph.node(branch));
    }

    @Override
    public List<CutSet> split() {
        Node node = graph.node(branch);
        int first = node.arguments[0];
        int second = node.op == Op.ABS ? graph.negate(first) : node.arguments[1];
        if (kind(node) == Branch.JUMP) {
            Clause holds = new Clause(rewriter.difference(first, second), 1, node.op == Op.LESS_OR_EQUAL);
            return sides(holds, graph.constant(1), graph.constant(0));
        }
        int lowest = node.op == Op.MIN ? 1 : -1;
        Clause clause = clauses.get(open);
        int trend = lowest * clause.sign() * rewriter.trend(clause.place(), branch);
        if (trend == 0 || (trend < 0 && clauses.size() >= MOST_CONDITIONS)) {
            return sides(
                    new Clause(node.op == Op.ABS ? first : rewriter.difference(first, second), lowest, true),
                    first,
                    second);
        }
        Clause one = clause.at(rewriter.replace(clause.place(), branch, first));
        Clause other = clause.at(rewriter.replace(clause.place(), branch, second));
        List<CutSet> parts = new ArrayList<>();
        for (List<Clause> added : trend > 0 ? List.of(List.of(one), List.of(other)) : List.of(List.of(one, other))) {
            List<Clause> all = new ArrayList<>(clauses);
            all.remove(open);
            all.addAll(added);
            simplified(all).ifPresent(parts::add);
        }
        return parts;
    }

    private List<CutSet> sides(Clause test, int ifTrue, int otherwise) {
        List<CutSet> sides = new ArrayList<>();
        for (boolean holds : new boolean[] {true, false}) {
            List<Clause> all = replaced(branch, holds ? ifTrue : otherwise);
            all.add(holds ? test : test.negated());
            simplified(all).ifPresent(sides::add);
        }
        return sides;
    }

    private List<Clause> replaced(int old, int replacement) {
        List<Clause> all = new ArrayList<>();
        clauses.forEach(clause -> all.add(clause.at(rewriter.replace(clause.place(), old, replacement))));
        return all;
    }

    /** Drops the clauses that always hold. Returns nothing if one never does. */
    private Optional<CutSet> simplified(List<Clause> all) {
        Set<Clause> kept = new LinkedHashSet<>();
        for (Clause clause : all) {
            if (graph.isConstant(clause.place())) {
                double value = clause.sign() * graph.node(clause.place()).number;
                if (value > 0 || (value == 0 && !clause.inclusive())) {
                    return Optional.empty();
                }
            } else if (kept.contains(clause.negated())) {
                return Optional.empty();
            } else {
                kept.add(clause);
            }
        }
        return Optional.of(new FormulaCutSet(rewriter, List.copyOf(kept)));
    }

    @Override
    public boolean reads(int variable) {
        return clauses.stream().anyMatch(clause -> rewriter.reads(clause.place(), variable));
    }

    @Override
    public Optional<CutSet> given(int variable, double value) {
        return simplified(replaced(graph.leaf(Op.INPUT, variable), graph.constant(value)));
    }

    @Override
    public List<SmoothCondition.Operand> switches() {
        Set<Integer> tests = new LinkedHashSet<>();
        for (Clause clause : clauses) {
            for (int step : rewriter.steps(clause.place())) {
                Node node = graph.node(step);
                if (kind(node) == Branch.JUMP
                        || ((node.op == Op.MIN || node.op == Op.MAX)
                                && Arrays.stream(node.arguments).anyMatch(graph::isConstant))) {
                    for (int left : alternatives(node.arguments[0])) {
                        for (int right : alternatives(node.arguments[1])) {
                            tests.add(rewriter.difference(left, right));
                        }
                    }
                }
            }
        }
        return tests.stream()
                .filter(test -> !graph.isConstant(test) && outermost(test) < 0)
                .map(rewriter::operand)
                .toList();
    }

    /** Returns the terms of a min or max, any of which may be the one that is compared. */
    private List<Integer> alternatives(int place) {
        Set<Integer> seen = new HashSet<>();
        List<Integer> terms = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(place));
        while (!waiting.isEmpty() && terms.size() < MOST_CONDITIONS) {
            int next = waiting.pop();
            Node node = graph.node(next);
            if (node.op == Op.MIN || node.op == Op.MAX) {
                Arrays.stream(node.arguments).filter(seen::add).forEach(waiting::push);
            } else {
                terms.add(next);
            }
        }
        return terms;
    }
}
