package org.freeboard.river.internal.qual2kw;

import static org.freeboard.river.internal.qual2kw.terms.CycleState.ALKALINITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BED_TRANSFER;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BIOFILM;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BOTTOM_ALGAE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARRIED;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.COLIFORM;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CONDUCTIVITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC_2;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.GENERIC_3;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.HYDROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.NITRATE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.N_QUOTA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PHYTOPLANKTON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.PORE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.P_QUOTA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.SLOW_CBOD;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.SOLIDS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.TEMPERATURE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.isSigned;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.negligible;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.qual2kw.periodic.DailyEquations;
import org.freeboard.river.internal.qual2kw.reactions.CycleElement;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;

/** A part of the day's equations that can be solved by itself, once the parts before it are. */
final class CycleEquations implements DailyEquations {
    enum Part {
        /** The temperature and the conductivity, which every constant of the chemistry depends on. */
        HEAT,
        /** What decays or settles, and acts on oxygen without being acted on. */
        SHADE_AND_DEMAND,
        QUALITY,
        /** What acts on nothing else. */
        PASSIVE
    }

    private final CycleRiver river;
    private final Part part;
    private final int[] carried;
    private final int[] variables;

    /** Leaves out whatever the run in hand has none of, and sets that to 0. */
    CycleEquations(CycleRiver river, Part part) {
        this.river = river;
        this.part = part;
        boolean cod = river.run.options(0).genericIsCod;
        int[] all = switch (part) {
            case HEAT -> new int[] {TEMPERATURE, CONDUCTIVITY};
            case SHADE_AND_DEMAND -> cod ? new int[] {SOLIDS, GENERIC} : new int[] {SOLIDS};
            case QUALITY ->
                new int[] {
                    OXYGEN,
                    SLOW_CBOD,
                    CBOD,
                    ORGANIC_N,
                    AMMONIA,
                    NITRATE,
                    ORGANIC_P,
                    DISSOLVED_P,
                    PHYTOPLANKTON,
                    DETRITUS,
                    ALKALINITY,
                    CARBON,
                    BOTTOM_ALGAE,
                    N_QUOTA,
                    P_QUOTA,
                    BIOFILM
                };
            case PASSIVE ->
                cod ? new int[] {COLIFORM, GENERIC_2, GENERIC_3} : new int[] {COLIFORM, GENERIC, GENERIC_2, GENERIC_3};
        };
        int[] present = IntStream.of(all).filter(this::isPresent).toArray();
        carried = IntStream.of(present).filter(v -> v < CARRIED).toArray();
        variables = IntStream.of(present)
                .flatMap(v -> v == TEMPERATURE || (v < CARRIED && river.run.hasPoreWater())
                        ? IntStream.of(v, PORE + v)
                        : IntStream.of(v))
                .toArray();
        IntStream.of(all)
                .filter(v -> IntStream.of(present).noneMatch(other -> other == v))
                .forEach(this::clear);
        if (part == Part.QUALITY) {
            river.reactions.hasPhytoplankton = isPresent(PHYTOPLANKTON);
            river.reactions.hasBottomAlgae = isPresent(BOTTOM_ALGAE);
        }
    }

    private boolean isPresent(int variable) {
        return switch (variable) {
            case TEMPERATURE -> river.network.heatBalance();
            case CONDUCTIVITY, SOLIDS, PHYTOPLANKTON, COLIFORM, GENERIC, GENERIC_2, GENERIC_3 ->
                river.receives(variable);
            case BOTTOM_ALGAE, N_QUOTA, P_QUOTA ->
                IntStream.range(0, river.network.reaches().size())
                        .anyMatch(r -> river.run.get(r, CycleParameter.BOTTOM_ALGAE_GROWTH) > 0
                                && river.run.get(r, CycleParameter.BOTTOM_ALGAE_COVER) > 0);
            case BIOFILM -> river.run.options(0).hyporheic == CycleOptions.Hyporheic.LEVEL_2;
            default -> true;
        };
    }

    private void clear(int variable) {
        for (CycleElement element : river.elements) {
            double[] series = element.state[variable];
            Arrays.fill(series, 0);
            if (variable == TEMPERATURE) {
                int slot = river.network.layout.slot(river.network.reachOf(element.index), Parameter.TEMPERATURE);
                river.run.throughTheDay(slot, Parameter.TEMPERATURE.domain(), false, river.grid.hours, series);
            }
            if (variable < CARRIED) {
                fillPores(element, variable);
            }
        }
    }

    private static void fillPores(CycleElement element, int variable) {
        double[] pore = element.state[PORE + variable];
        System.arraycopy(element.state[variable], 0, pore, 0, pore.length);
    }

    /** Takes a solution to start from, and returns false if it lacks plants that this run has. */
    boolean startFrom(double[][][] start) {
        for (CycleElement element : river.elements) {
            IntStream found =
                    part == Part.QUALITY ? IntStream.of(HYDROGEN, PORE + HYDROGEN, BED_TRANSFER) : IntStream.empty();
            for (int[] some : new int[][] {variables, found.toArray()}) {
                for (int v : some) {
                    System.arraycopy(start[element.index][v], 0, element.state[v], 0, element.state[v].length);
                }
            }
        }
        return part != Part.QUALITY || !river.reactions.hasBottomAlgae || start[0][BOTTOM_ALGAE][0] > 0;
    }

    /** Moves an element's start as far as the element above it has moved from its own, which saves a pass or two. */
    void followUpstream(int i, double[][][] start) {
        if (i == 0 || river.network.below[i - 1] != i) {
            return;
        }
        for (int v : variables) {
            double[] own = river.elements[i].state[v];
            double[] now = river.elements[i - 1].state[v];
            double[] before = start[i - 1][v];
            double floor = negligible(v);
            for (int k = 0; k < own.length; k++) {

                own[k] = isSigned(v) ? own[k] + now[k] - before[k] : own[k] * (now[k] + floor) / (before[k] + floor);
            }
        }
    }

    @Override
    public int[] variables() {
        return variables;
    }

    @Override
    public void supply(int element, int variable, double[] supply) {
        river.supply(element, variable, supply);
    }

    @Override
    public void guess(int element) {
        for (int v : carried) {
            fillPores(river.elements[element], v);
        }
        if (part == Part.QUALITY) {
            river.reactions.guess(river.elements[element]);
        }
    }

    @Override
    public void react(int i, double[][] rate, double[][] loss) {
        CycleElement element = river.elements[i];
        if (part == Part.QUALITY) {
            river.reactions.react(element, rate, loss);
        }
        for (int v : carried) {
            if (v == TEMPERATURE) {
                river.heat.atSurface(i, element.weather, element.sunlight, element.state[v], rate[v], loss[v]);
                exchange(element.state, v, river.heat.withBed(i), river.heat.bedCapacity(i), rate, loss);
                continue;
            }
            if (part == Part.SHADE_AND_DEMAND || part == Part.PASSIVE) {
                river.reactions.fade(element, v, rate, loss);
            }
            if (river.run.hasPoreWater()) {
                exchange(element.state, v, river.channels.throughBed(i), river.channels.poreShare(i), rate, loss);
            }
        }
    }

    /** Exchanges a variable with the bed. A bed that is cut off has no cycle of its own, and just follows the water. */
    private static void exchange(
            double[][] state, int v, double ofWater, double capacity, double[][] rate, double[][] loss) {
        double ofBed = ofWater > 0 ? ofWater / capacity : 1;
        for (int k = 0; k < state[v].length; k++) {
            double difference = state[PORE + v][k] - state[v][k];
            rate[v][k] += ofWater * difference;
            loss[v][k] += ofWater;
            rate[PORE + v][k] -= ofBed * difference;
            loss[PORE + v][k] += ofBed;
        }
    }
}
