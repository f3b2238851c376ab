package org.freeboard.river.internal.description;

import static org.freeboard.river.internal.network.Parameter.AIR_TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.DAY_OF_YEAR;
import static org.freeboard.river.internal.network.Parameter.DEPTH_A;
import static org.freeboard.river.internal.network.Parameter.DEPTH_B;
import static org.freeboard.river.internal.network.Parameter.DEW_POINT;
import static org.freeboard.river.internal.network.Parameter.DISPERSION;
import static org.freeboard.river.internal.network.Parameter.DISPERSION_CONSTANT;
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
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DAILY_LIGHT;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DAYLIGHT_HOURS;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.LIGHT_CONSTANT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.description.RiverDescription.Settings;
import org.freeboard.river.internal.description.RiverDescription.TracerPart;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Parameter.Section;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.river.internal.qual2e.LightFunction;
import org.jspecify.annotations.Nullable;

/** Finds the numbers of a description that are missing, impossible, unusual or of no effect. */
final class DescriptionChecks {
    private static final List<Parameter> WEATHER = Parameter.in(Section.WEATHER);
    private static final List<Parameter> DAM = Parameter.in(Section.DAM);

    private final RiverDescription description;
    private final boolean heatBalance;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, List<ReachPart>> lacking = new LinkedHashMap<>();

    private DescriptionChecks(RiverDescription description) {
        this.description = description;
        heatBalance = hasWeather(description);
    }

    static List<Finding> check(RiverDescription description) {
        DescriptionChecks checks = new DescriptionChecks(description);
        if (description.engine.hasDailyCycle()) {
            new CycleChecks(description, checks).checkAll();
        } else {
            checks.checkAll();
        }
        checks.lacking.forEach(checks::reportLacking);
        return checks.findings;
    }

    static boolean hasWeather(RiverDescription description) {
        return Stream.concat(Stream.of(description.common), description.reaches.stream())
                .anyMatch(settings -> WEATHER.stream().anyMatch(settings.values::containsKey));
    }

    /** Returns a reach's own values over those of the whole river. */
    static Map<ReachParameter, Double> merged(RiverDescription description, ReachPart reach) {
        Map<ReachParameter, Double> values = new TreeMap<>(ReachParameter.ORDER);
        values.putAll(description.common.values);
        if (reach.reaerationKind() != null || reach.choices.containsKey("reaeration")) {
            List.of(REAERATION, REAERATION_A, REAERATION_B).forEach(values::remove);
        }
        if (reach.values.containsKey(DISPERSION) || reach.values.containsKey(DISPERSION_CONSTANT)) {
            List.of(DISPERSION, DISPERSION_CONSTANT).forEach(values::remove);
        }
        values.putAll(reach.values);
        return values;
    }

    private void checkAll() {
        checkSettings(description.common, "");
        checkThetas();
        for (TracerPart part : description.tracers) {
            String owner = " of tracer " + part.tracer().name();
            checkValue(part, "theta", owner, part.tracer().theta(), ValidRange.THETA);
            part.rates().forEach((key, rate) -> checkValue(part, key, owner, rate, ValidRange.NOT_NEGATIVE));
        }
        Map<String, Boolean> hasTemperature = new HashMap<>();
        for (ReachPart reach : description.reaches) {
            Map<ReachParameter, Double> given = merged(description, reach);
            boolean ambient = given.containsKey(TEMPERATURE);
            hasTemperature.put(reach.name, ambient);
            checkSettings(reach, " of reach " + reach.name);
            checkReach(reach, given);
            checkChannel(reach, given);
            checkInflow(reach.headwater, "the headwater of reach " + reach.name, ambient, false);
            checkInflow(reach.diffuse, "the diffuse inflow of reach " + reach.name, ambient, true);
        }
        for (InflowPart source : description.sources) {
            checkInflow(source, "source " + source.name, hasTemperature.getOrDefault(source.reach, true), true);
        }
    }

    void checkThetas() {
        description.thetas.forEach(
                (rate, theta) -> checkValue(description.thetas, rate.key(), " in thetas", theta, ValidRange.THETA));
    }

    void checkSettings(Settings settings, String owner) {
        String light =
                settings.choices.getOrDefault("light_function", description.common.choices.get("light_function"));
        settings.values.forEach((parameter, value) -> {
            String key = parameter.key();
            if (!checkValue(settings, key, owner, value, parameter.domain())) {
                return;
            }
            boolean switchedOff = value == 0 && parameter.standard() == 0;
            boolean otherScale = parameter == LIGHT_CONSTANT
                    && light != null
                    && !light.equals(ChoiceWords.word(LightFunction.HALF_SATURATION));
            if (!switchedOff && !otherScale && !parameter.usual().contains(value, Units.SI)) {
                String range = (parameter.usual().describe(Units.SI) + " " + parameter.unit(description.units)).strip();
                warn(
                        settings,
                        key,
                        key + owner + " is " + ValidRange.text(value) + ", outside its usual range " + range + ".",
                        "Check the number and its unit.");
            }
            if (heatBalance && (parameter == DAILY_LIGHT || parameter == DAYLIGHT_HOURS)) {
                warn(settings, key, key + owner + " is not used, because the weather sets it.", "Remove it.");
            }
        });
        boolean power = settings.values.containsKey(REAERATION_A);
        if (power != settings.values.containsKey(REAERATION_B)
                || (power && settings.reaerationKind() != Reaeration.POWER)) {
            error(
                    settings,
                    "reaeration",
                    "The reaeration" + owner + " is unclear.",
                    "Give a rate, a formula's name, or both reaeration_a and reaeration_b.");
        }
        if (settings.values.containsKey(DISPERSION) && settings.values.containsKey(DISPERSION_CONSTANT)) {
            error(
                    settings,
                    "dispersion_constant",
                    "Both dispersion and dispersion_constant" + owner + " are given.",
                    "Keep one of them.");
        }
        if (settings.values.getOrDefault(DEW_POINT, Double.NaN)
                > settings.values.getOrDefault(AIR_TEMPERATURE, Double.NaN)) {
            warn(
                    settings,
                    "dew_point",
                    "The dew point" + owner + " is above the air temperature.",
                    "Check whether they are swapped.");
        }
    }

    boolean checkValue(Object part, String key, String owner, double value, ValidRange domain) {
        boolean possible = domain.contains(value, description.units);
        if (!possible) {
            String remedy = "It must be " + domain.describe(description.units) + ".";
            if (domain.measure() == Units.Measure.TEMPERATURE && description.units == Units.SI && value > 0) {
                remedy += " For °F, feet, miles and ft³/s, write units: us.";
            }
            error(part, key, key + owner + " cannot be " + ValidRange.text(value) + ".", remedy);
        }
        return possible;
    }

    private void checkReach(ReachPart reach, Map<ReachParameter, Double> given) {
        if (reach.elements < 1) {
            error(reach, "elements", "Reach " + reach.name + " has no elements.", "Give it one or more.");
        }
        require(reach, given.containsKey(LENGTH), "length");
        require(reach, reach.reaerationKind() != null || description.common.reaerationKind() != null, "reaeration");
        if (heatBalance) {
            WEATHER.forEach(p -> require(reach, given.containsKey(p), p == DAY_OF_YEAR ? "date" : p.key()));
        } else {
            require(reach, given.containsKey(TEMPERATURE), "temperature");
        }
        if (DAM.stream().anyMatch(given::containsKey)) {
            if (!DAM.stream().allMatch(given::containsKey)) {
                error(
                        reach,
                        "dam",
                        "The dam of reach " + reach.name + " is incomplete.",
                        "Give its height, a and b, such as dam: {height: 1.5, a: 1.6, b: 0.8}.");
            } else if (reach.equals(description.reaches.get(description.reaches.size() - 1))) {
                warn(
                        reach,
                        "dam",
                        "The dam of reach " + reach.name + " is at the outlet, so it changes nothing.",
                        "Add a reach below it to see its effect.");
            }
        }
    }

    void require(ReachPart reach, boolean present, String key) {
        if (!present) {
            lacking.computeIfAbsent(key, k -> new ArrayList<>()).add(reach);
        }
    }

    /** Makes one message of a key that many reaches lack, since one line at the top of the file mends them all. */
    private void reportLacking(String key, List<ReachPart> reaches) {
        String who = "Reach " + reaches.get(0).name
                + (reaches.size() == 1 ? " has" : " and " + (reaches.size() - 1) + " more have");
        String remedy = switch (key) {
            case "length" -> "Give each reach its length.";
            case "reaeration" ->
                "Give a rate or a formula, such as coefficients: {reaeration: oconnor-dobbins}, for the river or the reach.";
            case "temperature" -> "Give a temperature for the river or the reach, or give the weather.";
            default -> "The heat balance needs it: add it to the weather.";
        };
        error(reaches.get(0), "", who + " no " + key + ".", remedy);
    }

    private void checkChannel(ReachPart reach, Map<ReachParameter, Double> given) {
        List<Parameter> laws = List.of(VELOCITY_A, VELOCITY_B, DEPTH_A, DEPTH_B);
        boolean power = laws.stream().anyMatch(given::containsKey);
        boolean trapezoid = Stream.of(WIDTH, LEFT_SIDE_SLOPE, RIGHT_SIDE_SLOPE).anyMatch(given::containsKey);
        List<Parameter> needed = power ? laws : List.of(WIDTH, SLOPE, MANNING_N);
        String channel = "The channel of reach " + reach.name;
        String kinds = "Give either velocity: [a, b] and depth: [a, b], or width, slope and manning_n.";
        List<String> missing = needed.stream()
                .filter(p -> !given.containsKey(p))
                .map(ReachParameter::key)
                .toList();
        if (power && trapezoid) {
            error(reach, "channel", channel + " mixes power laws with a trapezoid.", kinds);
        } else if (!missing.isEmpty()) {
            error(reach, "channel", channel + " lacks " + String.join(", ", missing) + ".", kinds);
        } else if (trapezoid
                && Stream.of(WIDTH, LEFT_SIDE_SLOPE, RIGHT_SIDE_SLOPE).allMatch(p -> given.getOrDefault(p, 0.0) == 0)) {
            error(reach, "width", channel + " has no width.", "Give a width or side slopes above zero.");
        }
        Reaeration formula =
                reach.reaerationKind() != null ? reach.reaerationKind() : description.common.reaerationKind();
        if (power
                && formula != null
                && formula.needsSlope()
                && !given.containsKey(SLOPE)
                && !given.containsKey(MANNING_N)) {
            error(
                    reach,
                    "channel",
                    channel + " has no slope, which its reaeration formula needs.",
                    "Add slope or manning_n to the channel.");
        }
        if (power && given.containsKey(DISPERSION_CONSTANT) && !given.containsKey(MANNING_N)) {
            error(
                    reach,
                    "channel",
                    channel + " has no manning_n, which dispersion_constant needs.",
                    "Add manning_n to the channel.");
        }
    }

    private void checkInflow(@Nullable InflowPart inflow, String who, boolean ambient, boolean mayWithdraw) {
        if (inflow == null) {
            return;
        }
        Map<String, Double> given = inflow.values;
        given.forEach((key, value) -> checkValue(
                inflow,
                key,
                " of " + who,
                value,
                key.equals("temperature")
                        ? ValidRange.INFLOW_TEMPERATURE
                        : key.equals("flow") && mayWithdraw ? ValidRange.ANY : ValidRange.NOT_NEGATIVE));
        Double flow = given.get("flow");
        if (flow == null) {
            error(inflow, "", "No flow is given for " + who + ".", "Add its flow.");
        } else if (flow < 0) {
            if (mayWithdraw && given.entrySet().stream().anyMatch(e -> e.getValue() > 0)) {
                warn(
                        inflow,
                        "flow",
                        "The concentrations of " + who
                                + " are not used: with a negative flow it takes the river's own water.",
                        "Remove them, or make the flow positive.");
            }
        } else if (heatBalance && !ambient && !given.containsKey("temperature")) {
            error(
                    inflow,
                    "",
                    "No temperature is given for " + who + ".",
                    "The heat balance needs one, here or for the whole river.");
        } else if (!heatBalance && given.containsKey("temperature")) {
            warn(
                    inflow,
                    "temperature",
                    "The temperature of " + who + " is not used, because the river has no weather.",
                    "Add the weather to compute temperatures, or remove it.");
        }
        if (given.containsKey("cbod") && given.containsKey("bod5")) {
            error(
                    inflow,
                    "bod5",
                    "Both cbod and bod5 are given for " + who + ".",
                    "Keep one: bod5 is converted to cbod.");
        }
    }

    void error(Object part, String key, String cause, String remedy) {
        findings.add(new Finding(true, part, key, cause, remedy));
    }

    void warn(Object part, String key, String cause, String remedy) {
        findings.add(new Finding(false, part, key, cause, remedy));
    }
}
