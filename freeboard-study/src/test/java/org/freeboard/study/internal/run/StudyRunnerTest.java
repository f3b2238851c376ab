package org.freeboard.study.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freeboard.study.internal.run.Studies.R_AND_S;

import java.util.List;
import org.freeboard.distribution.Distribution;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Side;
import org.freeboard.reliability.Mfosm;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are closed forms for normal variables. */
class StudyRunnerTest {
    private static Risk risk(String failure) {
        return Studies.run(R_AND_S + "constants: {limit: 7}\nmethods: [afosm]\nfailures:\n  f: " + failure)
                .risks()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "R < S           | R - S       | BELOW | 0 | 2.2360679775",
                "S > R           | S - R       | ABOVE | 0 | 2.2360679775",
                "R < S + 1       | R - (S + 1) | BELOW | 0 | 1.7888543820",
                "R - S < 1       | R - S       | BELOW | 1 | 1.7888543820",
                "S > limit       | value of S  | ABOVE | 7 | 2",
                "limit + 1 < S   | value of S  | ABOVE | 8 | 3",
                "limit >= R      | value of R  | BELOW | 7 | 1.5",
                "S ≥ 7           | value of S  | ABOVE | 7 | 2",
                "{when: S > 4}   | value of S  | ABOVE | 4 | -1"
            })
    void turnsAConditionIntoAnOutputAndAThreshold(
            String text, String output, Side side, double threshold, double beta) {
        Risk risk = risk(text);
        assertThat(risk.failure().output()).isEqualTo(output);
        assertThat(risk.failure().side()).isEqualTo(side);
        assertThat(risk.failure().threshold()).isEqualTo(threshold);
        assertThat(risk.beta().orElseThrow()).isCloseTo(beta, within(1e-6));
    }

    @Test
    void countsReachingTheThresholdOnlyWhereTheConditionSaysSo() {
        List<Risk> risks = Studies.run(R_AND_S + """
                        outputs:
                          spill: max(S - 5, 0)
                          broken: if(R < 10, 1, 0)
                        failures: {a: spill <= 0, b: spill < 0, c: broken >= 1, d: broken > 1}
                        methods: [monte-carlo: {samples: 20_000}]
                        """).risks();
        assertThat(risks.get(0).probability().orElseThrow()).isCloseTo(0.5, within(0.015));
        assertThat(risks.get(1).probability()).hasValue(0);
        assertThat(risks.get(2).probability().orElseThrow()).isCloseTo(0.5, within(0.015));
        assertThat(risks.get(3).probability()).hasValue(0);
        assertThat(risks.get(2).failure().threshold()).isEqualTo(1);
    }

    @Test
    void givesARiskForEachThresholdOfACurve() {
        StudyResult result = Studies.run(R_AND_S + """
                outputs: {margin: {formula: R - S, unit: kN}}
                failures: {curve: {output: margin, below: [0, 5]}, other: R < 6}
                methods: [fosm, form]
                """);
        assertThat(result.risks())
                .extracting(risk -> risk.method() + " " + risk.failure().name())
                .containsExactly(
                        "mfosm curve", "mfosm curve", "mfosm other", "afosm curve", "afosm curve", "afosm other");
        assertThat(result.risks().get(1).probability().orElseThrow()).isCloseTo(0.5, within(1e-12));
        assertThat(result.moments()).extracting(Moments::output).containsExactly("margin");
        assertThat(result.study().unit("margin")).isEqualTo("kN");
        assertThat(result.study().unit("value of R")).isEqualTo("kN");
        assertThat(result.study().failure("curve").orElseThrow().text()).isEqualTo("margin < 0, 5");
    }

    @Test
    void givesMomentsByDefaultWhenThereAreNoFailures() {
        StudyResult result = Studies.run(R_AND_S + "outputs: {margin: R - S}");
        Moments moments = result.moments().get(0);
        assertThat(moments.method()).isEqualTo("auto");
        assertThat(moments.mean().orElseThrow()).isCloseTo(5, within(0.1));
        assertThat(moments.standardDeviation().orElseThrow()).isCloseTo(Math.sqrt(5), within(0.1));
    }

    @Test
    void refusesToRunOnlyMethodsThatHaveNothingToFind() {
        assertThatThrownBy(() -> Studies.run(R_AND_S + "outputs: {margin: R - S}\nmethods: [afosm]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("afosm finds only risks");
    }

    @Test
    void aChosenMethodKeepsItsOptionsAndTheFlagsOverrideThem() {
        StudyFile file = Studies.read(R_AND_S + "failures: {f: R < S}\nmethods: [afosm, monte-carlo: {samples: 1e3}]");
        RunOptions chosen = RunOptions.defaults().withMethods(List.of("Monte_Carlo", "fosm"));
        List<Answer> answers = StudyRunner.run(file, chosen).answers();
        assertThat(answers).extracting(Answer::method).containsExactly("monte-carlo", "mfosm");
        assertThat(answers.get(0).evaluations()).isEqualTo(1000);
        assertThat(StudyRunner.run(file, chosen.withSamples(300)).risks().get(0).evaluations())
                .isEqualTo(300);
        assertThatThrownBy(() -> StudyRunner.run(file, chosen.withMethods(List.of("montecarl"))))
                .hasMessageContaining("Did you mean 'monte-carlo'?");
    }

    @Test
    void warningsOfFilesAndRunsHaveCodes() {
        StudyFile file = Studies.read(R_AND_S + "outputs: {twice: 2 * R}\nmethods: [afosm, mfosm]");
        assertThat(StudyRunner.run(file, RunOptions.defaults().withSamples(10).withResume(true))
                        .warnings())
                .extracting(Diagnostic::code)
                .containsExactly("doubtful-input", "samples-unused", "resume-unused", "method-needs-failures");
    }

    @Test
    void warnsOfFlagsThatChangeNothing() {
        StudyFile file = Studies.read(R_AND_S + "failures: {f: R < S}\nmethods: [afosm]");
        assertThat(StudyRunner.run(file, RunOptions.defaults().withSamples(10).withResume(true))
                        .warnings())
                .extracting(warning -> warning.message(option -> "--" + option))
                .extracting(warning -> warning.substring(0, warning.indexOf(',')))
                .containsExactly("--samples changes nothing", "--resume changes nothing");
    }

    @ParameterizedTest
    @CsvSource({"k, 1.5, 1", "half, 0.75, 1", "R, 7, 0.8944271910"})
    void aVariantSetsAConstantOrAMean(String name, double value, double beta) {
        assertThat(beta(Variant.NONE.withValue(name, value))).isCloseTo(beta, within(1e-9));
    }

    @Test
    void aVariantScalesAStandardDeviation() {
        assertThat(beta(Variant.NONE.withSdTimes("R", 0.5))).isCloseTo(5 / Math.sqrt(2), within(1e-9));
    }

    @Test
    void aVariantMustNameSomething() {
        assertThatThrownBy(() -> beta(Variant.NONE.withValue("hlaf", 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'half'?");
    }

    @Test
    void aLoadWithACvCanBeSetToZero() {
        Study study = Studies.read("variables: {L: {distribution: lognormal, mean: 5, cv: 20%}}\noutputs: {y: L}")
                .study();
        Distribution load = study.problem(Variant.NONE.withValue("L", 0))
                .inputs()
                .variables()
                .get(0)
                .distribution();
        assertThat(load.fromStandardNormal(8)).isBetween(0.0, 1e-20);
    }

    private static double beta(Variant variant) {
        Study study = Studies.read(R_AND_S + "constants: {half: 0.5, k: 2*half}\nfailures: {f: R < k*S}")
                .study();
        return Mfosm.of().analyze(study.problem(variant)).risk().beta().orElseThrow();
    }
}
