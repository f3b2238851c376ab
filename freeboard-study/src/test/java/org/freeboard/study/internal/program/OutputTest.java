package org.freeboard.study.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.program.output.NoResult;
import org.freeboard.study.internal.program.output.Output;
import org.freeboard.study.internal.program.reader.OutputReader;
import org.freeboard.study.internal.yaml.Yaml;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files' texts, ~ stands for a line end. */
class OutputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pattern: 'h = (\\S+)' | h = 1.0D+03 | 1000
            pattern: 'h = (\\S+)' | h = -.25d-1, q = 3 | -0.025
            pattern: 'h = (\\S+)' | h = 0.1234+103 | 1.234e102
            pattern: 'h = (\\S+)' | h = +7.~h = +7. | 7
            pattern: 'h = (\\S+)', match: first | h = 1~h = 2 | 1
            pattern: 'h = (\\S+)', match: last | h = 1~h = 2 | 2
            pattern: '^B.{5}(.{5})' | A 1.0012.00~B99.9912.3456.78 | 12.34
            column: h | t, h~1, 2.5D0 | 2.5
            column: h, row: last | Run 7~"t, s","h"~1,2~~2,3~,~ | 3
            column: h, row: 1 | t;h~1,0;2,5~2,0;3,5 | 2.5
            column: h, row: first | t\th~1\t4~2\t5 | 4
            column: h, row: 2 | t   h~  1  4~ 2  5E-1 | 0.5
            column: 2, row: 2 | 1,2~3,4 | 4
            column: 1 | 42 | 42
            """)
    void readsTheNumber(String keys, String text, double expected) throws NoResult {
        assertThat(Outcome.of(List.of(output(keys).read(text.replace('~', '\n'))))
                        .value(0))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pattern: 'h = (\\S+)' | depth 3 | matches nothing
            pattern: 'h = (\\S+)' | h = ****** | asterisks
            pattern: 'h = (\\S+)' | h = NaN | 'NaN' is not a finite number
            pattern: 'h = (\\S+)' | h = 1e999 | not a finite number
            pattern: 'h = (\\S+)' | h = 3,5 | '3,5' is not
            pattern: 'h = (\\S+)' | h = 12.5-3.5 | is not a finite number
            pattern: 'h = (\\S+)' | h = 1~h = 2 | match: last
            pattern: 'h = ([\\d.]+)' | h = 1.5D+03 | exponent
            pattern: 'h.*?([\\d.]+)' | h = -1.5 | minus sign
            column: h, row: last | t,h~1,2~2,NaN | 'NaN' is not
            column: h, row: last | t,h~1,2~2, | empty
            column: h | t,h~1,2~2,3 | row: last
            column: h, row: 3 | t,h~1,2 | no row 3
            column: h | t,h | no rows
            column: h | t,H~1,2 | no column is headed 'h'
            column: h | h,h~1,2 | two columns
            column: h | t,h~1,5,2,5 | 4 cells under 2
            column: h | time step h q~1 2 3 | 3 cells under 4
            """)
    void neverGuesses(String keys, String text, String words) {
        assertThat(assertThrows(NoResult.class, () -> output(keys).read(text.replace('~', '\n'))))
                .hasMessageStartingWith("h in out.txt: ")
                .hasMessageContaining(words);
    }

    private static Output output(String keys) {
        InputErrors errors = new InputErrors();
        Output output = OutputReader.read(
                Yaml.parse("h: {file: out.txt, " + keys + "}", Path.of("study.yaml"), errors)
                        .entries()
                        .get(0),
                List.of());
        errors.throwIfAny();
        return output;
    }
}
