package org.freeboard.study.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    private static StudyFile study(String variables) {
        byte[] text = ("variables:\n" + variables + "\noutputs: {y: a + x}\n").getBytes(StandardCharsets.UTF_8);
        return StudyReader.read(Path.of("s.yaml"), Sources.of(Map.of("s.yaml", text)));
    }

    private static double meanOfX(String keys) {
        return study("  a: &a {distribution: normal, mean: 0, sd: 2, max: 1}\n  x: {" + keys + "}")
                .study()
                .inputs()
                .named("x")
                .get(0)
                .marginal()
                .distribution()
                .mean();
    }

    @Test
    void anOwnKeyWinsInAnySpellingAndAnInfiniteBoundIsNone() {
        assertThat(meanOfX("<<: *a, Mean: 7, MAX: .inf")).isEqualTo(7);
        assertThat(meanOfX("<<: [{Mean: 3, max: .Inf}, *a], min: -.inf")).isEqualTo(3);
        // A half-normal's mean is its sd times the root of 2/pi.
        assertThat(meanOfX("<<: *a, min: 0, max: inf")).isCloseTo(2 * Math.sqrt(2 / Math.PI), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<<: *a, mean: 1, Mean: 2",
                "<<: *a, max: -.inf",
                "distribution: beta, alpha: 2, beta: 2, max: .inf",
                "distribution: uniform, min: 0, max: .inf"
            })
    void whatHasNoOneMeaningIsStillRefused(String keys) {
        assertThatThrownBy(() -> meanOfX(keys)).isInstanceOf(InputException.class);
    }

    @Test
    void aSectionThatHidesMergedKeysGetsAWarning() {
        InputErrors errors = new InputErrors();
        Yaml.parse(
                "- &r {coefficients: {sod: 1, cbod_decay: 0.3}}\n- {<<: *r, Coefficients: {sod: 2}}",
                Path.of("r.yaml"),
                errors);
        assertThat(errors.warnings()).singleElement().asString().contains("r.yaml:2", "leaves out cbod_decay.");
    }
}
