package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CHLOROPHYLL;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_NITROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_PHOSPHORUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_SETTLING;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.AMMONIA_SOURCE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.COLIFORM_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.COLIFORM_LIGHT_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.COLIFORM_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DISSOLVED_P_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.GENERIC_2_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.GENERIC_2_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.GENERIC_3_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.GENERIC_3_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.GENERIC_DECAY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.GENERIC_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.METHANE_SOURCE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_N_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ORGANIC_P_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.PHOSPHORUS_SOURCE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.PRESCRIBED_SOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SOLIDS_SETTLING_VELOCITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BED_TRANSFER;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BIOFILM;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.COLIFORM;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.COUNT;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC_2;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC_3;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.HYDROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PHYTOPLANKTON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PORE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.SOLIDS;

import java.util.Arrays;
import org.freeboard.river.internal.qual2kw.periodic.DailyEquations;
import org.freeboard.river.internal.qual2kw.periodic.DayGrid;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.RunValues;

/** Adds up the processes of an element's open water, bed and pore water. */
public final class ElementReactions {
    /**
     * The day's mean gains of an element's nutrients, other than by the flow, in mg/L/d of its open water.
     *
     * @param converted the nitrogen from the air, less what is denitrified
     */
    public record NutrientGains(
            double nitrogenFromBed,
            double nitrogenSettled,
            double converted,
            double phosphorusFromBed,
            double phosphorusSettled) {}

    private final Reactor r;
    private final Phytoplankton phytoplankton;
    private final BottomAlgae bottomAlgae;
    private final Diagenesis diagenesis = new Diagenesis();
    private final Biofilm biofilm;

    /** Whether the run in hand has any of them. */
    public boolean hasPhytoplankton;

    public boolean hasBottomAlgae;

    public ElementReactions(RunValues run, RiverChannels channels, DayGrid grid) {
        r = new Reactor(run, channels, grid);
        phytoplankton = new Phytoplankton(grid.nodes);
        bottomAlgae = new BottomAlgae(grid.nodes);
        biofilm = new Biofilm(grid.nodes);
    }

    /** Works out what does not depend on the water's quality. */
    public void prepare(CycleElement element) {
        r.enter(element.index, 0, element.water, element.state, r.rates, r.losses);
        element.air.update(r, element.weather.wind);
    }

    /** Gives first values to what the water does not carry. */
    public void guess(CycleElement element) {
        r.enter(element.index, 0, element.water, element.state, r.rates, r.losses);
        Arrays.fill(element.state[HYDROGEN], 1e-8);
        Arrays.fill(element.state[PORE + HYDROGEN], 1e-8);
        Arrays.fill(element.state[BED_TRANSFER], 0.3);
        if (hasBottomAlgae) {
            BottomAlgae.guess(r);
        }
        if (r.options.hyporheic == CycleOptions.Hyporheic.LEVEL_2) {
            Biofilm.guess(r);
        }
    }

    /** Adds the reactions of all that acts on oxygen or pH, as {@link DailyEquations#react} describes. */
    public void react(CycleElement element, double[][] rate, double[][] loss) {
        if (r.channels.throughBed(element.index) > 0) {
            reactInPores(element, rate, loss);
        } else {
            // A biofilm that no water reaches plays no part, and is left as it is.
            Arrays.fill(loss[BIOFILM], 1);
        }
        reactInOpenWater(element, rate, loss);
    }

    private void reactInPores(CycleElement element, double[][] rate, double[][] loss) {
        r.enter(element.index, PORE, element.pore, element.state, rate, loss);
        r.speciate();
        Decomposition.react(r);
        if (hasPhytoplankton) {
            phytoplankton.react(r, element.sunlight);
        }
        biofilm.react(r);
        if (r.options.alkalinityChanges) {
            Decomposition.changeAlkalinity(r);
        }
    }

    private void reactInOpenWater(CycleElement element, double[][] rate, double[][] loss) {
        r.enter(element.index, 0, element.water, element.state, rate, loss);
        r.speciate();
        Decomposition.react(r);
        prescribedFluxes();
        if (r.options.diagenesis && r.sediment() > 0) {
            diagenesis.react(r);
        }
        if (hasPhytoplankton || hasBottomAlgae) {
            Photosynthesis.findMurk(r);
        }
        if (hasPhytoplankton) {
            phytoplankton.react(r, element.sunlight);
        }
        if (hasBottomAlgae) {
            bottomAlgae.react(r, element.sunlight);
        }
        if (r.options.alkalinityChanges) {
            Decomposition.changeAlkalinity(r);
        }
        element.air.react(r);
    }

    private void prescribedFluxes() {
        double area = r.sediment();
        double demand = area * r.get(PRESCRIBED_SOD);
        double methane = area * r.get(METHANE_SOURCE);
        double ammonia = area * r.get(AMMONIA_SOURCE) / 1000;
        double phosphorus = area * r.get(PHOSPHORUS_SOURCE) / 1000;
        Arrays.fill(r.nitrogenFromBed, ammonia);
        Arrays.fill(r.phosphorusFromBed, phosphorus);
        for (int k = 0; k < r.nodes && (demand != 0 || methane != 0 || ammonia != 0 || phosphorus != 0); k++) {
            r.demandOxygen(k, demand);
            r.rates[CBOD][k] += methane;
            r.rates[AMMONIA][k] += ammonia;
            r.rates[DISSOLVED_P][k] += phosphorus;
        }
    }

    /** Adds the reactions of the solids, the coliforms or a generic constituent, which only decay and settle. */
    public void fade(CycleElement element, int variable, double[][] rate, double[][] loss) {
        for (int offset = r.run.hasPoreWater() ? PORE : 0; offset >= 0; offset -= PORE) {
            r.enter(element.index, offset, offset == 0 ? element.water : element.pore, element.state, rate, loss);
            switch (variable) {
                case SOLIDS -> r.settle(SOLIDS, SOLIDS_SETTLING_VELOCITY);
                case COLIFORM -> r.decay(COLIFORM, COLIFORM_DECAY, COLIFORM_SETTLING_VELOCITY, -1);
                case GENERIC -> r.decay(GENERIC, GENERIC_DECAY, GENERIC_SETTLING_VELOCITY, -1);
                case GENERIC_2 -> r.decay(GENERIC_2, GENERIC_2_DECAY, GENERIC_2_SETTLING_VELOCITY, -1);
                default -> r.decay(GENERIC_3, GENERIC_3_DECAY, GENERIC_3_SETTLING_VELOCITY, -1);
            }
        }
        if (variable == COLIFORM) {
            Photosynthesis.findMurk(r);
            for (int k = 0; k < r.nodes; k++) {
                double killed =
                        r.get(COLIFORM_LIGHT_DECAY) * element.sunlight[k] / 24 * (1 - Math.exp(-r.murk[k])) / r.murk[k];
                rate[COLIFORM][k] -= killed * element.state[COLIFORM][k];
                loss[COLIFORM][k] += killed;
            }
        }
    }

    /** Returns the gains of a solved element. */
    public NutrientGains gains(CycleElement element) {
        double[][] unused = new double[COUNT][r.nodes];
        double converted = 0;
        if (r.channels.throughBed(element.index) > 0) {
            reactInPores(element, unused, unused);
            converted = -r.channels.poreShare(element.index) * r.grid.mean(r.denitrified);
        }
        reactInOpenWater(element, unused, unused);
        double algae = settled(PHYTOPLANKTON, ALGAL_SETTLING) / (1000 * r.get(ALGAL_CHLOROPHYLL));
        return new NutrientGains(
                r.grid.mean(r.nitrogenFromBed),
                algae * r.get(ALGAL_NITROGEN) + settled(ORGANIC_N, ORGANIC_N_SETTLING_VELOCITY),
                converted + r.grid.mean(r.fromAir) - r.grid.mean(r.denitrified),
                r.grid.mean(r.phosphorusFromBed),
                algae * r.get(ALGAL_PHOSPHORUS)
                        + settled(ORGANIC_P, ORGANIC_P_SETTLING_VELOCITY)
                        + settled(DISSOLVED_P, DISSOLVED_P_SETTLING_VELOCITY));
    }

    private double settled(int variable, CycleParameter velocity) {
        return r.sediment() * r.get(velocity) * r.grid.mean(r.state[variable]);
    }
}
