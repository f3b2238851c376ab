package org.freeboard.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freeboard.model.Interval;

/** The sampled risks over a range, and the places where they cross the target. */
final class RiskCurve {
    /** Rounds of looking on either side of the lowest and the highest risk for a crossing that the grid missed. */
    private static final int CLOSER_LOOKS = 4;

    private static final int MOST_SETTLED = 6;

    private final RiskEvaluator evaluator;
    private final TreeMap<Double, SampledRisk> readings = new TreeMap<>();

    /** Neighbouring readings on either side of the target. */
    record Crossing(SampledRisk left, SampledRisk right) {
        boolean rises() {
            return left.isSafe();
        }

        SampledRisk safe() {
            return rises() ? left : right;
        }

        double middle() {
            return (left.value() + right.value()) / 2;
        }
    }

    RiskCurve(RiskEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    List<SampledRisk> readings() {
        return List.copyOf(readings.values());
    }

    Optional<SampledRisk> read(double value, boolean fine) {
        SampledRisk known = readings.get(value);
        if (known != null && (known.fine() || !fine)) {
            return Optional.of(known);
        }
        Optional<SampledRisk> reading = fine ? evaluator.fine(value) : evaluator.rough(value);
        reading.ifPresent(found -> readings.put(value, found));
        return reading;
    }

    /**
     * Returns the reading of lowest risk (-1) or highest (1). The deterministic model settles a tie, and away from the
     * target a fine reading stands for a rough one that it matches.
     */
    SampledRisk extreme(int sign) {
        Comparator<SampledRisk> byRisk = Comparator.comparingDouble(reading -> sign * reading.probability());
        SampledRisk extreme = readings.values().stream().max(byRisk).orElseThrow();
        double furthest = Double.NEGATIVE_INFINITY;
        double risk = extreme.probability();
        List<SampledRisk> tied = readings.values().stream()
                .filter(reading -> reading.probability() == risk)
                .toList();
        for (int k = 0; tied.size() > 1 && k < tied.size(); k++) {
            double excess = sign * evaluator.deterministicExcess(tied.get(k).value());
            if (excess > furthest) {
                furthest = excess;
                extreme = tied.get(k);
            }
        }
        SampledRisk rough = extreme;
        return readings.values().stream()
                .filter(reading -> reading.fine() && !rough.fine() && !rough.isSaturated() && !rough.reaches(2))
                .filter(reading -> !reading.exceeds(rough) && !rough.exceeds(reading))
                .max(byRisk)
                .orElse(extreme);
    }

    /** Looks for a dip or a peak between the grid's points, and reads finely wherever the side is in doubt. */
    void settle() {
        for (int sign : new int[] {-1, 1}) {
            for (int look = 0; look < CLOSER_LOOKS; look++) {
                SampledRisk extreme = extreme(sign);
                Double before = readings.lowerKey(extreme.value());
                Double after = readings.higherKey(extreme.value());
                if (before == null || after == null || extreme.isSafe() == (sign < 0)) {
                    break;
                }
                read((before + extreme.value()) / 2, false);
                read((after + extreme.value()) / 2, false);
            }
        }
        for (int settled = 0; settled < MOST_SETTLED; settled++) {
            List<Crossing> crossings = crossings();
            Stream<SampledRisk> doubtful = crossings.isEmpty()
                    ? Stream.of(extreme(readings.firstEntry().getValue().isSafe() ? 1 : -1))
                    : crossings.stream()
                            .flatMap(crossing -> Stream.of(crossing.left(), crossing.right()))
                            .filter(reading -> reading.reaches(2));
            Optional<SampledRisk> next =
                    doubtful.filter(reading -> !reading.fine()).findFirst();
            if (next.isEmpty() || read(next.get().value(), true).isEmpty()) {
                return;
            }
        }
    }

    List<Crossing> crossings() {
        List<SampledRisk> all = readings();
        List<Crossing> crossings = new ArrayList<>();
        for (int k = 1; k < all.size(); k++) {
            if (all.get(k - 1).isSafe() != all.get(k).isSafe()) {
                crossings.add(new Crossing(all.get(k - 1), all.get(k)));
            }
        }
        return crossings;
    }

    /** Returns whether the risk somewhere rises (1) or falls (-1) by more than sampling error. */
    boolean moves(int sign) {
        List<SampledRisk> all = readings();
        for (int right = 1; right < all.size(); right++) {
            for (int left = 0; left < right; left++) {
                if (all.get(sign > 0 ? right : left).exceeds(all.get(sign > 0 ? left : right))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the values whose risk could be the target, given a reading near it and the curve's slope there. */
    Interval interval(SampledRisk answer) {
        double below = SampledRisk.probit(answer.interval().low()) - SampledRisk.probit(answer.target());
        double above = SampledRisk.probit(answer.interval().high()) - SampledRisk.probit(answer.target());

        SampledRisk left = firstClear(readings.headMap(answer.value(), false).descendingMap(), answer);
        SampledRisk right = firstClear(readings.tailMap(answer.value(), false), answer);
        double run = run(left, right);
        // Where the curve bends, its slope at the answer lies between those of the two sides, so the gentler errs wide.
        for (SampledRisk side : List.of(left, right)) {
            double own = run(answer, side);
            if (own / run > 1 && Math.abs(side.excess() - answer.excess()) > 2 * answer.error()) {
                run = own;
            }
        }
        double one = answer.value() - below * run;
        double other = answer.value() - above * run;
        return Double.isFinite(run)
                ? new Interval(
                        Math.min(answer.value(), Math.min(one, other)), Math.max(answer.value(), Math.max(one, other)))
                : new Interval(readings.firstKey(), readings.lastKey());
    }

    /** Returns the change in the value for one probit of risk. */
    private static double run(SampledRisk from, SampledRisk to) {
        return (to.value() - from.value()) / (to.excess() - from.excess());
    }

    /** Returns the nearest reading that differs enough from the answer to give a slope, or else the last one. */
    private static SampledRisk firstClear(Map<Double, SampledRisk> outwards, SampledRisk answer) {
        SampledRisk last = answer;
        for (SampledRisk reading : outwards.values()) {
            // A risk of 0 or 1 vouches only for the end of its interval, which errs towards a gentle slope.
            last = reading.isSaturated() ? bounded(reading) : reading;
            if (reading.isSaturated() || Math.abs(last.excess()) > 5 * Math.max(answer.error(), last.error())) {
                break;
            }
        }
        return last;
    }

    private static SampledRisk bounded(SampledRisk reading) {
        double probability = reading.isSafe()
                ? reading.interval().high()
                : reading.interval().low();
        return new SampledRisk(
                reading.value(), probability, reading.interval(), reading.target(), reading.fine(), List.of());
    }
}
