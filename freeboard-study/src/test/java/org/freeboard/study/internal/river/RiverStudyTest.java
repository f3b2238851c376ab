package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Problem;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.Answer;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiverStudyTest {
    private static final String LAST = "outputs: {last: 'river.do(lower, 30)'}\n";

    private static StudyFile study(String variable, String rest) {
        String text = "river: river.yaml\nvariables:\n  x: {distribution: lognormal, " + variable + "}\n" + rest;
        return StudyReader.read(
                Path.of("study.yaml"),
                new Rivers(Rivers.SMALL).with("study.yaml", text).sources());
    }

    /** Returns the first output with every variable at this multiple of its mean. */
    private static double at(Problem problem, double multiple) {
        double[][] inputs = problem.inputs().variables().stream()
                .map(variable ->
                        new double[] {multiple * variable.distribution().mean()})
                .toArray(double[][]::new);
        double[][] outputs = new double[problem.model().outputs().size()][1];
        problem.model().newEvaluator().evaluate(inputs, outputs, 1);
        return outputs[problem.column(problem.outputs().get(0))][0];
    }

    private static double last(String river) {
        return new Rivers(river).profile("do")[44];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sod                   | 1    | sod: 1,         | sod: 1.5,
            lower.cbod_decay      | 0.5  | cbod_decay: 0.5 | cbod_decay: 0.75
            plant.ammonia         | 12   | ammonia: 12     | ammonia: 18
            intake.flow           | 1    | flow: -0.5      | flow: -0.75
            creek.headwater.flow  | 0.4  | flow: 0.4       | flow: 0.6
            lower.diffuse.do      | 5    | do: 5           | do: 7.5
            creek.channel.slope   | 1e-3 | slope: 0.001    | slope: 0.0015
            creek.dam.height      | 1.5  | height: 1.5     | height: 2.25
            creek.reaeration      | 3.5  | reaeration: 3.5 | reaeration: 5.25
            lower.velocity_a      | 0.1  | [0.1, 0.4]      | [0.15, 0.4]
            temperature           | 22   | temperature: 22 | temperature: 33
            """)
    void aVariableChangesTheNumberThatItNames(String parameter, double mean, String old, String changed) {
        Problem problem =
                study("cv: 0.2, parameter: " + parameter, LAST).study().problem(Variant.NONE);

        assertThat(problem.inputs().variables().get(0).distribution().mean()).isCloseTo(mean, within(1e-12));
        assertThat(at(problem, 1.5)).isCloseTo(last(Rivers.SMALL.replace(old, changed)), within(1e-8));
    }

    @Test
    void oneDrawScalesValuesThatDiffer() {
        Problem problem = study("cv: 0.2, parameter: cbod_decay", LAST).study().problem(Variant.NONE);

        String doubled =
                Rivers.SMALL.replace("cbod_decay: 0.5", "cbod_decay: 1").replace("cbod_decay: 0.3", "cbod_decay: 0.6");
        assertThat(at(problem, 2)).isCloseTo(last(doubled), within(1e-8));
        assertThat(study("mean: 0.4, cv: 0.2, parameter: cbod_decay", LAST)
                        .warnings()
                        .toString())
                .contains("it is a factor on each");
    }

    @Test
    void perReachMakesAVariableForEachAndAFactorOnAFormula() {
        StudyFile file = study("cv: 0.2, parameter: reaeration, per: reach, correlation: 0.6", LAST);
        List<Variable> variables = file.study().problem(Variant.NONE).inputs().variables();

        assertThat(variables).extracting(Variable::name).containsExactly("x[upper]", "x[creek]", "x[lower]");
        assertThat(variables.stream().mapToDouble(v -> v.distribution().mean()).toArray())
                .containsExactly(new double[] {1, 3.5, 1}, within(1e-12));
        assertThat(file.study().inputs().correlations()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parameter: sod                       | sod           | 2 | sod: 1,         | sod: 2,
            parameter: sod, per: reach           | sod           | 2 | sod: 1,         | sod: 2,
            parameter: sod                       | lower.sod     | 2 | cbod_decay: 0.5 | cbod_decay: 0.5, sod: 2
            parameter: sod, as: factor           | lower.sod     | 2 | cbod_decay: 0.5 | cbod_decay: 0.5, sod: 2
            parameter: sod, mean: 3              | sod           | 1 | sod: 1,         | sod: 1,
            parameter: sod                       | plant.ammonia | 0 | ammonia: 12     | ammonia: 0
            parameter: plant.ammonia             | plant.ammonia | 0 | ammonia: 12     | ammonia: 0
            parameter: reaeration                | lower.reaeration | 2 | cbod_decay: 0.5 | cbod_decay: 0.5, reaeration: 2
            parameter: sod                       | do_saturation | 8 | sod: 1,         | sod: 1, do_saturation: 8,
            """)
    void aScenarioGivesTheRiverWithThatValue(String variable, String name, double value, String old, String changed) {
        Problem problem = study("cv: 0.2, " + variable, LAST).study().problem(Variant.NONE.withValue(name, value));

        assertThat(at(problem, 1)).isCloseTo(last(Rivers.SMALL.replace(old, changed)), within(1e-8));
    }

    @Test
    void outputsAndParametersHaveTheirUnits() {
        StudyFile file = study("cv: 0.2, parameter: sod", LAST);

        assertThat(file.study().unit("last")).isEqualTo("mg/L");
        assertThat(file.study().unit("plant.ammonia")).isEqualTo("mg N/L");
    }

    @Test
    void aParameterOfEveryReachKnowsItsParts() {
        StudyFile file = study("cv: 0.2, parameter: sod", LAST);

        assertThat(file.study().base().parts("sod")).containsExactly("upper.sod", "creek.sod", "lower.sod");
    }

    @Test
    void oneReachsValueWinsInEitherOrder() {
        Variant variant = Variant.NONE.withValue("lower.sod", 4).withValue("sod", 2);
        String expected =
                Rivers.SMALL.replace("sod: 1,", "sod: 2,").replace("cbod_decay: 0.5", "cbod_decay: 0.5, sod: 4");

        assertThat(at(study("cv: 0.2, parameter: sod", LAST).study().problem(variant), 1))
                .isCloseTo(last(expected), within(1e-8));
    }

    @Test
    void refusesAnImpossibleScenario() {
        StudyFile file = study("cv: 0.2, parameter: plant.cbod", LAST);

        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> file.study().problem(Variant.NONE.withValue("intake.flow", -9)))
                .withMessageContaining("runs dry in reach lower, element 9");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> file.study().problem(Variant.NONE.withValue("sod", -1)))
                .withMessageContaining("zero or more");
    }

    @Test
    void outputsTakeTheirStatisticOverTheRightElements() {
        double[] oxygen = new Rivers(Rivers.SMALL).profile("do");

        assertThat(output("min(river.do)"))
                .isCloseTo(Arrays.stream(oxygen).min().orElseThrow(), within(1e-9));
        assertThat(output("max(river.do(creek))"))
                .isCloseTo(Arrays.stream(oxygen, 10, 15).max().orElseThrow(), within(1e-9));
        assertThat(output("mean(river.do(upper))"))
                .isCloseTo(Arrays.stream(oxygen, 0, 10).sum() / 10, within(1e-9));
        assertThat(output("river.do(lower, 9) * river.salt(upper, 1)")).isCloseTo(oxygen[23] * 15, within(1e-8));
    }

    private static double output(String formula) {
        return at(
                study("cv: 0.2, parameter: sod", "outputs: {y: '" + formula + "'}")
                        .study()
                        .problem(Variant.NONE),
                1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            parameter: plant.amonia            | min(river.do)       | Did you mean 'plant.ammonia'?
            parameter: plant.bod5              | min(river.do)       | gives cbod
            parameter: wind_speed              | min(river.do)       | no reach of the river has a value
            parameter: algal_growth            | min(river.do)       | is 0
            parameter: sod, per: source        | min(river.do)       | does not belong to a source
            parameter: sod, correlation: 0.5   | min(river.do)       | Add 'per: reach'
            parameter: sod, reaches: [uper]    | min(river.do)       | Did you mean 'upper'?
            parameter: reaeration, as: value   | min(river.do)       | none can be its mean
            parameter: sod                     | river.do            | Write min(river.do)
            parameter: sod                     | min(river.oxygen)   | no quantity 'oxygen'
            parameter: sod                     | river.do(lowr, 2)   | Did you mean 'lower'?
            parameter: sod                     | river.do(lower, 31) | from 1 to 30
            """)
    void explainsAMistake(String variable, String formula, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> study("cv: 0.2, " + variable, "outputs: {y: '" + formula + "'}"))
                .withMessageStartingWith("study.yaml:")
                .withMessageContaining(message);
    }

    @Test
    void refusesTwoValuesForOneNumber() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> study(
                        "cv: 0.2, parameter: sod",
                        "  y: {distribution: normal, cv: 0.1, parameter: lower.sod}\n" + LAST))
                .withMessageContaining("as: factor");
    }

    /** Salt is the headwater's over 1.25 below the plant, so its mean, sd and risk there are known exactly. */
    @Test
    void theProfileHasTheMomentsAndRiskOfEachPlace() {
        StudyFile file = study("cv: 0.2, parameter: upper.headwater.salt", """
                outputs: {saltiest: max(river.salt)}
                failures: {taste: saltiest > 12}
                methods: [mfosm, {monte-carlo: {samples: 4000}}]
                """);

        List<Answer> answers = StudyRunner.run(file, RunOptions.defaults()).answers();

        Answer firstOrder = answers.get(0);
        assertThat(firstOrder.profileMoments()).hasSize(45);
        assertThat(firstOrder.profileMoments().get(5).output()).isEqualTo("river.salt(upper, 6)");
        assertThat(firstOrder.profileMoments().get(5).mean().orElseThrow()).isCloseTo(12, within(1e-9));
        assertThat(firstOrder.profileMoments().get(5).standardDeviation().orElseThrow())
                .isCloseTo(2.4, within(1e-6));
        // A lognormal exceeds its mean with probability Phi(-s / 2), where s² = ln(1.04).
        assertThat(answers.get(1).profileRisks().get(5).probability().orElseThrow())
                .isCloseTo(0.46056, within(0.03));
        assertThat(answers.get(1).profileRisks().get(12).probability().orElseThrow())
                .isZero();
    }

    @Test
    void searchesKeepThePlacesOfACurveWhenNoProfileIsWanted() {
        Problem problem = study(
                        "cv: 0.2, parameter: sod",
                        "failures: {low: {output: min(river.do), below: [2, 3, 4]}}\nprofile: []")
                .study()
                .problem(Variant.NONE);

        assertThat(problem.profileOutputs()).isEmpty();
        assertThat(problem.profileFailures()).hasSize(45).allMatch(failure -> failure.threshold() == 3);
    }

    @Test
    void aStandardForOneReachIsFollowedOnlyThere() {
        Problem problem = study(
                        "cv: 0.2, parameter: sod", "failures: {low: 'min(river.do(creek)) < 5'}\nprofile: [do, cbod]")
                .study()
                .problem(Variant.NONE);

        assertThat(problem.profileOutputs()).hasSize(90);
        assertThat(problem.profileFailures())
                .hasSize(5)
                .allMatch(failure -> failure.output().startsWith("river.do(creek"));
    }
}
