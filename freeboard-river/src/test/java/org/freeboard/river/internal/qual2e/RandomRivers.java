package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.network.Parameter.AIR_TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.CLOUD_COVER;
import static org.freeboard.river.internal.network.Parameter.DAM_A;
import static org.freeboard.river.internal.network.Parameter.DAM_B;
import static org.freeboard.river.internal.network.Parameter.DAM_HEIGHT;
import static org.freeboard.river.internal.network.Parameter.DAY_OF_YEAR;
import static org.freeboard.river.internal.network.Parameter.DEPTH_A;
import static org.freeboard.river.internal.network.Parameter.DEPTH_B;
import static org.freeboard.river.internal.network.Parameter.DEW_POINT;
import static org.freeboard.river.internal.network.Parameter.DISPERSION;
import static org.freeboard.river.internal.network.Parameter.DISPERSION_CONSTANT;
import static org.freeboard.river.internal.network.Parameter.ELEVATION;
import static org.freeboard.river.internal.network.Parameter.LATITUDE;
import static org.freeboard.river.internal.network.Parameter.LEFT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.LENGTH;
import static org.freeboard.river.internal.network.Parameter.MANNING_N;
import static org.freeboard.river.internal.network.Parameter.REAERATION;
import static org.freeboard.river.internal.network.Parameter.REAERATION_A;
import static org.freeboard.river.internal.network.Parameter.REAERATION_B;
import static org.freeboard.river.internal.network.Parameter.RIGHT_SIDE_SLOPE;
import static org.freeboard.river.internal.network.Parameter.SLOPE;
import static org.freeboard.river.internal.network.Parameter.TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_A;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_B;
import static org.freeboard.river.internal.network.Parameter.WIDTH;
import static org.freeboard.river.internal.network.Parameter.WIND_SPEED;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_GROWTH;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_SETTLING;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.AMMONIA_PREFERENCE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.AMMONIA_SOURCE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DO_SATURATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DUST;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.LIGHT_CONSTANT;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.LIGHT_EXTINCTION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.NITRIFICATION_INHIBITION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.OXYGEN_LIMITATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.PHOSPHORUS_SOURCE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SHADING_LINEAR;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SHADING_NONLINEAR;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SOD;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SOLAR_FACTOR;

import java.util.Map;
import java.util.SplittableRandom;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Parameter.Section;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.Tracer;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.ValidRange;

/** Seeded random networks that use every option, with heavy loads, blooms, very fast rates and strong dispersion. */
final class RandomRivers {
    private final SplittableRandom random;
    private final RiverDescription description = new RiverDescription();
    private final boolean fast;
    private final boolean bloom;
    private final double load;
    private final double mixing;

    private RandomRivers(long seed) {
        random = new SplittableRandom(seed);
        fast = chance(0.25);
        bloom = chance(0.4);
        load = chance(0.4) ? spread(10, 300) : 1;
        mixing = chance(0.25) ? 0 : spread(0.1, 5000);
    }

    static RiverDescription of(long seed) {
        return new RandomRivers(seed).build();
    }

    private RiverDescription build() {
        description.tracers.add(new RiverDescription.TracerPart(new Tracer("salt", "mg/L", 1), Map.of()));
        description.tracers.add(new RiverDescription.TracerPart(
                new Tracer("dye", "", even(1, 1.1)),
                Map.of("decay", even(0, 2), "settling", even(0, 1), "source", even(0, 50))));
        description.common.values.put(TEMPERATURE, even(2, 32));
        if (chance(0.3)) {
            addWeather();
        }
        description.thetas.put(SOD, even(1, 1.1));
        setCoefficients(description.common);
        int count = random.nextInt(1, 9);
        double[] flows = new double[count + 1];
        for (int r = 0; r < count; r++) {
            ReachPart reach = addReach(r);
            if (flows[r] == 0) {
                reach.headwater = water(spread(0.02, 20), 1);
                flows[r] = reach.headwater.values.get("flow");
            }
            double flow = addInflows(reach, flows[r]);
            int next = r + 2 < count && chance(0.4) ? random.nextInt(r + 2, count) : r + 1;
            reach.joins = next > r + 1 ? "r" + next : null;
            flows[next] += flow;
        }
        return description;
    }

    private void addWeather() {
        double air = even(5, 35);
        description.common.values.putAll(Map.of(
                DAY_OF_YEAR, even(1, 365),
                LATITUDE, even(-80, 80),
                AIR_TEMPERATURE, air,
                DEW_POINT, air - even(0, 15),
                WIND_SPEED, even(0, 10),
                CLOUD_COVER, even(0, 1),
                DUST, even(0, 0.13),
                SOLAR_FACTOR, even(0.3, 0.5)));
    }

    private ReachPart addReach(int r) {
        ReachPart reach = new ReachPart();
        description.reaches.add(reach);
        reach.name = "r" + r;
        reach.elements = chance(0.1) ? random.nextInt(20, 100) : random.nextInt(1, 12);
        Map<ReachParameter, Double> values = reach.values;
        values.put(LENGTH, spread(0.2, bloom ? 80 : 20));
        values.put(ELEVATION, chance(0.5) ? 0 : even(0, 3000));
        values.put(MANNING_N, even(0.02, 0.1));
        if (chance(0.5)) {
            values.putAll(Map.of(
                    WIDTH, chance(0.05) ? 0 : spread(1, 100),
                    LEFT_SIDE_SLOPE, even(0, 3),
                    RIGHT_SIDE_SLOPE, even(0, 3),
                    SLOPE, spread(1e-6, 1e-2)));
        } else {
            values.putAll(Map.of(
                    VELOCITY_A, spread(bloom ? 0.005 : 0.03, 0.6),
                    VELOCITY_B, even(0, 0.6),
                    DEPTH_A, spread(0.1, 4),
                    DEPTH_B, even(0, 0.5)));
        }
        if (chance(0.2)) {
            values.put(DISPERSION_CONSTANT, spread(6, 6000));
        } else if (chance(0.8)) {
            values.put(DISPERSION, mixing * spread(0.3, 3));
        }
        if (chance(0.2)) {
            values.putAll(Map.of(DAM_HEIGHT, even(0, 9), DAM_A, even(0.65, 1.8), DAM_B, even(0.05, 1.05)));
        }
        if (chance(0.3)) {
            values.put(TEMPERATURE, even(2, 32));
            setCoefficients(reach);
        }
        return reach;
    }

    private void setCoefficients(RiverDescription.Settings settings) {
        Map<ReachParameter, Double> values = settings.values;
        for (ReachParameter parameter : Qual2eEngine.INSTANCE.in(Section.COEFFICIENTS)) {
            ValidRange usual = parameter.usual();
            if (usual.high() < 1000 && chance(0.9)) {
                values.put(parameter, even(Math.max(0, usual.low()), usual.high()));
            }
        }
        values.putAll(Map.of(
                SOD, chance(0.2) ? 0 : spread(0.1, 20),
                AMMONIA_SOURCE, chance(0.5) ? 0 : spread(1, 300),
                PHOSPHORUS_SOURCE, chance(0.5) ? 0 : spread(0.1, 50),
                AMMONIA_PREFERENCE, chance(0.1) ? random.nextInt(2) : even(0, 1),
                NITRIFICATION_INHIBITION, chance(0.1) ? spread(1, 100) : even(0.3, 1),
                OXYGEN_LIMITATION, chance(0.1) ? spread(0.5, 1000) : 10,
                LIGHT_EXTINCTION, spread(0.05, 4),
                SHADING_LINEAR, chance(0.2) ? 0 : 0.0088,
                SHADING_NONLINEAR, chance(0.2) ? 0 : 0.054,
                LIGHT_CONSTANT, spread(4, 150)));
        if (bloom) {
            values.putAll(Map.of(ALGAL_GROWTH, spread(2, 12), ALGAL_SETTLING, even(0, 0.3)));
        }
        if (chance(0.1)) {
            values.put(DO_SATURATION, even(6, 12));
        }
        Reaeration way = pick(Reaeration.values());
        values.put(REAERATION, chance(0.1) ? 0 : spread(0.02, 30));
        for (ReachParameter rate : Qual2eEngine.INSTANCE.rates()) {
            boolean firstOrder = rate.unit(Units.SI).equals("1/d") && rate != ALGAL_GROWTH;
            if (fast && firstOrder && chance(0.25)) {
                values.put(rate, spread(10, 1e6));
            }
        }
        if (way != Reaeration.GIVEN) {
            values.remove(REAERATION);
        }
        if (way == Reaeration.POWER) {
            values.putAll(Map.of(REAERATION_A, spread(0.2, 10), REAERATION_B, even(-0.4, 0.4)));
        }
        settings.reaeration = way.isNamedFormula() ? way : null;
        settings.choices.put("light_function", ChoiceWords.word(pick(LightFunction.values())));
        settings.choices.put("nutrient_limitation", ChoiceWords.word(pick(NutrientLimitation.values())));
    }

    /** Adds sources and withdrawals that leave the reach some water, and returns its outflow. */
    private double addInflows(ReachPart reach, double arriving) {
        double flow = arriving;
        if (chance(0.3)) {
            double diffuse = arriving * even(-0.3, 1);
            reach.diffuse = diffuse < 0 ? Descriptions.inflow(Map.of("flow", diffuse)) : water(diffuse, 1);
            flow += diffuse;
        }
        for (int s = random.nextInt(3); s > 0; s--) {
            double own = arriving * (chance(0.25) ? -even(0, 0.34) : spread(0.01, 2));
            Map<String, Double> values = own < 0 ? Map.of("flow", own) : water(own, 5 * load).values;
            Descriptions.addSource(
                    description,
                    "s" + description.sources.size(),
                    reach.name,
                    random.nextInt(1, reach.elements + 1),
                    values);
            flow += own;
        }
        return flow;
    }

    private InflowPart water(double flow, double strength) {
        InflowPart water = Descriptions.inflow(Map.of("flow", flow, "temperature", even(2, 35), "salt", 40.0));
        water.values.put("do", chance(0.15) ? 0 : even(0, 12));
        water.values.put(chance(0.3) ? "bod5" : "cbod", strength * even(0, 8));
        for (String key : new String[] {"organic_n", "ammonia", "nitrite", "nitrate", "dye", "coliform"}) {
            water.values.put(key, chance(0.2) ? 0 : strength * spread(0.01, 2));
        }
        water.values.put("organic_p", chance(0.2) ? 0 : strength * spread(0.002, 0.2));
        water.values.put("dissolved_p", chance(0.2) ? 0 : strength * spread(0.002, 0.4));
        water.values.put("chlorophyll", chance(0.3) ? 0 : spread(1e-3, 200));
        return water;
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double even(double low, double high) {
        return random.nextDouble(low, high);
    }

    private double spread(double low, double high) {
        return Math.exp(even(Math.log(low), Math.log(high)));
    }
}
