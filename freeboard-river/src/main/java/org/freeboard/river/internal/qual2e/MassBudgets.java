package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.ALGAE;
import static org.freeboard.river.internal.qual2e.Constituents.AMMONIA;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.DISSOLVED_P;
import static org.freeboard.river.internal.qual2e.Constituents.NITRATE;
import static org.freeboard.river.internal.qual2e.Constituents.NITRITE;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_N;
import static org.freeboard.river.internal.qual2e.Constituents.ORGANIC_P;

import java.util.List;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.network.MassBudget;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Units.Measure;

/** Adds up the water, nitrogen and phosphorus that enter and leave the river in a run. */
final class MassBudgets {
    /** Turns g/s into kg/d. */
    private static final double KILOGRAMS_A_DAY = 86.4;

    private MassBudgets() {}

    static List<MassBudget> of(Qual2eSimulator run) {
        return List.of(water(run), nutrient(run, true), nutrient(run, false));
    }

    private static MassBudget water(Qual2eSimulator run) {
        Network network = run.network;
        double inflow = 0;
        double withdrawn = 0;
        for (int f = 0; f < network.inflows().size(); f++) {
            inflow += Math.max(0, network.flow(f));
            withdrawn += Math.max(0, -network.flow(f));
        }
        double outflow = network.units().fromSi(Measure.FLOW, run.hydraulics.flow[network.elements() - 1]);
        return new MassBudget("water", network.units().label(Measure.FLOW), inflow, 0, 0, 0, withdrawn, outflow);
    }

    private static MassBudget nutrient(Qual2eSimulator run, boolean nitrogen) {
        double[] x = run.massBalance.state;
        Hydraulics hydraulics = run.hydraulics;
        double inflow = 0;
        double fromBed = 0;
        double converted = 0;
        double settled = 0;
        double withdrawn = 0;
        double outflow = 0;
        for (int i = 0; i < run.network.elements(); i++) {
            Rates.Local e = run.rates.elements[i];
            int at = i * COUNT;
            double content = content(e, nitrogen);
            inflow += total(run.rates.loads, at, content, nitrogen);
            fromBed += nitrogen ? e.ammoniaSource : e.phosphorusSource;
            settled += (e.algalLoss - e.respiration) * content * x[at + ALGAE]
                    + (nitrogen
                            ? (e.organicNLoss - e.hydrolysis) * x[at + ORGANIC_N]
                            : (e.organicPLoss - e.phosphorusDecay) * x[at + ORGANIC_P]);
            withdrawn += hydraulics.withdrawn[i] * total(x, at, content, nitrogen);
            int next = run.network.below[i];
            if (next < 0) {
                outflow = hydraulics.flow[i] * total(x, at, content, nitrogen);
            } else {
                double algae = hydraulics.flow[i] * x[at + ALGAE]
                        + hydraulics.exchange[i] * (x[at + ALGAE] - x[next * COUNT + ALGAE]);
                converted += algae * (content(run.rates.elements[next], nitrogen) - content);
            }
        }
        return new MassBudget(
                nitrogen ? "nitrogen" : "phosphorus",
                "kg/d",
                KILOGRAMS_A_DAY * inflow,
                KILOGRAMS_A_DAY * fromBed,
                KILOGRAMS_A_DAY * converted,
                KILOGRAMS_A_DAY * settled,
                KILOGRAMS_A_DAY * withdrawn,
                KILOGRAMS_A_DAY * outflow);
    }

    private static double content(Rates.Local rates, boolean nitrogen) {
        return nitrogen ? rates.reach.nitrogenPerAlgae : rates.reach.phosphorusPerAlgae;
    }

    /** Returns the sum of all forms of a nutrient in a block of concentrations or loads. */
    static double total(double[] x, int at, double perAlgae, boolean nitrogen) {
        return perAlgae * x[at + ALGAE]
                + (nitrogen
                        ? x[at + ORGANIC_N] + x[at + AMMONIA] + x[at + NITRITE] + x[at + NITRATE]
                        : x[at + ORGANIC_P] + x[at + DISSOLVED_P]);
    }
}
