package org.freeboard.river.internal.qual2e;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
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
import static org.freeboard.river.internal.network.Parameter.VELOCITY_A;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_B;
import static org.freeboard.river.internal.network.Parameter.WIDTH;
import static org.freeboard.river.internal.network.Parameter.WIND_SPEED;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_GROWTH;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_RESPIRATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_SETTLING;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.AMMONIA_OXIDATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.AMMONIA_PREFERENCE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.AMMONIA_SOURCE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.BOD5_RATE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.CBOD_DECAY;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.CBOD_SETTLING;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.CHLOROPHYLL_PER_ALGAE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.COLIFORM_DECAY;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DAILY_LIGHT;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DAYLIGHT_HOURS;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DO_SATURATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DUST;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.EVAPORATION_A;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.EVAPORATION_B;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.LIGHT_AVERAGING;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.LIGHT_CONSTANT;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.LIGHT_EXTINCTION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.NITRIFICATION_INHIBITION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.NITRITE_OXIDATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.N_HALF_SATURATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.N_PER_ALGAE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.O2_PER_AMMONIA;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.O2_PER_GROWTH;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.O2_PER_NITRITE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.O2_PER_RESPIRATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ORGANIC_N_HYDROLYSIS;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ORGANIC_N_SETTLING;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ORGANIC_P_DECAY;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ORGANIC_P_SETTLING;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.OXYGEN_LIMITATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.PHOSPHORUS_SOURCE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.P_HALF_SATURATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.P_PER_ALGAE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SHADING_LINEAR;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SHADING_NONLINEAR;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SOD;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SOLAR_FACTOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.ReachParameter;

/**
 * The equations of docs/river-equations.md written out a second time, term by term and with no regard for speed. It
 * reads a draft in SI units and a finished profile, and shares no arithmetic with the solver.
 */
final class StatedEquations {
    private record Gain(double flow, InflowPart water) {}

    private final class Cell {
        final int index = cells.size();
        final List<Cell> above = new ArrayList<>();
        final List<Gain> gains = new ArrayList<>();
        ReachPart reach;
        Cell below;
        boolean dam;
        double withdrawn;

        double of(String key) {
            return profiles.computeIfAbsent(key, solution)[index];
        }

        double given(ReachParameter parameter) {
            return reach.values.getOrDefault(
                    parameter, description.common.values.getOrDefault(parameter, parameter.standard()));
        }

        double rate(ReachParameter rate) {
            return given(rate) * pow(description.thetas.getOrDefault(rate, rate.theta()), of("temperature") - 20);
        }

        double length() {
            return 1000 * given(LENGTH) / reach.elements;
        }

        double exchange() {
            double d = Double.isNaN(given(DISPERSION_CONSTANT))
                    ? given(DISPERSION)
                    : 3.13 * given(DISPERSION_CONSTANT) * given(MANNING_N) * of("velocity") * pow(of("depth"), 5.0 / 6);
            return below == null || dam ? 0 : d * of("flow") / of("velocity") / ((length() + below.length()) / 2);
        }

        double pressure() {
            return pow(1 - 2.25577e-5 * given(ELEVATION), 5.25588);
        }
    }

    private final RiverDescription description;
    private final Function<String, double[]> solution;
    private final Map<String, double[]> profiles = new HashMap<>();
    private final Map<ReachPart, double[]> suns = new HashMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private final boolean heat;

    /** The largest imbalance, as a share of the terms in its equation, and where it is. */
    double worst;

    String where = "";

    StatedEquations(RiverDescription description, Function<String, double[]> solution) {
        this.description = description;
        this.solution = solution;
        heat = description.common.values.containsKey(LATITUDE);
        connect();
        for (Cell cell : cells) {
            checkHydraulics(cell);
            reactions(cell).forEach((key, terms) -> checkBalance(cell, key, terms));
        }
    }

    private void connect() {
        Map<String, Cell> heads = new HashMap<>();
        for (ReachPart reach : description.reaches) {
            for (int e = 0; e < reach.elements; e++) {
                Cell cell = new Cell();
                cell.reach = reach;
                cells.add(cell);
                heads.putIfAbsent(reach.name, cell);
                add(cell, e == 0 ? reach.headwater : null, 1);
                add(cell, reach.diffuse, reach.elements);
            }
        }
        description.sources.forEach(
                source -> add(cells.get(heads.get(source.reach).index + source.element - 1), source, 1));
        for (Cell cell : cells.subList(0, cells.size() - 1)) {
            Cell next = cells.get(cell.index + 1);
            boolean last = !next.reach.equals(cell.reach);
            cell.below = last && cell.reach.joins != null ? heads.get(cell.reach.joins) : next;
            cell.below.above.add(cell);
            cell.dam = last && cell.reach.values.containsKey(DAM_HEIGHT);
        }
    }

    private static void add(Cell cell, InflowPart water, int shares) {
        double flow = water == null ? 0 : water.values.get("flow") / shares;
        if (flow > 0) {
            cell.gains.add(new Gain(flow, water));
        } else {
            cell.withdrawn -= flow;
        }
    }

    private void checkHydraulics(Cell c) {
        double q = c.of("flow");
        double h = c.of("depth");
        double arriving = c.above.stream().mapToDouble(u -> u.of("flow")).sum()
                + c.gains.stream().mapToDouble(Gain::flow).sum();
        note(c, "flow", (arriving - c.withdrawn) / q - 1);
        if (c.reach.values.containsKey(WIDTH)) {
            double z1 = c.given(LEFT_SIDE_SLOPE);
            double z2 = c.given(RIGHT_SIDE_SLOPE);
            double area = (c.given(WIDTH) + (z1 + z2) * h / 2) * h;
            double perimeter = c.given(WIDTH) + h * (sqrt(1 + z1 * z1) + sqrt(1 + z2 * z2));
            note(c, "depth", area * pow(area / perimeter, 2.0 / 3) * sqrt(c.given(SLOPE)) / c.given(MANNING_N) / q - 1);
            note(c, "velocity", area * c.of("velocity") / q - 1);
        } else {
            note(c, "depth", c.given(DEPTH_A) * pow(q, c.given(DEPTH_B)) / h - 1);
            note(c, "velocity", c.given(VELOCITY_A) * pow(q, c.given(VELOCITY_B)) / c.of("velocity") - 1);
        }
    }

    private void checkBalance(Cell c, String key, double[] reactions) {
        double own = c.of(key);
        List<Double> terms = new ArrayList<>(List.of(-(c.of("flow") + c.withdrawn) * own));
        double scale = 1e-6 * c.of("flow");
        for (Cell u : c.above) {
            double passing = u.of(key);
            if (u.dam && key.equals("do")) {
                double h = u.given(DAM_HEIGHT);
                double ratio = 1
                        + 0.38
                                * u.given(DAM_A)
                                * u.given(DAM_B)
                                * h
                                * (1 - 0.11 * h)
                                * (1 + 0.046 * u.of("temperature"));
                passing = saturation(u) - (saturation(u) - passing) / ratio;
            }
            terms.addAll(List.of(u.of("flow") * passing, u.exchange() * (u.of(key) - own)));
            scale += 1e-6 * u.exchange() * (Math.abs(own) + 1e-6);
        }
        if (c.below != null) {
            terms.add(c.exchange() * (c.below.of(key) - own));
            scale += 1e-6 * c.exchange() * (Math.abs(own) + 1e-6);
        }
        for (Gain gain : c.gains) {
            Map<String, Double> water = gain.water().values;
            double fromBod5 =
                    key.equals("cbod") ? water.getOrDefault("bod5", 0.0) / (1 - exp(-5 * c.given(BOD5_RATE))) : 0;
            terms.add(gain.flow() * (water.getOrDefault(key, 0.0) + fromBod5));
        }
        for (double reaction : reactions) {
            terms.add(c.of("flow") / c.of("velocity") * c.length() * reaction / 86400);
        }
        double sum = terms.stream().mapToDouble(t -> t).sum();
        note(c, key, sum / (scale + terms.stream().mapToDouble(Math::abs).sum()));
    }

    private void note(Cell cell, String key, double error) {
        if (!(Math.abs(error) <= worst) && !Double.isNaN(worst)) {
            worst = Math.abs(error);
            where = key + " in element " + cell.index;
        }
    }

    private Map<String, double[]> reactions(Cell c) {
        double h = c.of("depth");
        double o = c.of("do");
        double n1 = c.of("ammonia");
        double n3 = c.of("nitrate");
        double chl = c.of("chlorophyll");
        double a = chl / c.given(CHLOROPHYLL_PER_ALGAE);
        double mu = growth(c);
        double rho = c.rate(ALGAL_RESPIRATION);
        double f = -expm1(-c.given(NITRIFICATION_INHIBITION) * o);
        double g = -expm1(-c.given(OXYGEN_LIMITATION) * o);
        double p = Math.max(1e-9, Math.min(1 - 1e-9, c.given(AMMONIA_PREFERENCE)));
        double weighted = p * n1 + (1 - p) * n3 + 1e-300;
        double uptake = c.given(N_PER_ALGAE) * mu * a;
        double hydrolysis = c.rate(ORGANIC_N_HYDROLYSIS) * c.of("organic_n");
        double first = f * c.rate(AMMONIA_OXIDATION) * n1;
        double second = f * c.rate(NITRITE_OXIDATION) * c.of("nitrite");
        double decay = g * c.rate(CBOD_DECAY) * c.of("cbod");
        double release = c.rate(ORGANIC_P_DECAY) * c.of("organic_p");
        Map<String, double[]> r = new HashMap<>();
        r.put("chlorophyll", terms(mu * chl, -rho * chl, -c.rate(ALGAL_SETTLING) / h * chl));
        r.put(
                "organic_n",
                terms(c.given(N_PER_ALGAE) * rho * a, -hydrolysis, -c.rate(ORGANIC_N_SETTLING) * c.of("organic_n")));
        r.put("ammonia", terms(hydrolysis, -first, c.rate(AMMONIA_SOURCE) / (1000 * h), -p * n1 / weighted * uptake));
        r.put("nitrite", terms(first, -second));
        r.put("nitrate", terms(second, -(1 - p) * n3 / weighted * uptake));
        r.put(
                "organic_p",
                terms(c.given(P_PER_ALGAE) * rho * a, -release, -c.rate(ORGANIC_P_SETTLING) * c.of("organic_p")));
        r.put("dissolved_p", terms(release, c.rate(PHOSPHORUS_SOURCE) / (1000 * h), -c.given(P_PER_ALGAE) * mu * a));
        r.put("cbod", terms(-decay, -c.rate(CBOD_SETTLING) * c.of("cbod")));
        r.put(
                "do",
                terms(
                        reaeration(c) * saturation(c),
                        -reaeration(c) * o,
                        c.given(O2_PER_GROWTH) * mu * a,
                        -decay - g * (c.rate(SOD) / h + c.given(O2_PER_RESPIRATION) * rho * a),
                        -c.given(O2_PER_AMMONIA) * first - c.given(O2_PER_NITRITE) * second));
        r.put("coliform", terms(-c.rate(COLIFORM_DECAY) * c.of("coliform")));
        for (RiverDescription.TracerPart tracer : description.tracers) {
            double warm = pow(tracer.tracer().theta(), c.of("temperature") - 20);
            Function<String, Double> rate = key -> warm * tracer.rates().getOrDefault(key, 0.0);
            double own = c.of(tracer.tracer().name());
            r.put(
                    tracer.tracer().name(),
                    terms(-(rate.apply("decay") + rate.apply("settling")) * own, rate.apply("source") / (1000 * h)));
        }
        if (heat) {
            r.put("temperature", warming(c));
        }
        return r;
    }

    private static double[] terms(double... terms) {
        return terms;
    }

    private double growth(Cell c) {
        double nitrogen = c.of("ammonia") + c.of("nitrate");
        double fn = nitrogen / (nitrogen + c.given(N_HALF_SATURATION));
        double fp = c.of("dissolved_p") / (c.of("dissolved_p") + c.given(P_HALF_SATURATION));
        double nutrients = switch (chosen(c.reach, "nutrient_limitation", NutrientLimitation.class)) {
            case PRODUCT -> fn * fp;
            case MINIMUM -> Math.min(fn, fp);
            case HARMONIC -> 2 / (1 / fn + 1 / fp);
        };
        double chl = c.of("chlorophyll");
        double x = c.of("depth")
                * (c.given(LIGHT_EXTINCTION)
                        + c.given(SHADING_LINEAR) * chl
                        + c.given(SHADING_NONLINEAR) * pow(chl, 2.0 / 3));
        double hours = heat ? sun(c)[1] : c.given(DAYLIGHT_HOURS);
        double light = heat ? c.given(SOLAR_FACTOR) * sun(c)[0] * 3.154591 : c.given(DAILY_LIGHT);
        double r = hours == 0 ? 0 : light * 24 / hours / c.given(LIGHT_CONSTANT);
        double s = r * exp(-x);
        double integral = switch (chosen(c.reach, "light_function", LightFunction.class)) {
            case HALF_SATURATION -> log((1 + r) / (1 + s));
            case SMITH -> log(r + sqrt(1 + r * r)) - log(s + sqrt(1 + s * s));
            case STEELE -> Math.E * (exp(-s) - exp(-r));
        };
        return c.rate(ALGAL_GROWTH) * c.given(LIGHT_AVERAGING) * hours / 24 * integral / x * nutrients;
    }

    private double reaeration(Cell c) {
        double u = c.of("velocity");
        double h = c.of("depth");
        double slope = c.reach.values.getOrDefault(SLOPE, pow(c.given(MANNING_N) * u / pow(h, 2.0 / 3), 2));
        double rate = switch (c.reach.reaerationKind() != null
                ? c.reach.reaerationKind()
                : description.common.reaerationKind()) {
            case GIVEN -> c.given(REAERATION);
            case POWER -> c.given(REAERATION_A) * pow(c.of("flow"), c.given(REAERATION_B));
            case CHURCHILL -> 5.03 * pow(u, 0.969) / pow(h, 1.673);
            case OCONNOR_DOBBINS -> 3.93 * pow(u, 0.5) / pow(h, 1.5);
            case OWENS_GIBBS -> 5.34 * pow(u, 0.67) / pow(h, 1.85);
            case LANGBEIN_DURUM -> 5.15 * u / pow(h, 1.33);
            case THACKSTON_KRENKEL -> 24.9 * (1 + sqrt(u / sqrt(9.81 * h))) * sqrt(9.81 * h * slope) / h;
            case TSIVOGLOU_WALLACE -> 86400 * (c.of("flow") < 0.425 ? 0.36 : 0.177) * slope * u;
        };
        return rate * pow(1.024, c.of("temperature") - 20);
    }

    private static double saturation(Cell c) {
        if (!Double.isNaN(c.given(DO_SATURATION))) {
            return c.given(DO_SATURATION);
        }
        double t = c.of("temperature");
        double k = t + 273.15;
        double sea = exp(
                -139.34411 + 1.575701e5 / k - 6.642308e7 / pow(k, 2) + 1.2438e10 / pow(k, 3) - 8.621949e11 / pow(k, 4));
        double pw = exp(11.8571 - 3840.70 / k - 216961 / pow(k, 2));
        double phi = 9.75e-4 - 1.426e-5 * t + 6.436e-8 * t * t;
        return sea * (c.pressure() - pw) * (1 - phi * c.pressure()) / ((1 - pw) * (1 - phi));
    }

    /** Returns the heat fluxes in °C a day. */
    private double[] warming(Cell c) {
        double t = c.of("temperature") * 1.8 + 32;
        double air = c.given(AIR_TEMPERATURE) * 1.8 + 32;
        double dew = c.given(DEW_POINT) * 1.8 + 32;
        double wind = (c.given(EVAPORATION_A) + c.given(EVAPORATION_B) * c.given(WIND_SPEED)) / 0.3048 * 33.8639;
        double g = 62.4 * (1084 - 0.5 * t) * wind;
        double[] fluxes = terms(
                sun(c)[0],
                0.97 * 1.73e-9 * 2.89e-6 * pow(air + 460, 6) * (1 + 0.17 * pow(c.given(CLOUD_COVER), 2)),
                -1.6781e-9 * pow(t + 460, 4),
                -g * ((0.1001 * exp(0.03 * t) - 0.0837) - (0.1001 * exp(0.03 * dew) - 0.0837)),
                0.01 * g * (air - t));
        return Arrays.stream(fluxes)
                .map(flux -> flux / (62.4 * c.of("depth") / 0.3048) * 24 / 1.8)
                .toArray();
    }

    /** Returns the mean sunlight in Btu/ft²/h, by the midpoint rule over the day, and the hours of daylight. */
    private double[] sun(Cell c) {
        return suns.computeIfAbsent(c.reach, reach -> {
            double n = c.given(DAY_OF_YEAR);
            double cloud = c.given(CLOUD_COVER);
            double latitude = Math.toRadians(c.given(LATITUDE));
            double declination = Math.toRadians(23.45 * cos(2 * PI * (172 - n) / 365));
            double hours = 24 / PI * Math.acos(Math.max(-1, Math.min(1, -Math.tan(latitude) * Math.tan(declination))));
            double pressure = c.pressure();
            double dust = c.given(DUST);
            double moisture = 0.465 + 0.0408 * 0.00614 * exp(0.0489 * (c.given(DEW_POINT) * 1.8 + 32));
            double sum = 0;
            int steps = 4000;
            for (int j = 0; j < steps && hours > 0; j++) {
                double t = (j + 0.5) / steps * hours / 2;
                double sine = sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(PI * t / 12);
                double h = Math.toDegrees(Math.asin(sine));
                double m = pressure / (sine + 0.15 * pow(h + 3.885, -1.253));
                double a1 = exp(-m * moisture * (0.129 + 0.171 * exp(-0.880 * m)));
                double a2 = exp(-m * moisture * (0.179 + 0.421 * exp(-0.721 * m)));
                double rs = cloud < 0.1
                        ? 1.18 * pow(h, -0.77)
                        : cloud < 0.5
                                ? 2.20 * pow(h, -0.97)
                                : cloud < 0.9 ? 0.95 * pow(h, -0.75) : 0.35 * pow(h, -0.45);
                double at = (a2 + 0.5 * (1 - a1 - dust)) / (1 - 0.5 * rs * (1 - a1 + dust));
                sum += rs >= 1 ? 0 : 438 * sine * at * (1 - rs) * (1 - 0.65 * cloud * cloud);
            }
            return terms(sum / steps * hours / 24 / pow(1 + 0.017 * cos(2 * PI * (186 - n) / 365), 2), hours);
        });
    }

    private <E extends Enum<E>> E chosen(RiverDescription.Settings reach, String key, Class<E> type) {
        return ChoiceWords.constant(type, reach.choices.getOrDefault(key, description.common.choices.get(key)));
    }
}
