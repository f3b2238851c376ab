package org.freeboard.study.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    private static final List<String> NAMES = List.of(
            "mean",
            "sd",
            "cv",
            "min",
            "max",
            "log_mean",
            "log10_mean",
            "normal",
            "lognormal",
            "gamma",
            "flow",
            "do",
            "sod",
            "cbod",
            "bod5",
            "ammonia",
            "nitrite",
            "nitrate",
            "organic_n",
            "plant.cbod",
            "plant.bod5");

    @ParameterizedTest
    @CsvSource({
        "CBOD5, bod5",
        "CBOD-5, bod5",
        "plant.cbod5, plant.bod5",
        "NH4-N, ammonia",
        "average, mean",
        "mean_log, log_mean",
        "ln_mean, log_mean",
        "Standard deviation, sd",
        "maen, mean",
        "lgonormal, lognormal",
        "flwo, flow"
    })
    void aSlipOrAnotherWordForTheSameThingIsMended(String typed, String meant) {
        assertThat(Suggestions.remedy(typed, NAMES)).isEqualTo("Did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "median",
                "se",
                "COD",
                "nbod",
                "bod20",
                "log-gamma",
                "loggamma",
                "flow_mgd",
                "ammonia_load",
                "organic_c",
                "log2_mean",
                "inflow"
            })
    void anotherQuantityIsNeverSuggested(String typed) {
        assertThat(Suggestions.remedy(typed, NAMES)).startsWith("Use one of");
    }

    @Test
    void aTieIsLeftToTheUser() {
        assertThat(Suggestions.remedy("nitrte", NAMES)).isEqualTo("Did you mean 'nitrite' or 'nitrate'?");
    }
}
