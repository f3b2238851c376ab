package org.freeboard.river.internal.qual2kw;

import static org.freeboard.river.internal.network.Parameter.DEPTH_A;
import static org.freeboard.river.internal.network.Parameter.DEPTH_B;
import static org.freeboard.river.internal.network.Parameter.DISPERSION;
import static org.freeboard.river.internal.network.Parameter.DISPERSION_CONSTANT;
import static org.freeboard.river.internal.network.Parameter.ELEVATION;
import static org.freeboard.river.internal.network.Parameter.LEFT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.MANNING_N;
import static org.freeboard.river.internal.network.Parameter.REAERATION;
import static org.freeboard.river.internal.network.Parameter.REAERATION_A;
import static org.freeboard.river.internal.network.Parameter.REAERATION_B;
import static org.freeboard.river.internal.network.Parameter.RIGHT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.SLOPE;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_A;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_B;
import static org.freeboard.river.internal.network.Parameter.WIDTH;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.RiverEngine;
import org.freeboard.river.internal.network.RiverRun;
import org.freeboard.river.internal.network.RiverSolver;
import org.freeboard.river.internal.network.Tracer;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.qual2kw.periodic.PeriodicSolver;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.CycleState;
import org.jspecify.annotations.Nullable;

/** The day that repeats itself, with the equations of QUAL2Kw 5.1 (Pelletier, Chapra and Tao). */
public final class Qual2kwEngine implements RiverEngine {
    public static final Qual2kwEngine INSTANCE = new Qual2kwEngine();

    private static final double SECONDS_PER_ELEMENT = 2.5e-4;

    private static final List<ReachParameter> PARAMETERS = Stream.<ReachParameter[]>of(
                    new ReachParameter[] {REAERATION}, CycleParameter.values(), Parameter.values())
            .flatMap(Arrays::stream)
            .distinct()
            .filter(p -> p != DISPERSION_CONSTANT && p != REAERATION_A && p != REAERATION_B)
            .toList();

    private static final List<ReachParameter> HEADWATER_CHANNEL = List.of(
            WIDTH,
            SLOPE,
            MANNING_N,
            LEFT_SIDE_SLOPE,
            RIGHT_SIDE_SLOPE,
            VELOCITY_A,
            VELOCITY_B,
            DEPTH_A,
            DEPTH_B,
            CycleParameter.WIDTH_A,
            CycleParameter.WIDTH_B,
            CycleParameter.WEIR_HEIGHT,
            CycleParameter.WEIR_WIDTH,
            CycleParameter.DROP,
            DISPERSION,
            ELEVATION);

    private static final Map<String, List<String>> CHOICES = CycleOptions.choices();

    private Qual2kwEngine() {}

    @Override
    public String name() {
        return "qual2kw";
    }

    @Override
    public boolean hasDailyCycle() {
        return true;
    }

    @Override
    public List<ReachParameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Map<String, List<String>> choices() {
        return CHOICES;
    }

    @Override
    public List<String> inflowKeys() {
        return CycleState.INFLOW_KEYS;
    }

    @Override
    public List<ReachParameter> headwaterChannel() {
        return HEADWATER_CHANNEL;
    }

    @Override
    public List<Quantity> quantities(Units units, List<Tracer> tracers) {
        return CycleQuantities.all(units);
    }

    @Override
    public Optional<String> whyUnused(Network network, ReachParameter parameter) {
        return IdleParameters.reason(network, parameter);
    }

    @Override
    public String unit(Network network, int reach, ReachParameter parameter) {
        if (parameter != CycleParameter.BOTTOM_ALGAE_GROWTH && parameter != CycleParameter.BIOFILM_GROWTH) {
            return parameter.unit(network.units());
        }
        String model = parameter == CycleParameter.BIOFILM_GROWTH ? "biofilm_model" : "bottom_algae_model";
        return network.reaches().get(reach).choice(model, CycleOptions.GrowthOrder.class)
                        == CycleOptions.GrowthOrder.FIRST_ORDER
                ? "1/d"
                : "g/m²/d";
    }

    @Override
    public double daysToSettle(Network network) {
        return SettlingTime.days(network);
    }

    @Override
    public RiverRun newRun(Network network) {
        return new CycleRun(
                new CycleRuns(network, CycleEquations.Part.PASSIVE, new int[0])::nominal,
                CycleEquations.Part.PASSIVE,
                null);
    }

    @Override
    public RiverSolver solver(Network network, List<Quantity> wanted, int[] varied) {
        return new CycleRuns(
                network,
                wanted.stream()
                        .map(CycleQuantities::needs)
                        .max(Comparator.naturalOrder())
                        .orElse(CycleEquations.Part.HEAT),
                varied);
    }

    /** Finds the nominal cycle only when the first run needs it, since merely checking a study makes none. */
    private static final class CycleRuns implements RiverSolver {
        private final Network network;
        private final CycleEquations.Part last;
        private final int[] varied;
        private @Nullable NominalCycle nominal;

        CycleRuns(Network network, CycleEquations.Part last, int[] varied) {
            this.network = network;
            this.last = last;
            this.varied = varied;
        }

        synchronized NominalCycle nominal() {
            if (nominal == null) {
                nominal = new NominalCycle(network);
            }
            return nominal;
        }

        @Override
        public RiverRun newRun() {
            return new CycleRun(this::nominal, last, varied);
        }

        @Override
        public double cost() {
            return SECONDS_PER_ELEMENT * network.elements();
        }

        @Override
        public double noise() {
            return PeriodicSolver.TOLERANCE;
        }
    }
}
