package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.ALGAE;
import static org.freeboard.river.internal.qual2e.Constituents.AMMONIA;
import static org.freeboard.river.internal.qual2e.Constituents.CBOD;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.DISSOLVED_P;
import static org.freeboard.river.internal.qual2e.Constituents.NITRATE;
import static org.freeboard.river.internal.qual2e.Constituents.NITRITE;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_N;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_P;
import static org.freeboard.river.internal.qual2e.Constituents.OXYGEN;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An approximation to Newton's correction at a small part of its cost. Each constituent's transport and own losses
 * are eliminated exactly. The constituents' effects on each other are included on the way downstream, from estimates
 * of their corrections. It is close where water passes an element faster than it reacts or disperses.
 */
final class ApproximateNewtonStep {
    private final MassBalance massBalance;
    private final double[] step;
    /** First what the elements above add to each pivot, then the weight of the correction below. */
    private final double[] work;
    /** The first elements of the stretches in which each flows into the next, and then the number of elements. */
    private final int[] stretches;

    ApproximateNewtonStep(MassBalance massBalance) {
        this.massBalance = massBalance;
        step = massBalance.step;
        work = new double[step.length];
        int[] below = massBalance.below;
        stretches = IntStream.rangeClosed(0, below.length)
                .filter(i -> i == 0 || below[i - 1] != i)
                .toArray();
    }

    /**
     * Finds the correction to so many elements with the rest held, and returns false if the algae outgrow the linear
     * equations.
     */
    boolean solve(int elements) {
        Arrays.fill(work, 0, elements * COUNT, 0);
        massBalance.startBalance(elements);
        if (!eliminateAll(elements)) {
            return false;
        }
        substituteAll(elements);
        return true;
    }

    private boolean eliminateAll(int elements) {
        for (int i = 0; i < elements; i++) {
            if (!eliminate(i)) {
                return false;
            }
        }
        return true;
    }

    private void substituteAll(int elements) {
        Arrays.fill(step, elements * COUNT, step.length, 0);
        for (int s = stretches.length - 1; s > 0; s--) {
            int end = Math.min(stretches[s], elements);
            if (end > stretches[s - 1]) {
                int last = (end - 1) * COUNT;
                substitute(last, last + COUNT, massBalance.blockBelow[end - 1] - last);
                substitute(stretches[s - 1] * COUNT, last, COUNT);
            }
        }
    }

    private void substitute(int from, int to, int distance) {
        for (int j = to - 1; j >= from; j--) {
            step[j] += work[j] * step[j + distance];
        }
    }

    /** Completes an element's balances, and eliminates them. */
    private boolean eliminate(int i) {
        massBalance.balance(i);
        Kinetics d = massBalance.kinetics[i];
        Rates.Local e = d.rates;
        Rates.Shared s = e.reach;
        int at = i * COUNT;
        int next = massBalance.blockBelow[i];
        double exchange = massBalance.hydraulics.exchange[i];
        double carried = massBalance.hydraulics.flow[i] + exchange;
        double leaving = carried + massBalance.hydraulics.withdrawn[i];
        // Back substitution will scale a smooth correction by about this much.
        double spread = leaving / (leaving - exchange);
        double fromAmmonia = s.nitrogenPerAlgae * d.ammoniaShare;
        double fromNitrate = s.nitrogenPerAlgae - fromAmmonia;
        double ammoniaLoss = d.ammoniaOxidationByAmmonia + d.uptakeByAmmonia + fromAmmonia * d.growthByNitrogen;
        double nitrateLoss = fromNitrate * d.growthByNitrogen - d.uptakeByNitrate;
        double phosphorusLoss = s.phosphorusPerAlgae * d.growthByPhosphorus;

        double perAmmonia = pivot(at + AMMONIA, next + AMMONIA, leaving + ammoniaLoss, carried, exchange);
        double perNitrate = pivot(at + NITRATE, next + NITRATE, leaving + nitrateLoss, carried, exchange);
        double perDissolvedP = pivot(at + DISSOLVED_P, next + DISSOLVED_P, leaving + phosphorusLoss, carried, exchange);
        double perOxygen = pivot(at + OXYGEN, next + OXYGEN, leaving + d.oxygenLossByOxygen, carried, exchange);

        // Each of these holds an estimate of the final correction, which improves as the others become known.
        double ammonia = spread * perAmmonia * step[at + AMMONIA];
        double nitrate = spread * perNitrate * step[at + NITRATE];
        double oxygen = spread * perOxygen * step[at + OXYGEN];
        double byPhosphorus = d.growthByPhosphorus * spread * perDissolvedP * step[at + DISSOLVED_P];
        double byNitrogen = d.growthByNitrogen * (ammonia + nitrate);

        double perAlgae = pivot(at + ALGAE, next + ALGAE, leaving + e.algalLoss - d.growthByAlgae, carried, exchange);
        double algae = settle(at + ALGAE, next + ALGAE, perAlgae, byNitrogen + byPhosphorus, carried);
        double byAlgae = spread * d.growthByAlgae * algae;
        double respired = spread * e.respiration * algae;

        double per = pivot(at + ORGANIC_P, next + ORGANIC_P, leaving + e.organicPLoss, carried, exchange);
        double organicP = settle(at + ORGANIC_P, next + ORGANIC_P, per, s.phosphorusPerAlgae * respired, carried);
        double gain = spread * e.phosphorusDecay * organicP - s.phosphorusPerAlgae * (byAlgae + byNitrogen);
        settle(at + DISSOLVED_P, next + DISSOLVED_P, perDissolvedP, gain, carried);

        per = pivot(at + ORGANIC_N, next + ORGANIC_N, leaving + e.organicNLoss, carried, exchange);
        double organicN = settle(at + ORGANIC_N, next + ORGANIC_N, per, s.nitrogenPerAlgae * respired, carried);
        gain = -d.ammoniaOxidationByOxygen * oxygen
                - d.uptakeByNitrate * nitrate
                - fromAmmonia * (byPhosphorus + d.growthByNitrogen * nitrate + byAlgae)
                + spread * e.hydrolysis * organicN;
        ammonia = settle(at + AMMONIA, next + AMMONIA, perAmmonia, gain, carried);
        double toNitrite = spread * d.ammoniaOxidationByAmmonia * ammonia;

        per = pivot(at + NITRITE, next + NITRITE, leaving + d.nitriteOxidationByNitrite, carried, exchange);
        gain = (d.ammoniaOxidationByOxygen - d.nitriteOxidationByOxygen) * oxygen + toNitrite;
        double toNitrate =
                spread * d.nitriteOxidationByNitrite * settle(at + NITRITE, next + NITRITE, per, gain, carried);
        gain = d.nitriteOxidationByOxygen * oxygen
                - fromNitrate * (byAlgae + byPhosphorus)
                + spread * (d.uptakeByAmmonia - fromNitrate * d.growthByNitrogen) * ammonia
                + toNitrate;
        settle(at + NITRATE, next + NITRATE, perNitrate, gain, carried);

        double perCbod = pivot(at + CBOD, next + CBOD, leaving + d.decayByCbod + e.cbodSettling, carried, exchange);
        double cbod = settle(at + CBOD, next + CBOD, perCbod, -d.decayByOxygen * oxygen, carried);
        gain = s.oxygenPerGrowth * (byAlgae + byNitrogen + byPhosphorus)
                - spread * (d.oxygenLossByAlgae * algae + d.decayByCbod * cbod)
                - s.oxygenPerAmmonia * toNitrite
                - s.oxygenPerNitrite * toNitrate;
        settle(at + OXYGEN, next + OXYGEN, perOxygen, gain, carried * e.deficitKept);
        return perAlgae > 0 && perCbod > 0;
    }

    /** Returns one over a pivot, and passes its effect to the element below. */
    private double pivot(int here, int below, double diagonal, double carried, double exchange) {
        double inverse = 1 / (diagonal + work[here]);
        double weight = exchange * inverse;
        work[here] = weight;
        work[below] += exchange - carried * weight;
        return inverse;
    }

    /** Returns a correction before back substitution, and passes it to the element below. */
    private double settle(int here, int below, double inversePivot, double gain, double carried) {
        double total = step[here] + gain;
        double correction = inversePivot * total;
        step[here] = correction;
        step[below] += carried * inversePivot * total;
        return correction;
    }
}
