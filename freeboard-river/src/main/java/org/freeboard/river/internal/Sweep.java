package org.freeboard.river.internal;

import static org.freeboard.river.internal.Constituents.ALGAE;
import static org.freeboard.river.internal.Constituents.AMMONIA;
import static org.freeboard.river.internal.Constituents.CBOD;
import static org.freeboard.river.internal.Constituents.COUNT;
import static org.freeboard.river.internal.Constituents.DISSOLVED_P;
import static org.freeboard.river.internal.Constituents.NITRATE;
import static org.freeboard.river.internal.Constituents.NITRITE;
import static org.freeboard.river.internal.Constituents.ORGANIC_N;
import static org.freeboard.river.internal.Constituents.ORGANIC_P;
import static org.freeboard.river.internal.Constituents.OXYGEN;

import java.util.Arrays;

/**
 * An approximation to Newton's correction at a small part of its cost. Each constituent's transport and own losses
 * are eliminated exactly. The constituents' effects on each other are included on the way downstream, from estimates
 * of their corrections. It is close where water passes an element faster than it reacts or disperses.
 */
final class Sweep {
    private final Equations equations;
    /** First what the elements above add to each pivot, then the weight of the correction below. */
    private final double[] work;

    Sweep(Equations equations) {
        this.equations = equations;
        work = new double[equations.state.length];
    }

    /** Turns the net gains into a correction, and returns false if the algae outgrow the linear equations. */
    boolean solve() {
        int[] below = equations.below;
        double[] step = equations.step;
        Arrays.fill(work, 0);
        for (int i = 0; i < below.length; i++) {
            if (!eliminate(i)) {
                return false;
            }
        }
        for (int i = below.length - 2; i >= 0; i--) {
            double exchange = equations.hydraulics.exchange[i];
            int at = i * COUNT;
            int next = below[i] * COUNT;
            for (int k = 0; k < COUNT; k++) {
                step[at + k] += exchange * work[at + k] * step[next + k];
            }
        }
        return true;
    }

    private boolean eliminate(int i) {
        Kinetics d = equations.kinetics[i];
        Rates.Local e = d.rates;
        Rates.Shared s = e.reach;
        double[] step = equations.step;
        int at = i * COUNT;
        double exchange = equations.hydraulics.exchange[i];
        double carried = equations.hydraulics.flow[i] + exchange;
        double leaving = carried + equations.hydraulics.withdrawn[i];
        // Back substitution will scale a smooth correction by about this much.
        double spread = leaving / (leaving - exchange);
        double fromAmmonia = s.nitrogenPerAlgae * d.ammoniaShare;
        double fromNitrate = s.nitrogenPerAlgae - fromAmmonia;

        double perAlgae = pivot(at + ALGAE, leaving + e.algalLoss - d.growthByAlgae);
        double perOrganicN = pivot(at + ORGANIC_N, leaving + e.organicNLoss);
        double perAmmonia = pivot(
                at + AMMONIA,
                leaving + d.ammoniaOxidationByAmmonia + d.uptakeByAmmonia + fromAmmonia * d.growthByNitrogen);
        double perNitrite = pivot(at + NITRITE, leaving + d.nitriteOxidationByNitrite);
        double perNitrate = pivot(at + NITRATE, leaving - d.uptakeByNitrate + fromNitrate * d.growthByNitrogen);
        double perOrganicP = pivot(at + ORGANIC_P, leaving + e.organicPLoss);
        double perDissolvedP = pivot(at + DISSOLVED_P, leaving + s.phosphorusPerAlgae * d.growthByPhosphorus);
        double perCbod = pivot(at + CBOD, leaving + d.decayByCbod + e.cbodSettling);
        double perOxygen = pivot(at + OXYGEN, leaving + d.oxygenLossByOxygen);

        // Each of these holds an estimate of the final correction, which improves as the others become known.
        double ammonia = spread * perAmmonia * step[at + AMMONIA];
        double nitrate = spread * perNitrate * step[at + NITRATE];
        double dissolvedP = spread * perDissolvedP * step[at + DISSOLVED_P];
        double oxygen = spread * perOxygen * step[at + OXYGEN];

        double byPhosphorus = d.growthByPhosphorus * dissolvedP;
        double byNitrogen = d.growthByNitrogen * (ammonia + nitrate);
        double algae = spread * settle(at + ALGAE, perAlgae, byNitrogen + byPhosphorus);
        double byAlgae = d.growthByAlgae * algae;
        double respired = e.respiration * algae;
        double organicN = spread * settle(at + ORGANIC_N, perOrganicN, s.nitrogenPerAlgae * respired);
        double organicP = spread * settle(at + ORGANIC_P, perOrganicP, s.phosphorusPerAlgae * respired);
        settle(
                at + DISSOLVED_P,
                perDissolvedP,
                e.phosphorusDecay * organicP - s.phosphorusPerAlgae * (byAlgae + byNitrogen));
        double ammoniaGain = e.hydrolysis * organicN
                - d.ammoniaOxidationByOxygen * oxygen
                - d.uptakeByNitrate * nitrate
                - fromAmmonia * (byAlgae + byPhosphorus + d.growthByNitrogen * nitrate);
        ammonia = spread * settle(at + AMMONIA, perAmmonia, ammoniaGain);
        double toNitrite = d.ammoniaOxidationByAmmonia * ammonia;
        double nitriteGain = toNitrite + (d.ammoniaOxidationByOxygen - d.nitriteOxidationByOxygen) * oxygen;
        double toNitrate = d.nitriteOxidationByNitrite * spread * settle(at + NITRITE, perNitrite, nitriteGain);
        double nitrateGain = toNitrate
                + d.nitriteOxidationByOxygen * oxygen
                + d.uptakeByAmmonia * ammonia
                - fromNitrate * (byAlgae + byPhosphorus + d.growthByNitrogen * ammonia);
        settle(at + NITRATE, perNitrate, nitrateGain);
        double cbod = spread * settle(at + CBOD, perCbod, -d.decayByOxygen * oxygen);
        double oxygenGain = s.oxygenPerGrowth * (byAlgae + byNitrogen + byPhosphorus)
                - d.oxygenLossByAlgae * algae
                - d.decayByCbod * cbod
                - s.oxygenPerAmmonia * toNitrite
                - s.oxygenPerNitrite * toNitrate;
        settle(at + OXYGEN, perOxygen, oxygenGain);

        if (equations.below[i] >= 0) {
            int next = equations.below[i] * COUNT;
            for (int k = 0; k < COUNT; k++) {
                step[next + k] += carried * step[at + k];
                work[next + k] += exchange * (1 - carried * work[at + k]);
            }
            step[next + OXYGEN] -= carried * (1 - e.deficitKept) * step[at + OXYGEN];
        }
        return perAlgae > 0 && perCbod > 0;
    }

    private double pivot(int index, double diagonal) {
        double inverse = 1 / (diagonal + work[index]);
        work[index] = inverse;
        return inverse;
    }

    private double settle(int index, double inversePivot, double gain) {
        double correction = inversePivot * (equations.step[index] + gain);
        equations.step[index] = correction;
        return correction;
    }
}
