package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;

import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.qual2kw.physics.ReachWeather;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;

/** The oxygen, CO₂ and ammonia that cross one element's surface. */
public final class AirExchange {
    private static final double CO2_OVER_OXYGEN = Math.pow(32.0 / 44, 0.25);

    /** Turns a wind at 7 m into one at 10 m. */
    private static final double TO_10_METRES = Math.pow(10.0 / 7, 0.15);

    /** The air's ammonia over its Henry's constant at 20 °C gives the water's at equilibrium, in mg/L. */
    private static final double AMMONIA_IN_AIR = 2.8e-8;

    private static final double AMMONIA_HENRY = 1.36785e-5;

    /** In 1/d, at the water's temperature. */
    public final double[] reaeration;

    private final double[] ammoniaRate;
    private final double[] ammoniaFromAir;

    AirExchange(int nodes) {
        reaeration = new double[nodes];
        ammoniaRate = new double[nodes];
        ammoniaFromAir = new double[nodes];
    }

    void update(Reactor r, double[] wind) {
        int slot = r.run.network.layout.slot(r.reach, Parameter.REAERATION);
        boolean computed = r.run.network.isComputed(slot);
        double depth = r.channels.sections[r.element].depth();
        double surface = r.channels.surface(r.element);
        double[] warmth = r.warmth(Parameter.REAERATION);
        double[] volatility = r.chemistry.power(1.052);
        for (int k = 0; k < r.nodes; k++) {
            double high = TO_10_METRES * wind[k];
            double formula =
                    computed ? r.channels.reaeration[r.element] + byWind(r.options.windReaeration, high) / depth : 1;
            reaeration[k] = r.run.values[slot] * formula * warmth[k];
            double liquid = 1.171 * reaeration[k] * depth;
            double gas = 175.287 * high + 262.9305;
            double henry = AMMONIA_HENRY * volatility[k];
            double transfer = surface
                    * liquid
                    * gas
                    / (henry * gas + 8.206e-5 * (r.chemistry.temperature[k] + ReachWeather.KELVIN) * liquid);
            ammoniaRate[k] = transfer * henry;
            ammoniaFromAir[k] = transfer * AMMONIA_IN_AIR;
        }
    }

    private static double byWind(CycleOptions.WindAeration formula, double wind) {
        return switch (formula) {
            case NONE -> 0;
            case BANKS_HERRERA -> 0.728 * Math.sqrt(wind) - 0.317 * wind + 0.0372 * wind * wind;
            case WANNINKHOF -> 0.0986 * Math.pow(wind, 1.64);
        };
    }

    void react(Reactor r) {
        double elevation = r.channels.elevation[r.element];
        double pressure = r.get(CycleParameter.CO2_PRESSURE);
        for (int k = 0; k < r.nodes; k++) {
            double escape = ammoniaRate[k] * (1 - r.ionised[k]);
            r.fromAir[k] = ammoniaFromAir[k] - escape * r.state[AMMONIA][k];
            r.rates[AMMONIA][k] += r.fromAir[k];
            r.losses[AMMONIA][k] += escape;
            r.rates[OXYGEN][k] += reaeration[k] * (r.chemistry.saturation(k, elevation) - r.state[OXYGEN][k]);
            r.losses[OXYGEN][k] += reaeration[k];
            r.rates[CARBON][k] += CO2_OVER_OXYGEN * reaeration[k] * (r.chemistry.henry[k] * pressure - r.co2[k]);
            r.losses[CARBON][k] += CO2_OVER_OXYGEN * reaeration[k] * r.co2Slope[k];
        }
    }
}
