package org.freeboard.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freeboard.model.Model;
import org.junit.jupiter.api.Test;

class RiverTest {
    private static River.Builder river(double load) {
        return River.builder()
                .set(Map.of("temperature", 20.0, "cbod_decay", 0.35))
                .choose("reaeration", "oconnor-dobbins")
                .reach("main", 60, 150)
                .set(Map.of("width", 20.0, "slope", 0.0001, "manning_n", 0.04))
                .headwater(Map.of("flow", 4.0, "do", 8.0))
                .source("plant", 1, Map.of("flow", 1.0, "cbod", load));
    }

    @Test
    void aFactorOnALoadGivesTheRiverWithThatLoad() {
        Model model = river(60).build().lowest("do", List.of("reaeration", "plant.cbod"));
        double[][] output = new double[1][1];
        model.newEvaluator().evaluate(new double[][] {{1}, {1.5}}, output, 1);

        double[] oxygen = river(90).build().simulate().values("do", "main");
        assertThat(model.outputs()).containsExactly("lowest_do");
        assertThat(output[0][0]).isCloseTo(Arrays.stream(oxygen).min().orElseThrow(), within(1e-9));
    }

    @Test
    void reportsEveryMistakeAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> river(-1).joins("sea").build())
                .withMessageContaining("cbod of source plant cannot be -1")
                .withMessageContaining("joins sea, which is an unknown reach");
    }

    @Test
    void refusesAnUnknownName() {
        assertThatIllegalArgumentException().isThrownBy(() -> river(60).diffuse(Map.of("flow", 1.0, "oxygen", 8.0)));
        assertThatIllegalArgumentException().isThrownBy(() -> river(60).build().highest("cbod", List.of("mill.cbod")));
    }

    @Test
    void aMisspeltChoiceListsTheRightOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> river(60).choose("reaeration", "oconor"))
                .withMessage("the river has no reaeration formula named oconor. Use one of: churchill, oconnor-dobbins,"
                        + " owens-gibbs, langbein-durum, thackston-krenkel, tsivoglou-wallace.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> river(60).choose("reaeration", "given"))
                .withMessageContaining("Use one of: churchill");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> river(60).choose("light_function", "steel"))
                .withMessageEndingWith("named steel. Use one of: half-saturation, smith, steele.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> river(60).choose("nutrient_limitation", "least"))
                .withMessageContaining("named least. Use one of: product");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> river(60).choose("light", "smith"))
                .withMessageEndingWith("Use one of: reaeration, light_function, nutrient_limitation.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> river(60).set(Map.of("bod_decay", 0.3)))
                .withMessageContaining("cbod_decay");
    }

    @Test
    void aChoiceMayBeWrittenAsAConstant() {
        assertThat(river(60)
                        .choose("reaeration", "OCONNOR_DOBBINS")
                        .build()
                        .simulate()
                        .values("do", "main"))
                .isEqualTo(river(60).build().simulate().values("do", "main"));
    }

    @Test
    void warnsOfAnUnusualRate() {
        assertThat(river(60).set(Map.of("cbod_decay", 35.0)).build().warnings())
                .singleElement()
                .asString()
                .contains("cbod_decay of reach main is 35", "0.02 to 3.4");
    }
}
