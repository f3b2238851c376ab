package org.freeboard.river.internal.description;

import static org.freeboard.river.internal.network.Parameter.DAM_HEIGHT;
import static org.freeboard.river.internal.network.Parameter.DAY_OF_YEAR;
import static org.freeboard.river.internal.network.Parameter.ELEVATION;
import static org.freeboard.river.internal.network.Parameter.LENGTH;
import static org.freeboard.river.internal.network.Parameter.REAERATION;
import static org.freeboard.river.internal.network.Parameter.SLOPE;
import static org.freeboard.river.internal.network.Parameter.TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.WIDTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CHLOROPHYLL;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_DRY_WEIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_NITROGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_PHOSPHORUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BED_POROSITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.DROP;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.LONGITUDE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SUNLIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.TIME_ZONE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.WEIR_HEIGHT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.description.RiverDescription.Settings;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;
import org.freeboard.river.internal.qual2kw.physics.SunPosition;
import org.freeboard.river.internal.qual2kw.terms.CycleDiagnostic;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.RunValues;
import org.jspecify.annotations.Nullable;

/** Finds what is missing, impossible or of no effect in the description of a river with a daily cycle. */
final class CycleChecks {
    /** Algae of another composition in one reach would make or lose nutrients on the way there. */
    private static final List<ReachParameter> RIVER_WIDE =
            List.of(ALGAL_CARBON, ALGAL_NITROGEN, ALGAL_PHOSPHORUS, ALGAL_DRY_WEIGHT, ALGAL_CHLOROPHYLL);

    private static final List<String> NEED_SLOPE =
            List.of("tsivoglou-neal", "thackston-dawson", "usgs-pool-riffle", "usgs-channel-control");

    /** No time zone puts noon further than this many hours from 12:00. */
    private static final double LATEST_NOON = 3.5;

    private final RiverDescription description;
    private final DescriptionChecks checks;
    private final CycleOptions common;

    CycleChecks(RiverDescription description, DescriptionChecks checks) {
        this.description = description;
        this.checks = checks;
        common = new CycleOptions(description.common.choices);
    }

    static boolean computesTemperature(RiverDescription description) {
        return new CycleOptions(description.common.choices).waterTemperature == CycleOptions.WaterTemperature.COMPUTED;
    }

    void checkAll() {
        checkSettings(description.common, "");
        checks.checkThetas();
        Map<String, Boolean> ambient = new HashMap<>();
        for (ReachPart reach : description.reaches) {
            Map<ReachParameter, Double> given = DescriptionChecks.merged(description, reach);
            boolean hasTemperature = given.containsKey(TEMPERATURE);
            ambient.put(Reach.fold(reach.name), hasTemperature);
            checkSettings(reach, " of reach " + reach.name);
            checkReach(reach, given);
            checkChannel(
                    reach,
                    "The channel of reach " + reach.name,
                    given.keySet().stream().map(ReachParameter::key).toList(),
                    given.get(WIDTH));
            checkHeadwater(reach, hasTemperature);
            checkInflow(reach.diffuse, "the diffuse inflow of reach " + reach.name, hasTemperature, true);
        }
        for (InflowPart source : description.sources) {
            checkInflow(source, "source " + source.name, ambient.getOrDefault(Reach.fold(source.reach), true), true);
        }
        checkInflow(
                description.boundary,
                "the downstream boundary",
                description.common.values.containsKey(TEMPERATURE),
                false);
    }

    private void checkSettings(Settings settings, String owner) {
        checks.checkSettings(settings, owner);
        settings.patterns.forEach(
                (parameter, pattern) -> checkPattern(settings, parameter.key(), owner, pattern, parameter.domain()));
    }

    private void checkPattern(Object part, String key, String owner, DailyPattern pattern, ValidRange possible) {
        double[] hourly = pattern.hourly();
        for (int hour = 0; hour < hourly.length; hour++) {
            if (!checks.checkValue(part, key, owner + " at " + hour + ":00", hourly[hour], possible)) {
                return;
            }
        }
    }

    private void checkReach(ReachPart reach, Map<ReachParameter, Double> given) {
        checks.require(reach, given.containsKey(LENGTH), "length");
        Parameter.in(Parameter.Section.WEATHER)
                .forEach(p -> checks.require(reach, given.containsKey(p), p == DAY_OF_YEAR ? "date" : p.key()));
        if (common.waterTemperature == CycleOptions.WaterTemperature.GIVEN && !given.containsKey(TEMPERATURE)) {
            checks.error(
                    reach,
                    "",
                    "Reach " + reach.name + " has no temperature.",
                    "Give one for the river or the reach, or remove water_temperature.");
        }
        if (chosen(reach, "solar_model").equals("observed")) {
            checks.require(reach, given.containsKey(SUNLIGHT), "sunlight");
        } else if (given.containsKey(SUNLIGHT)) {
            checks.warn(
                    reach.values.containsKey(SUNLIGHT) ? reach : description.common,
                    "sunlight",
                    "The measured sunlight is not used.",
                    "Write solar_model: observed under coefficients, or remove it.");
        }
        if (given.containsKey(LONGITUDE) != given.containsKey(TIME_ZONE)) {
            checks.require(reach, false, given.containsKey(LONGITUDE) ? "time_zone" : "longitude");
        }
        Stream.concat(
                        RIVER_WIDE.stream().filter(reach.values::containsKey).map(ReachParameter::key),
                        CycleOptions.RIVER_WIDE.stream().filter(reach.choices::containsKey))
                .forEach(key -> checks.error(
                        reach,
                        key,
                        "Reach " + reach.name + " has its own " + key + ", which is one for the whole river.",
                        "Move it to the coefficients at the top."));
        if (common.hyporheic != CycleOptions.Hyporheic.NONE && given.getOrDefault(BED_POROSITY, 1.0) == 0) {
            checks.error(
                    reach,
                    "bed_porosity",
                    "The bed of reach " + reach.name + " has no pores for hyporheic_exchange.",
                    "Give bed_porosity above zero.");
        }
        if (!given.containsKey(REAERATION)
                && !given.containsKey(SLOPE)
                && NEED_SLOPE.contains(chosen(reach, "reaeration"))) {
            checks.warn(
                    reach,
                    "channel",
                    "Reach " + reach.name + " has no slope, so its formula gives it no reaeration.",
                    "Give it a slope, or a reaeration rate of its own.");
        }
        if (given.containsKey(DAM_HEIGHT) && (given.containsKey(WEIR_HEIGHT) || given.containsKey(DROP))) {
            checks.error(
                    reach,
                    "dam",
                    "Reach " + reach.name + " has a dam's height as well as a weir or a drop, which set the fall.",
                    "Keep one.");
        }
    }

    private String chosen(ReachPart reach, String key) {
        return reach.choices.getOrDefault(key, description.common.choices.getOrDefault(key, ""));
    }

    private void checkChannel(Object part, String channel, Collection<String> keys, @Nullable Double width) {
        String kinds =
                "Give velocity: [a, b] with depth: [a, b] or width: [a, b]; or width, slope and manning_n; or width, weir_height and weir_width.";
        boolean weir = keys.contains("weir_width");
        boolean rated = Stream.of("velocity_a", "depth_a", "width_a").anyMatch(keys::contains);
        String second = keys.contains("width_a") ? "width" : "depth";
        List<String> needed = weir
                ? List.of("width", "weir_height")
                : rated
                        ? List.of("velocity_a", "velocity_b", second + "_a", second + "_b")
                        : List.of("width", "slope", "manning_n");
        List<String> missing =
                needed.stream().filter(key -> !keys.contains(key)).toList();
        if (rated && (weir || width != null || (keys.contains("width_a") && keys.contains("depth_a")))) {
            checks.error(part, "channel", channel + " mixes two kinds of channel.", kinds);
        } else if (!missing.isEmpty()) {
            checks.error(part, "channel", channel + " lacks " + String.join(", ", missing) + ".", kinds);
        } else if (width != null
                && width == 0
                && (weir || !(keys.contains("left_side_slope") || keys.contains("right_side_slope")))) {
            checks.error(part, "width", channel + " has no width.", "Give a width above zero.");
        }
    }

    private void checkHeadwater(ReachPart reach, boolean ambient) {
        InflowPart headwater = reach.headwater;
        if (headwater == null) {
            return;
        }
        String who = "the headwater of reach " + reach.name;
        checkInflow(headwater, who, ambient, false);
        if (description.engine.headwaterChannel().stream()
                .anyMatch(p -> p != ELEVATION && headwater.values.containsKey(p.key()))) {
            checkChannel(headwater, "The channel of " + who, headwater.values.keySet(), headwater.values.get("width"));
        }
        if (!headwater.values.containsKey("ph") || !headwater.values.containsKey("alkalinity")) {
            checks.warn(
                    headwater,
                    "",
                    "No pH or no alkalinity is given for " + who + ", so 7 and 100 mg/L stand in.",
                    "Give ph and alkalinity: they set the river's pH and un-ionised ammonia.");
        }
    }

    private void checkInflow(@Nullable InflowPart inflow, String who, boolean ambient, boolean mayWithdraw) {
        if (inflow == null) {
            return;
        }
        inflow.values.forEach((key, value) -> checks.checkValue(
                inflow,
                key,
                " of " + who,
                value,
                key.equals("flow") && mayWithdraw ? ValidRange.ANY : ValidRange.ofInflow(description.engine, key)));
        inflow.patterns.forEach((key, pattern) ->
                checkPattern(inflow, key, " of " + who, pattern, ValidRange.ofInflow(description.engine, key)));
        Double flow = inflow.values.get("flow");
        if (flow == null && !inflow.equals(description.boundary)) {
            checks.error(inflow, "", "No flow is given for " + who + ".", "Add its flow.");
        } else if (flow != null && flow < 0) {
            if (mayWithdraw && inflow.values.values().stream().anyMatch(value -> value > 0)) {
                checks.warn(
                        inflow,
                        "flow",
                        "The concentrations of " + who
                                + " are not used: with a negative flow it takes the river's own water.",
                        "Remove them, or make the flow positive.");
            }
        } else if (!ambient && !inflow.values.containsKey("temperature")) {
            checks.error(
                    inflow, "", "No temperature is given for " + who + ".", "Give one, here or for the whole river.");
        }
    }

    /** Returns what only the assembled river shows: a fall that the formula does not cover, and a sun out of step. */
    static List<Finding> checkAssembled(RiverDescription description, Network network) {
        RunValues run = new RunValues(network);
        RiverChannels channels = new RiverChannels(run);
        List<Finding> found = new ArrayList<>();
        channels.update()
                .filter(fault -> fault.is(CycleDiagnostic.FALL_OUT_OF_RANGE))
                .ifPresent(
                        fault -> found.add(
                                new Finding(
                                        true,
                                        description.reaches.get(network.reachOf(channels.faultyElement())),
                                        "channel",
                                        fault.message() + ".",
                                        "Check the weir and the elevations on both sides of it. A higher fall can be two, with a short reach between.")));
        for (int r = 0; r < network.reaches().size(); r++) {
            SunPosition sun = new SunPosition(run, r);
            double lost = Math.max(-sun.horizonHour(-1), sun.horizonHour(1) - 24);
            if (Math.abs(sun.noon() - 12) > LATEST_NOON || (lost > 0 && Double.isFinite(lost))) {
                ReachPart reach = description.reaches.get(r);
                found.add(new Finding(
                        false,
                        reach.values.containsKey(LONGITUDE) ? reach : description.common,
                        "longitude",
                        "With this longitude and time zone the sun is highest at about hour "
                                + Math.floorMod(Math.round(sun.noon()), 24) + " of the day"
                                + (lost > 0 && Double.isFinite(lost)
                                        ? ", and the sunlight that falls beyond midnight is lost, as in QUAL2Kw."
                                        : "."),
                        "Check both, and their signs: the hourly weather and inflows follow the clock."));
                break;
            }
        }
        return found;
    }
}
