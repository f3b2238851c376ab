package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.model.Model;
import org.freeboard.river.internal.model.InputBinding;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.model.RiverModel;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.MassBudget;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ParameterNames;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.RiverOutcome;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.reader.RiverReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The daily cycle against closed forms, its own conservation laws, and QUAL2Kw's results for Boulder Creek. */
class DailyCycleTest {
    private static final String TOP = """
            kinetics: qual2kw
            temperature: 18
            weather: {date: 2024-07-20, latitude: 44, air_temperature: 22, dew_point: 11, wind_speed: 2, cloud_cover: 0.3}
            """;

    /** Six tanks of 0.25 days each, with no dispersion. */
    private static final String TANKS = """
            reaches:
              - name: main
                length: 12.96
                elements: 6
                channel: {velocity: [0.1, 0], depth: [0.5, 0]}
                headwater: {flow: 1, ph: 8, alkalinity: 120, %s}
            """;

    static Network network(String yaml) {
        return RiverReader.read(
                        Path.of("r.yaml"),
                        Sources.of(Map.of("r.yaml", yaml.getBytes(StandardCharsets.UTF_8))),
                        new InputErrors())
                .network();
    }

    private static Simulation tanks(String coefficients, String water) {
        return new Simulation(network(TOP + "coefficients: {" + coefficients + "}\n" + TANKS.formatted(water)));
    }

    @Test
    void eachTankDampsACosineAsTheClosedFormSays() {
        Simulation run = tanks("", "conductivity: {mean: 300, amplitude: 100, peak_hour: 7.3}");
        for (int i = 0; i < 6; i++) {
            double amplitude = 100 * Math.pow(1 + Math.pow(2 * Math.PI * 0.25, 2), -(i + 1) / 2.0);
            assertThat(run.profile("conductivity_max")[i]).isCloseTo(300 + amplitude, within(1e-3));
            assertThat(run.profile("conductivity_min")[i]).isCloseTo(300 - amplitude, within(1e-3));
        }
    }

    /** With growth g, losses l and nothing else limiting, the logistic equation settles at capacity (1 - l / g). */
    @ParameterizedTest
    @CsvSource({"1, 80", "0.25, 20", "0.15, 0"})
    void firstOrderAlgaeLiveWheneverTheyCan(double growth, double mass) {
        Simulation run = new Simulation(network(TOP
                + "thetas: {bottom_algae_growth: 1, bottom_algae_death: 1}\ncoefficients: {bottom_algae_model: first-order, bottom_algae_growth: "
                + growth
                + ", bottom_algae_death: 0.2, bottom_algae_capacity: 100, bottom_algae_light_constant: 0, subsistence_n: 0, subsistence_p: 0, bottom_algae_carbon_half_saturation: 0, bottom_algae_cover: 0.01}\n"
                + TANKS.formatted("do: 9, nitrate: 3, dissolved_p: 1")));
        assertThat(run.profile("bottom_algae")[0]).isCloseTo(mass, within(1e-3));
        assertThat(run.diagnostics().stream().anyMatch(d -> d.code().equals("bottom-algae-die-out")))
                .isEqualTo(mass == 0);
    }

    @Test
    void oxygenAndAmmoniaRunOutWithoutGoingNegative() {
        Simulation anoxic = tanks(
                "reaeration: 0.5, prescribed_sod: 20, cbod_decay: 2, sediment_diagenesis: yes, detritus_settling_velocity: 1",
                "do: 6, cbod: 60, ammonia: 3, nitrate: 1, detritus: 10");
        assertThat(anoxic.profile("do_min")[5]).isBetween(0.0, 0.001);
        assertThat(anoxic.anoxicReaches()).containsExactly("main");
        Simulation starved = tanks(
                "bottom_algae_growth: 40, bottom_algae_death: 0.3, bottom_algae_respiration: 0.2, bottom_algae_ammonia_preference_constant: 0.001",
                "do: 9, ammonia: 0.3, nitrate: 0.2, dissolved_p: 0.2");
        assertThat(Arrays.stream(starved.profile("ammonia_min")).min().orElseThrow())
                .isBetween(0.0, 0.002);
    }

    @Test
    void algaeThatNeverDieHaveNoCycle() {
        Simulation run =
                tanks("bottom_algae_growth: 10, bottom_algae_cover: 0.001", "do: 9, nitrate: 3, dissolved_p: 1");
        assertThat(run.failure().orElseThrow().code()).isEqualTo("cycle-not-settled");
    }

    /** An invented branching river with a weir, dispersion, and most processes on at random rates. */
    private static String randomRiver(long seed, String more) {
        Random random = new Random(seed);
        Pattern range = Pattern.compile("<([^>]*)>");
        return range.matcher(TOP + """
                coefficients:
                  {cbod_decay: ~0.5, slow_cbod_hydrolysis: ~0.5, detritus_dissolution: ~0.5, organic_n_hydrolysis: ~0.3,
                   ammonia_oxidation: ~1, organic_p_decay: ~0.3, algal_growth: ~2, algal_respiration: ~0.1, algal_death: ~0.1,
                   bottom_algae_respiration: ~0.2, bottom_algae_excretion: ~0.1, bottom_algae_death: ~0.2,
                   <bottom_algae_growth: ~15|bottom_algae_model: first-order, bottom_algae_growth: ~2>,
                   light_function: <smith|steele|half-saturation>, bottom_algae_carbon_source: <co2|bicarbonate>,
                   wind_function: <adams-1|brady-graves-geyer>, hyporheic_exchange: <none|level-1|level-2>,
                   hyporheic_flow: ~0.05, biofilm_growth: ~2, biofilm_respiration: ~0.2, biofilm_death: ~0.1, %s}
                reaches:
                  - {name: upper, length: ~3, elements: 2, joins: lower, dispersion: <0|900>,
                     channel: {width: 8, slope: 0.001, manning_n: 0.04},
                     headwater: {flow: ~1, temperature: {mean: 16, amplitude: 3, peak_hour: 15}, do: 8, ph: 7.8, alkalinity: 90,
                                 nitrate: ~0.3, dissolved_p: ~0.03, chlorophyll: ~8}}
                  - {name: pond, length: 1, elements: 1, channel: {width: 15, weir_height: 1.2, weir_width: 6},
                     headwater: {flow: ~0.3, do: 7, ph: 7.2, alkalinity: 60, organic_n: ~0.5, ammonia: ~0.05, organic_p: 0.02}}
                  - {name: lower, length: ~6, elements: 2, channel: {velocity: [0.25, 0.4], depth: [0.4, 0.4]}}
                sources:
                  - {name: works, reach: lower, element: 1, flow: ~0.1, cbod: ~30, detritus: 10, dissolved_p: ~1,
                     ammonia: {mean: ~6, amplitude: 1, peak_hour: 11}}
                  - {name: springs, reach: upper, distance: 0.2, length: 2.5, flow: 0.1, nitrate: 2, temperature: 11}
                """.formatted(more))
                .replaceAll(choice -> choice.group(1)
                        .split("\\|", -1)[random.nextInt(choice.group(1).split("\\|", -1).length)])
                .transform(text -> Pattern.compile("~([\\d.]+)")
                        .matcher(text)
                        .replaceAll(number -> Double.toString(
                                Double.parseDouble(number.group(1)) * (0.5 + 1.5 * random.nextDouble()))));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void heatNitrogenAndPhosphorusBalance(long seed) {
        Simulation run = new Simulation(
                network(
                        randomRiver(
                                seed,
                                "sediment_diagenesis: yes, denitrification: ~0.5, bed_denitrification: ~0.1, algal_settling: ~0.2, detritus_settling_velocity: ~0.5, organic_n_settling_velocity: ~0.2, dissolved_p_settling_velocity: ~0.1, ammonia_source: ~20, n_uptake_from_water: <1|0.6>")));
        assertThat(run.balances())
                .extracting(MassBudget::substance)
                .containsExactly("water", "nitrogen", "phosphorus", "heat");
        assertThat(run.balances())
                .allSatisfy(budget -> assertThat(budget.error()).isCloseTo(0, within(1e-5)));
    }

    /** With no settling, denitrification or exchange with the air, the outlet carries what the inflows bring. */
    @ParameterizedTest
    @ValueSource(longs = {7, 8, 9, 10})
    void nutrientsAreConservedWhereNothingTakesThem(long seed) {
        Network river = network(randomRiver(seed, "reaeration: 0"));
        Simulation run = new Simulation(river);
        Map<String, Map<String, Double>> totals = Map.of(
                "total_n", Map.of("organic_n", 1.0, "ammonia", 1.0, "nitrate", 1.0, "chlorophyll", 0.0072),
                "total_p", Map.of("organic_p", 1.0, "dissolved_p", 1.0, "chlorophyll", 0.001));
        totals.forEach((total, parts) -> {
            double brought = IntStream.range(0, river.inflows().size())
                    .mapToDouble(f -> river.flow(f)
                            * parts.keySet().stream()
                                    .mapToDouble(key -> parts.get(key) * river.concentration(f, key))
                                    .sum())
                    .sum();
            assertThat(run.profile("flow")[4] * run.profile(total)[4]).isCloseTo(brought, withinPercentage(1e-3));
        });
    }

    @Test
    void runsDependOnTheirInputsAloneAndAreSmoothInThem() {
        Network river = network(randomRiver(3, "sediment_diagenesis: yes, detritus_settling_velocity: 0.5"));
        List<InputBinding> bindings = Stream.of(
                        "bottom_algae_growth", "works.flow", "cloud_cover", "works.ammonia_amplitude")
                .flatMap(name -> new ParameterNames(river).select(name).stream())
                .map(slot -> new InputBinding(0, slot, 1))
                .toList();
        Model model = new RiverModel(
                river,
                bindings,
                List.of(ProfileStatistic.at("x", Quantity.named(river, "do_min").orElseThrow(), 4)));
        double[][] out = new double[1][7];
        model.newEvaluator().evaluate(new double[][] {{1.2, 1, 1.19, 1.21, 1.199, 1.201, 1.2}}, out, 7);
        assertThat(out[0][6]).isEqualTo(out[0][0]);
        assertThat(out[0][1]).isCloseTo(new Simulation(river).profile("do_min")[4], within(1e-5));
        assertThat((out[0][5] - out[0][4]) / 0.002).isCloseTo((out[0][3] - out[0][2]) / 0.02, withinPercentage(1));
    }

    /** The figures are those of QUAL2Kw 5.1 (Washington State Department of Ecology), run for 30 days at 1/512 d. */
    @Test
    void boulderCreekAgreesWithQual2kw() {
        RiverOutcome creek = RiverOutcome.simulate(Path.of("../examples/boulder-creek/daily-river.yaml"));
        assertThat(creek.diagnostics()).isEmpty();
        assertThat(Arrays.stream(creek.values("do_min")).min().orElseThrow()).isCloseTo(1.849993, within(0.005));
        assertThat(creek.values("do_max")[0]).isCloseTo(6.887986, within(0.005));
        assertThat(creek.values("temperature_min")[0]).isCloseTo(15.6579, within(0.005));
        assertThat(creek.values("ph_max")[16]).isCloseTo(9.441399, within(0.005));
        assertThat(creek.values("ammonia")[16]).isCloseTo(0.88031794, within(0.002));
        assertThat(creek.values("bottom_algae")[16]).isCloseTo(27.105874, within(0.03));
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> tanks("", "do: [8, 9]"))
                .hasMessageContaining("r.yaml:10")
                .hasMessageContaining("Give 24");
        assertThatThrownBy(() -> network(TOP.replace("kinetics: qual2kw", "")
                        + TANKS.formatted("do: {mean: 8, amplitude: 1, peak_hour: 3}")))
                .hasMessageContaining("kinetics: qual2kw");
        assertThatThrownBy(() -> network(randomRiver(1, "").replace("weir_height: 1.2", "weir_height: 12")))
                .hasMessageContaining("pond")
                .hasMessageContaining("from 0 to 9 m");
        assertThatThrownBy(() -> network(randomRiver(1, "").replace("length: 2.5", "length: 99")))
                .hasMessageContaining("beyond the outlet");
    }

    @Test
    void theSchemaListsTheCoefficientsAndQuantities() throws IOException {
        String schema = Files.readString(Path.of("../schemas/daily-river.schema.json"));
        String manual = Files.readString(Path.of("../docs/daily-cycle-equations.md"));
        RiverKeys keys = new RiverKeys(network(TOP + TANKS.formatted("do: 8")).engine());
        assertThat(keys.coefficients).allSatisfy(key -> assertThat(manual).contains("`" + key + "`"));
        assertThat(Stream.of(
                                keys.river,
                                keys.reach,
                                keys.channel,
                                keys.coefficients,
                                keys.weather,
                                keys.source,
                                keys.observation)
                        .flatMap(List::stream))
                .allSatisfy(key -> assertThat(schema).contains("\"" + key + "\":"));
    }

    @Test
    void aBedThatNoWaterPassesThroughChangesNothing() {
        String water = "do: 8, cbod: 10, nitrate: 1, dissolved_p: 0.1";
        Simulation closed =
                tanks("cbod_decay: 1, hyporheic_exchange: level-2, biofilm_growth: 5, biofilm_death: 0.1", water);
        assertThat(closed.profile("do_min"))
                .containsExactly(tanks("cbod_decay: 1", water).profile("do_min"), within(1e-4));
    }
}
