package org.freeboard.study.internal.gauge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.table.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every record here is invented. */
class GaugeReadersTest {
    static final String RDB = """
            # Sites in this file include:
            #  USGS 00123456 INVENTED CREEK AT NOWHERE
            agency_cd\tsite_no\tpeak_dt\tpeak_tm\tpeak_va\tpeak_cd\tgage_ht\tyear_last_pk\tag_dt
            5s\t15s\t10d\t6s\t8s\t33s\t8s\t4s\t10d
            USGS\t00123456\t1881-00-00\t\t9000\t7\t20.1
            USGS\t00123456\t1950-03-02\t06:30\t1200\t2,5,8\t8.25
            USGS\t00123456\t1950-12-16\t\t950\tBd
            USGS\t00123456\t1952\t\t\t\t7.5
            USGS\t00123456\t1953-07\t\t0.00
            USGS\t00999999\t1960-01-20\t\t77
            """;

    static final String WATSTORE = """
            Z00123456                       USGS
            N00123456       INVENTED CREEK AT NOWHERE
            Y00123456
            300123456       19500302   12006C              8.25
            300123456       19501216    9501
            300123456       1952                           7.50
            300123456       1953       0.00Bm
            300123456       195406091234567
            300123456       19550101   80003
            """;

    static final String DAILY = """
            agency_cd\tsite_no\tdatetime\t41_00060_00003\t41_00060_00003_cd
            5s\t15s\t20d\t14n\t10s
            USGS\t00123456\t2001-01-01\t5.5\tA
            USGS\t00123456\t2001-01-02\tIce\tP
            USGS\t00123456\t2001-01-03\tDry\tP
            USGS\t00123456\t2001-01-04\t-999999\tP
            agency_cd\tsite_no\tdatetime\t97_00060_00003\t97_00060_00003_cd
            5s\t15s\t20d\t14n\t10s
            USGS\t00999999\t2001-01-01\t8\tA
            USGS\t00999999\t2001-01-01\t9\tA
            """;

    private static List<AnnualRecord> peaks(String text, GaugeOptions options) {
        return PeakReader.read(
                Path.of("mill.txt"), text.getBytes(UTF_8), options, PeakReader.USUALLY_LEFT_OUT, new InputErrors());
    }

    private static List<AnnualRecord> peaks(String text) {
        return peaks(text.replace('~', '\n'), GaugeOptions.none());
    }

    @Test
    void readsRdbAndAccountsForEveryRow() {
        List<AnnualRecord> sites = peaks(RDB);
        assertThat(sites).extracting(AnnualRecord::site).containsExactly("00123456", "00999999");
        AnnualRecord first = sites.get(0);
        assertThat(first.name()).isEqualTo("INVENTED CREEK AT NOWHERE");
        assertThat(first.unit()).isEqualTo("ft³/s");
        assertThat(first.flows()).containsExactly(1200.0, 950.0, 0.0);
        assertThat(first.years()).containsExactly(1950, 1951, 1953);
        assertThat(SiteWarning.text(first.concerns()))
                .contains("2 of 5 rows", "code 7, historic peak (line 5)", "no flow (line 8)", "regulation", "code 8");
    }

    @Test
    void readsWatstoreByItsColumns() {
        AnnualRecord record = peaks(WATSTORE).get(0);
        assertThat(record.flows()).containsExactly(1200.0, 950.0, 0.0, 1234567.0);
        assertThat(record.years()).containsExactly(1950, 1951, 1953, 1954);
        assertThat(SiteWarning.text(record.concerns()))
                .contains("dam failure", "no flow", "regulation", "urbanisation");
        assertThat(peaks(WATSTORE.replace(' ', '\u00a0')).get(0).flows()).isEqualTo(record.flows());
        assertThatThrownBy(() -> peaks(WATSTORE.replace("   12006C", "  12 006C")))
                .hasMessageContainingAll("mill.txt:4", "not a flow");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Peak,Height,Year,Index~1950,17.3,1912,1~2010,14.6,1913,2~1875,14,1914,3",
                "Year\tPeak_Flow\tGage_Height~1914\t1875\t3.5~1912\t1950\t3.1~1913\t2010\t3.9",
                "1912 1950~1913 2010~1914 1875",
                "1950 1912~2010 1913~1875 1914",
                "1 1912 1950~2 1913 2010~3 1914 1875",
                "Jahr;Wasserstand;Abfluss [m³/s]~1912;3,1;1950~1913;3,9;2010~1914;3,5;1875",
                "Water year,Annual max. discharge~1911/12,1950~1912/13,2010~1913/14,1875",
                "Peak date,PeakValue~13 May 1912,1950~2 Jan 1913,2010~9 Feb 1914,1875",
                "ปี,น้ำ~1912,1950~1913,2010~1914,1875"
            })
    void findsTheFlowsAndTheYears(String text) {
        AnnualRecord record = peaks(text).get(0);
        assertThat(record.flows()).containsExactly(1950.0, 2010.0, 1875.0);
        assertThat(record.years()).containsExactly(1912, 1913, 1914);
        assertThat(record.site()).isEqualTo("mill");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,flow_cfs,flow_cms~1990,35,1~1991,70,2    | column: NAME
            1990 500 2.5~1991 600 2.7~1992 550 2.6        | column: NUMBER
            year,stage~1990,2.5~1991,2.7                  | no column is named as a flow
            year,flow                                     | no rows
            site,flow~A,5~,6~A,7                          | names no site
            year,flow~90,5~91,6                           | not a year
            Dear reader~there are no data~in this file    | no column holds numbers
            """)
    void asksWhenInDoubt(String text, String message) {
        assertThatThrownBy(() -> peaks(text)).hasMessageContaining(message);
    }

    @Test
    void takesTheChosenColumnAndSite() {
        String text = "site,a,b\n0123,1,2\n0123,3,4\n77,5,6\n";
        GaugeOptions options = new GaugeOptions(List.of("123"), Optional.of("B"), TableOptions.none());
        assertThat(peaks(text, options))
                .singleElement()
                .extracting(AnnualRecord::flows)
                .isEqualTo(List.of(2.0, 4.0));
        assertThatThrownBy(() -> peaks(text, new GaugeOptions(List.of("0124"), Optional.of("3"), TableOptions.none())))
                .hasMessageContainingAll("no site '0124'", "0123");
    }

    @Test
    void keepsSitesApartInAFileWithNoHeader() {
        assertThat(peaks("41 5~41 8~41 6~41 9~41 7~52 50~52 80~52 60~52 90~52 70"))
                .extracting(AnnualRecord::site)
                .containsExactly("41", "52");
    }

    @Test
    void noticesRowsThatAreNotOnePeakAYear() {
        assertThat(peaks("date,flow~1990-01-01,5~1990-01-02,6~1990-01-03,7~1990-01-04,8")
                        .get(0)
                        .fault())
                .hasValueSatisfying(fault -> assertThat(fault).contains("not annual peaks", "low-flow"));
        AnnualRecord record =
                peaks("year,flow~1990,5~1990,5~1991,-999~1992,6~1992,7").get(0);
        assertThat(record.flows()).containsExactly(5.0, 6.0, 7.0);
        assertThat(SiteWarning.text(record.concerns()))
                .contains("earlier row", "negative", "more than one peak in 1992");
        assertThat(peaks("5~8~6~9~7~35").get(0).flows()).hasSize(5);
    }

    @Test
    void readsDailyFlows() {
        List<DailyRecord> sites =
                DailyReader.read(Path.of("d.txt"), DAILY.getBytes(UTF_8), GaugeOptions.none(), new InputErrors());
        assertThat(sites.get(0).flows().values()).containsExactly(5.5, Double.NaN, 0.0, Double.NaN);
        assertThat(SiteWarning.text(sites.get(0).concerns())).contains("'Ice'", "negative", "dry");
        assertThat(sites.get(1).fault())
                .hasValueSatisfying(fault -> assertThat(fault).contains("line 10", "2001-01-01"));
        byte[] split = "Year,Month,Day,Q\n2001,2,28,4.5\n2001,3,1,4\n".getBytes(UTF_8);
        assertThat(DailyReader.read(Path.of("d.csv"), split, GaugeOptions.none(), new InputErrors())
                        .get(0)
                        .flows())
                .containsEntry(LocalDate.of(2001, 2, 28), 4.5);
    }
}
