package org.freeboard.study.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    private final InputErrors errors = new InputErrors();

    private YamlNode parse(String text) {
        return Yaml.parse(text, Path.of("a.yaml"), errors);
    }

    private String mistakes(String text, Consumer<YamlNode> reader) {
        return catchThrowableOfType(InputException.class, () -> {
                    reader.accept(parse(text));
                    errors.throwIfAny();
                })
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource({
        "1_000_000, 1e6",
        "1 000 000, 1e6",
        "1e5, 100000",
        "2.5E-3, 0.0025",
        ".5, 0.5",
        "010, 10",
        "+3., 3",
        "−4, -4",
        "25%, 0.25",
        "7 %, 0.07"
    })
    void readsNumbersAsPeopleTypeThem(String text, double value) {
        assertThat(parse(text).fraction()).contains(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{mean: 0,35}        | decimal comma. Use a decimal point: 0.35",
                "{mean: 0,35, sd: 1} | decimal comma",
                "{mean: 0, 35}       | decimal comma",
                "mean: 0,35          | decimal comma",
                "mean: 1,234         | Write 1234 or 1.234",
                "{mean: 1,234}       | Write 1234 or 1.234",
                "{mean: 1,000,000}   | Write 1000000",
                "{mean: 1,234.5}     | Write 1234.5",
                "mean: 1.234,5       | has commas in it",
                "mean: 25%           | only a cv",
                "mean: 3 m           | no unit",
                "mean: .nan          | must be a number",
                "mean: 0x10          | must be a number",
                "mean: 1e999         | too large",
                "mean: 1e-999        | too small",
                "mean:               | has no value",
                "mean: [1]           | not a list",
                "{mean:0.35}         | colon and a space",
                "{maen: 1}           | Did you mean 'mean'?",
                "{sd: 1}             | has no 'mean'",
                "{mean: 1, Mean: 2}  | given twice",
                "{mean: 1, mean: 2}  | given twice"
            })
    void refusesANumberOnceAndNamesTheCause(String text, String cause) {
        assertThat(mistakes(text, top -> top.map("mean", "sd").require("mean").ifPresent(YamlNode::number)))
                .startsWith("a.yaml:1: ")
                .contains(cause)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[2,5, 3,5]     | decimal comma",
                "[1,000, 2,000] | thousands",
                "[1,234]        | Write [1234] or [1, 234]",
                "[0,05]         | decimal comma",
                "[]             | no numbers"
            })
    void refusesListsWhoseCommasMayBeInsideNumbers(String text, String cause) {
        assertThat(mistakes(text, YamlNode::numbers)).contains(cause);
    }

    @Test
    void readsListsWhoseCommasCanOnlySeparate() {
        assertThat(parse("[2,3,4]").numbers()).contains(List.of(2.0, 3.0, 4.0));
        assertThat(parse("[0.25,0.4, 1]").numbers()).contains(List.of(0.25, 0.4, 1.0));
        assertThat(parse("[10,100]").numbers(2)).contains(List.of(10.0, 100.0));
        assertThat(parse("7").numbers()).contains(List.of(7.0));
    }

    @Test
    void tellsHowToWriteAFormulaWithCommasBetweenBraces() {
        assertThat(mistakes("{formula: min(a, b, 2) + 1, unit: m}", top -> top.map("formula", "unit")))
                .contains("'min(a, b, 2) + 1'", "in quotes")
                .hasLineCount(1);
    }

    @Test
    void toleratesLetterCaseAndStraySpaces() {
        YamlMap map = parse("Log-Mean :\u00a02\nKind: ' Log Normal '\n").map("log_mean", "kind");
        assertThat(map.number("log_mean")).contains(2.0);
        assertThat(map.get("kind").orElseThrow().choice(List.of("normal", "lognormal")))
                .contains("lognormal");
        assertThat(errors.count()).isZero();
    }

    @Test
    void followsAliasesAndMerges() {
        YamlMap top = parse("a: &x {mean: 1, sd: 2}\nb: {<<: *x, sd: 3}\n").map("a", "b");
        YamlMap merged = top.get("b").orElseThrow().map("mean", "sd");
        assertThat(merged.number("mean")).contains(1.0);
        assertThat(merged.number("sd")).contains(3.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a:↵⇥b: 1            | a.yaml:2: there is a tab",
                "a: {b: 1↵c: 2       | a.yaml:1: the { on this line is not closed",
                "a: [K2[up], b]      | in quotes",
                "a: 'b↵c: 2          | a.yaml:1: a quote opens",
                "a: \"C:\\data\"     | backslash",
                "title: a: b         | Put text that has a colon in quotes",
                "a:↵    b: 1↵  c: 2  | a.yaml:3: this line does not line up",
                "a: 1↵b↵c: 2         | a.yaml:2: this line is not 'key: value'",
                "a: 1↵---↵b: 2       | a.yaml:3: a second document",
                "a: *b               | alias",
                "a: &b [*b]          | alias",
                "a: !!java/object x  | tag",
                "`# nothing`         | empty"
            })
    void explainsBrokenSyntax(String text, String message) {
        assertThat(mistakes(text.replace('↵', '\n').replace('⇥', '\t'), top -> {}))
                .contains(message);
    }

    @Test
    void explainsACodeFence() {
        assertThat(mistakes("```yaml\na: 1\n```\n", top -> {})).contains("a.yaml:1: this is the fence");
    }

    @Test
    void refusesDeepNesting() {
        assertThat(mistakes("[".repeat(100_000), top -> {})).contains("32 levels of nesting");
    }

    @Test
    void refusesALongTextThatAliasesRepeat() {
        assertThat(mistakes("[&a " + "x".repeat(100_000) + ", *a".repeat(50) + "]", top -> {}))
                .contains("4,194,304 characters");
    }

    @Test
    void refusesVeryManyKeys() {
        String keys = IntStream.rangeClosed(0, 10_000)
                .mapToObj(i -> "k" + i + ": 1\n")
                .collect(Collectors.joining());
        assertThat(mistakes(keys, top -> {})).contains("10,000 keys");
    }

    @Test
    void countsWhatAliasesStandFor() {
        StringBuilder text = new StringBuilder("a0: &a0 [x, x, x]\n");
        for (int i = 1; i < 30; i++) {
            text.append("a%d: &a%d [*a%d, *a%d, *a%d]\n".formatted(i, i, i - 1, i - 1, i - 1));
        }
        assertThat(mistakes(text.toString(), top -> {})).contains("500,000 values");
    }
}
