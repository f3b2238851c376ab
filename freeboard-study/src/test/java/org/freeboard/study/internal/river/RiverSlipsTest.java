package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Model;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.reader.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiverSlipsTest {
    private static final String SAG = """
            temperature: 20
            coefficients: {cbod_decay: 0.35, reaeration: REAERATION, oxygen_limitation: 1000, do_saturation: 9}
            reaches:
              - {name: main, length: 100, elements: COUNT, channel: {velocity: [0.2, 0], depth: [1, 0]}, headwater: {flow: 2, do: 9, cbod: 20}}
            """;

    private static Rivers sag(String reaeration, int elements) {
        return new Rivers(SAG.replace("REAERATION", reaeration).replace("COUNT", "" + elements));
    }

    private static StudyFile study(Rivers river, String variable) {
        river.with(
                "study.yaml",
                "river: river.yaml\nvariables:\n  K: {distribution: lognormal, " + variable
                        + "}\noutputs: {y: min(river.do)}\n");
        return StudyReader.read(Path.of("study.yaml"), river.sources());
    }

    private static double lowest(StudyFile file, double input) {
        Model model = file.study().problem(Variant.NONE).model();
        double[][] outputs = new double[model.outputs().size()][1];
        model.newEvaluator().evaluate(new double[][] {{input}}, outputs, 1);
        return outputs[model.outputs().indexOf("y")][0];
    }

    /** Streeter and Phelps's lowest oxygen, from saturation. */
    private static double critical(double k2) {
        return 9 - 20 * Math.pow(k2 / 0.35, -k2 / (k2 - 0.35));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unit: 1/d", "unit: per day", "unit: day^-1", "as: value"})
    void aRateWithItsUnitReplacesTheFormula(String says) {
        StudyFile file = study(sag("oconnor-dobbins", 2000), "parameter: reaeration, mean: 2, sd: 0.6, " + says);
        assertThat(file.warnings()).isEmpty();
        assertThat(lowest(file, 1.2)).isCloseTo(critical(1.2), within(0.01));
        assertThat(file.study().inputs().variables().get(0).slot().orElseThrow().role())
                .isEqualTo("the value of main.reaeration");
    }

    @Test
    void aRateWithoutAUnitIsAFactorAndSaysSo() {
        StudyFile file = study(sag("oconnor-dobbins", 2000), "parameter: reaeration, mean: 2, sd: 0.6");
        assertThat(lowest(file, 2)).isCloseTo(critical(2 * 3.93 * Math.sqrt(0.2)), within(0.01));
        assertThat(file.warnings().toString()).contains("factor", "turns 1.76 1/d into 3.52 1/d");
        assertThat(study(sag("oconnor-dobbins", 500), "parameter: reaeration, cv: 0.3")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parameter: reaeration, mean: 0.1, sd: 0.02, unit: 1/h | takes it in 1/d",
                "parameter: headwater.flow, mean: 70, sd: 9, unit: cfs | takes it in m³/s",
                "parameter: reaeration, sd: 0.6, unit: 1/d             | Give it a mean"
            })
    void aUnitThatWouldBeMisreadIsRefused(String variable, String message) {
        assertThatThrownBy(() -> study(sag("oconnor-dobbins", 500), variable)).hasMessageContaining(message);
    }

    @Test
    void longElementsAreFoundBySolvingAgain() {
        assertThat(new Simulation(sag("0.7", 10).read().network()).diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("coarse-elements");
        assertThat(study(sag("0.7", 10), "parameter: cbod_decay, cv: 0.1")
                        .warnings()
                        .toString())
                .contains("elements are too long");
        assertThat(new Simulation(sag("0.7", 200).read().network()).diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ammonia_oxidation: 0.4,                                                    | no nitrite_oxidation",
                "ammonia_oxidation: 0.4, nitrite_oxidation: 1, nitrification_inhibition: 0, | stops nitrification",
                "ammonia_oxidation: 0, algal_growth: 2,                                     | no algal_respiration",
                "organic_p_decay: 0.1,                                                      | no ammonia_oxidation"
            })
    void aProcessThatIsSwitchedOffByASlipGetsAWarning(String rates, String message) {
        assertThat(withRates(rates).warnings()).contains(message);
    }

    @Test
    void aRateWrittenAsZeroIsTakenAsMeant() {
        assertThat(withRates("ammonia_oxidation: 0.4, nitrite_oxidation: 0,").warnings())
                .isEqualTo("[]");
    }

    private static Rivers withRates(String rates) {
        return new Rivers(Rivers.SMALL.replaceFirst("ammonia_oxidation: 0.4,( nitrite_oxidation: \\S+)?", rates));
    }
}
