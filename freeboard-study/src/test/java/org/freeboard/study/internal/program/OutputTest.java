package org.freeboard.study.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.program.output.NoResult;
import org.freeboard.study.internal.program.output.Output;
import org.freeboard.study.internal.program.reader.OutputReader;
import org.freeboard.study.internal.yaml.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
            column: 3 | `   1.010450.0    2.5   99.0` | 2.5
            column: 2 | `   1.010450.0    2.5   99.0` | 10450
            column: 3 | ` 1.25-12.50-3.75` | -3.75
            column: 2 | 1.00E+002.50E+01 | 25
            column: 2 | 01.02.2024 3.5 | 3.5
            column: 2, row: 2 | `  1  950.0  2.5~  210450.0  3.5` | 10450
            column: 3, row: 2 | `  1  1.0  2.5  9~  2       3.5  9~  3  1.0  4.5  9` | 3.5
            column: h, row: last | `  n      q    h~  1  950.0  2.5~  210450.0  3.5` | 3.5
            column: h, row: last | `  n      q    h~  1  950.0  2.5~  2*******  3.5` | 3.5
            column: q | `    t      q    h~  1.010450.0 2.50` | 10450
            column: h | ` time step     h~       1.0   2.5` | 2.5
            column: h, row: last | # t h~1 2~2 3 | 3
            column: 1, row: last | 1,5 2,5~3,5 4,5 | 3.5
            column: h, row: min | t h~s m~--- ---~1 4~2 -3~3 5~--- ---~Total -9 | -3
            column: h, row: max | site,h~A,4~B,7~Total,11 | 7
            column: h, row: mean | t,h~1,1~2,2 | 1.5
            column: h, row: mean, match: first | node h~1 4~weir 2~2 3~outfall 7 | 4
            column: 2, row: mean | Run 7~t h~1 1~2 2 | 1.5
            column: h, row: first | t h~s m~1 4~2 5 | 4
            column: h, row: last | h in time~n t h~1 2 3 | 3
            column: h, row: last | Day 1~t h~1 4~Day 2~t h~1 6 | 6
            column: h, row: last, match: first | Day 1~t h~1 4~Day 2~t h~1 6 | 4
            column: h, row: 1, match: last | t h~1 4~h t~6 1 | 6
            column: h, row: min, match: all | t h~1 4~2 5~t h~3 2 | 2
            column: h, row: last | t h~1 4~2 5~t q~1 70~2 80 | 5
            column: h, row: last | t h~1 4~Warning: the step was cut~2 5~Normal end of run | 5
            column: h, row: last | Starting up~Reading~Solving~t,h~1,4 | 4
            """)
    void readsTheNumber(String keys, String text, double expected) throws NoResult {
        assertThat(Outcome.of(List.of(output(keys).read(text.replace('~', '\n'), remark -> {})))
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
            column: h, row: min | t h~1 2~2 NaN~3 4 | 'NaN' is not
            column: h, row: min | site,h~A,2~B,failed~C,4~D,5 | 'failed' is not
            column: h, row: last | t h~1 2~** ***** | asterisks
            column: h, row: last | t h~1 2~ERROR: no solution | ends with
            column: 2 | ` 1.25100.5` | touches
            column: 3 | ` 1.0******* 2.5 9.0` | asterisks touch
            column: h | t h~1 2~t h~1 3 | match: first
            column: h | t,H~1,2 | no column is headed 'h'
            column: h | h,h~1,2 | two columns
            column: h | t,h~1,5,2,5 | 4 cells under 2
            column: h | time step h q~1 2 3 | 3 cells under 4
            """)
    void neverGuesses(String keys, String text, String words) {
        assertThat(assertThrows(NoResult.class, () -> output(keys).read(text.replace('~', '\n'), remark -> {})))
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        column: h, row: last | t h~1 4~t h~1 6 | SEVERAL_TABLES
        column: 2, row: last | t h~1 4~t h~1 6 | SEVERAL_TABLES CELLS_IN_ROW
        column: h, row: last | t h~1 4~t q~1 6 | TEXT_AMONG_ROWS
        column: h, row: last | t h~1 4~Total 6 | LABELLED_LAST_ROW
        column: h, row: last, match: last | t h~1 4~t h~1 6 | ''
        column: h, row: min | Title~t h~s m~1 4~2 6~----- | ''
        """)
    void remarksOnWhatCouldBeReadAnotherWay(String keys, String text, String kinds) throws NoResult {
        List<String> remarks = new ArrayList<>();
        output(keys)
                .read(
                        text.replace('~', '\n'),
                        remark -> remarks.add(remark.kind().name()));
        assertThat(String.join(" ", remarks)).isEqualTo(kinds);
    }

    @Test
    void aLongLogIsReadInPagesToTheSameText(@TempDir Path folder) throws IOException {
        String text = "step é€ 1.25\r\n".repeat(150_000);
        CharSequence paged = PagedText.of(Files.writeString(folder.resolve("log"), text));
        assertThat(paged).isInstanceOf(PagedText.class);
        assertThat(text.replace("\r", "").contentEquals(paged)).isTrue();
    }
}
