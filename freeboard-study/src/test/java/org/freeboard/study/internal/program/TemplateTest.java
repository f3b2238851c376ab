package org.freeboard.study.internal.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.program.template.FieldFormat;
import org.freeboard.study.internal.program.template.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private final InputErrors errors = new InputErrors();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F8.2 | 22.456 | '   22.46'
            f5.0 | 22.456 | '  22.'
            F5.3 | -0.25 | -.250
            F5.2 | -0.001 | ' 0.00'
            E12.4 | -1234.56 | ' -1.2346E+03'
            D10.2 | 9.999e-120 | ' 1.00D-119'
            E8.1 | 0 | ' 0.0E+00'
            I5 | 22.6 | '   23'
            8 | 22 | '    22.0'
            8 | 22.123456789 | 22.12346
            8 | -0.123456789 | -.123457
            8 | 1234567.8 | 1234568.
            8 | 12345678.9 | 1.23E+07
            8 | 0.000000012345 | 1.23E-08
            5 | 9.99999 | 10.00
            F5.2 | 99.996 |
            I2 | -10 |
            6 | 1234567 |
            3 | 0.12345 |
            """)
    void writesFixedFieldsOrRefuses(String format, double value, String expected) {
        assertThat(FieldFormat.parse(format).orElseThrow().write(value)).isEqualTo(Optional.ofNullable(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.0",
        "1200, 1200.0",
        "0.1, 0.1",
        "-1e-5, -1.0E-05",
        "2e23, 2.0E+23",
        "0.30000000000000004, 0.30000000000000004"
    })
    void aFreeFieldIsShortAndHasAPoint(double value, String expected) {
        assertThat(FieldFormat.FREE.write(value)).contains(expected);
    }

    @Test
    void freeFieldsKeepEveryBitAndFittedOnesThreeDigits() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            double value = Math.scalb(random.nextGaussian(), random.nextInt(120) - 60);
            assertThat(Double.parseDouble(FieldFormat.FREE.write(value).orElseThrow()))
                    .isEqualTo(value);
            int width = 9 + random.nextInt(12);
            String text = new FieldFormat('G', width, 0).write(value).orElseThrow();
            assertThat(text).hasSize(width).contains(".");
            assertThat(Double.parseDouble(text) / value).isBetween(0.995, 1.005);
        }
    }

    @Test
    void keepsTheBytesAroundTheFields() {
        assertThat(fill("D\u00e9bit\t${Q}\r\n$5 $${HOME} ${ K[a:b] : F6.2 }".getBytes(ISO_8859_1)))
                .isEqualTo("D\u00e9bit\t1.5\r\n$5 ${HOME}   1.50".getBytes(ISO_8859_1));
        assertThat(fill("\ufeff${流量} 流".getBytes(UTF_8))).isEqualTo("1.5 流".getBytes(UTF_8));
        assertThat(errors.warnings()).isEmpty();
        assertThat(fill("\ufeff${流量}\r\n".getBytes(UTF_16LE))).isEqualTo("\ufeff1.5\r\n".getBytes(UTF_16LE));
        assertThat(errors.warnings()).singleElement().asString().contains("UTF-16");
        assertThat(errors.count()).isZero();
    }

    @Test
    void reportsEveryMistakeWithItsLine() {
        fill("${q}\r\n${Q:F4.4}\r${Q\n${Q:%8.2f}".getBytes(UTF_8));
        assertThat(errors.exception().getMessage().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("in.tpl:1").contains("'Q'"),
                        line -> assertThat(line).startsWith("in.tpl:2").contains("fewer decimals"),
                        line -> assertThat(line).startsWith("in.tpl:3").contains("not closed"),
                        line -> assertThat(line).startsWith("in.tpl:4").contains("F10.3"));
    }

    private byte[] fill(byte[] bytes) {
        Template template = new Template(Path.of("in.tpl"), bytes, List.of("Q", "流量", "K[a:b]"), errors);
        return template.fill(
                template.fields().stream().map(field -> field.write(1.5)).iterator());
    }
}
