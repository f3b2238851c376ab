package org.freeboard.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Chooses the items of greatest gain within a budget. Each family's subsets are tried, and the families are combined
 * by keeping only the sets that no cheaper set matches (Nemhauser and Ullmann 1969). That is exact unless a list of
 * sets grows too long and has to be thinned.
 */
final class Knapsack {
    private static final int MOST_SETS = 4096;

    /** Lets costs such as 0.1 and 0.2 fit a budget of 0.3. */
    private static final double ROUNDING = 1 + 1e-12;

    private final double[] costs;
    private final double budget;
    private final ToDoubleFunction<BitSet> gain;
    private boolean exact = true;

    private record Choice(BitSet items, double cost, double gain) {}

    Knapsack(double[] costs, double budget, ToDoubleFunction<BitSet> gain) {
        this.costs = costs;
        this.budget = budget * ROUNDING;
        this.gain = gain;
    }

    /** Returns the best set, given families between which gains add up. */
    BitSet choose(List<BitSet> families) {
        List<Choice> front = List.of(new Choice(new BitSet(), 0, 0));
        for (BitSet family : families) {
            List<Choice> before = front;
            List<Choice> combined = new ArrayList<>();
            for (Choice part : subsets(family)) {
                for (Choice rest : before) {
                    if (rest.cost + part.cost <= budget) {
                        BitSet items = (BitSet) rest.items.clone();
                        items.or(part.items);
                        combined.add(new Choice(items, rest.cost + part.cost, rest.gain + part.gain));
                    }
                }
                if (combined.size() > 4 * MOST_SETS) {
                    combined = front(combined);
                }
            }
            front = front(combined);
        }
        return front.get(front.size() - 1).items;
    }

    /** Returns whether the choice is known to be the best. */
    boolean isExact() {
        return exact;
    }

    private List<Choice> subsets(BitSet family) {
        List<Choice> subsets = new ArrayList<>(List.of(new Choice(new BitSet(), 0, 0)));
        for (int item : family.stream().toArray()) {
            if (subsets.size() > MOST_SETS) {
                exact = false;
                subsets = front(subsets);
            }
            for (Choice without : List.copyOf(subsets)) {
                if (without.cost + costs[item] <= budget) {
                    BitSet items = (BitSet) without.items.clone();
                    items.set(item);
                    subsets.add(new Choice(items, without.cost + costs[item], gain.applyAsDouble(items)));
                }
            }
        }
        return front(subsets);
    }

    /** Returns the sets that gain more than every cheaper one, by rising cost. */
    private List<Choice> front(List<Choice> choices) {
        choices.sort(Comparator.comparingDouble(Choice::cost).thenComparingDouble(choice -> -choice.gain));
        List<Choice> front = new ArrayList<>();
        for (Choice choice : choices) {
            if (front.isEmpty() || choice.gain > front.get(front.size() - 1).gain) {
                front.add(choice);
            }
        }
        if (front.size() <= MOST_SETS) {
            return front;
        }
        exact = false;
        Choice best = front.get(front.size() - 1);
        List<Choice> thinned = new ArrayList<>();
        for (Choice choice : front.subList(0, front.size() - 1)) {
            if (thinned.isEmpty() || choice.gain > thinned.get(thinned.size() - 1).gain + 2 * best.gain / MOST_SETS) {
                thinned.add(choice);
            }
        }
        thinned.add(best);
        return thinned;
    }
}
