package org.freeboard.study.internal.gauge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.table.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented peaks among things that are not peaks. */
class PeakLayoutsTest {
    private static final List<Double> PEAKS =
            List.of(410.0, 230.0, 650.0, 300.0, 180.0, 520.0, 340.0, 270.0, 960.0, 430.0);
    private final InputErrors errors = new InputErrors();

    private static String years(String top, String row, String bottom) {
        return (top
                        + IntStream.range(0, PEAKS.size())
                                .mapToObj(i -> row.replace("@Y", "" + (1990 + i))
                                        .replace("@Q", "" + PEAKS.get(i).intValue()))
                                .collect(Collectors.joining("~"))
                        + bottom)
                .replace('~', '\n');
    }

    private List<AnnualRecord> read(String text, List<String> codes) {
        return PeakReader.read(
                Path.of("g.txt"), text.getBytes(StandardCharsets.UTF_8), GaugeOptions.none(), codes, errors);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
`monitoring_location_id,parameter_code,unit_of_measure,value,water_year,year,peak_since,qualifier~` ! USGS-1,00060,ft^3/s,@Q,@Y,1900,1850,~USGS-1,00065,ft,5.5,@Y,1900,, ! ~USGS-1,00060,ft^3/s,2000,1913,1913,,"['ESTIMATED', 'HISTORIC']" ! 10 with levels
`{"links": [{"rel": "next"}], "features": [` ! {"properties": {"monitoring_location_id": "USGS-1", "water_year": @Y, "value": "@Q", "qualifier": ["REGULATED"]}}, ! {}]} ! one page of several
`STATION_NUMBER,Parameter,Year,Sum_stat,Value~` ! 01AA001,Flow,@Y,MIN,3~01AA001,Flow,@Y,MAX,@Q ! ~01AA002,Level,1990,MAX,3 ! belong to 01AA002
`[STATION NUMBER]~9~[END]~[AM Rejected]~1999,2000~[END]~[AM Values]~` ! 15 Jan @Y, @Q.000, .500 ! ~02 Oct 1999, 5.000, .100~[END] ! archive rejects
`Year,Mean flow,Peak flow,Peak stage,Month of peak flow~` ! @Y,50,@Q,2.5,3 ! `` ! 'Peak flow'
`Year,Min,Mean,Max~` ! @Y,5,50,@Q ! `` ! 'Max'
`Year,Flow~` ! @Y,@Q ! ~Mittelwert,429~Std. Dev.,231~Coeff. of skew,1.2 ! summary
`Year,Flow~` ! @Y,@Q ! ~,429 ! summary
`Year,Flow~` ! @Y,@Q ! ~2000,99999 ! 99,999 was taken as a code
`# missing value: 999~Year,Flow~` ! @Y,@Q ! ~2000,999 ! 999 was taken as a code
`01234567~` ! @Q ! `` ! station's number
`Year,Rainfall_mm~` ! @Y,@Q ! `` ! annual rainfall in mm
`year,flow,code~` ! @Y,@Q, ! ~1900,5000,7.0 ! historic
`N05AA001        INVENTED RIVER~` ! 305AA001        @Y0301    @Q ! `` ! WATSTORE
""")
    void keepsOnlyThePeaksAndSaysSo(String top, String row, String bottom, String said) {
        assertThat(read(years(top, row, bottom), PeakReader.USUALLY_LEFT_OUT))
                .singleElement()
                .satisfies(record -> {
                    assertThat(record.flows()).isEqualTo(PEAKS);
                    assertThat(record.source().sentence(record.unit())
                                    + SiteWarning.text(record.concerns())
                                    + errors.warnings())
                            .contains(said);
                });
    }

    @Test
    void namesAValueFarBeyondTheOthers() {
        assertThat(SiteWarning.text(read(years("year,flow~", "@Y,@Q", "~2000,43000"), List.of())
                        .get(0)
                        .concerns()))
                .contains("43,000 (line 12)");
    }

    @Test
    void neverPoolsNumberedSites() {
        assertThat(read(years("year,catchment_id,peak~", "@Y,1001,@Q~@Y,1002,7@Q", ""), List.of()))
                .extracting(AnnualRecord::site)
                .containsExactly("1001", "1002");
    }

    @Test
    void tellsAnUnknownMonthFromAnUnknownDay() {
        String text = years("year,flow,code~", "@Y,@Q,Bd", "~2000,5,Bm");
        assertThat(read(text, List.of("Bm")).get(0).flows()).isEqualTo(PEAKS);
        assertThat(read(text, List.of("B")).get(0).flows()).isEmpty();
    }

    @Test
    void refusesLevelsUnlessTheColumnIsNamed() {
        String text = years("year,Peak (m)~", "@Y,@Q", "");
        assertThatThrownBy(() -> read(text, List.of())).hasMessageContaining("holds levels");
        GaugeOptions named = new GaugeOptions(List.of(), Optional.of("peak"), TableOptions.none());
        assertThat(PeakReader.read(Path.of("g"), text.getBytes(StandardCharsets.UTF_8), named, List.of(), errors)
                        .get(0)
                        .source()
                        .quantity())
                .isEqualTo("level");
    }

    @Test
    void sendsAnnualPeaksToTheOtherCommand() {
        byte[] bytes = years("date,peak~", "@Y-03-01,@Q", "").getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> DailyReader.read(Path.of("g"), bytes, GaugeOptions.none(), errors))
                .hasMessageContainingAll("annual peaks", "command flood");
    }
}
