package org.freeboard.study.internal.gauge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.Season;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.input.InputErrors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented records in agencies' layouts. The flow of each day is a known function of its date. */
class AgencyLayoutsTest {
    private static final LocalDate FIRST = LocalDate.of(1998, 10, 1);
    private static final List<LocalDate> DAYS =
            FIRST.datesUntil(FIRST.plusYears(2)).toList();
    private final InputErrors errors = new InputErrors();

    private static double flow(LocalDate day) {
        return day.getDayOfYear() + 0.25;
    }

    /** Writes a row a day; a pattern of a date stands in angle brackets, Q for the flow, and K for it with a comma. */
    private static String series(String top, String row, String bottom) {
        Pattern date = Pattern.compile("<(.*?)>");
        return (top
                        + DAYS.stream()
                                .map(day -> date.matcher(row.replace("@Q", "" + flow(day))
                                                .replace("@K", ("" + flow(day)).replace('.', ',')))
                                        .replaceAll(found -> day.format(java.time.format.DateTimeFormatter.ofPattern(
                                                found.group(1), Locale.ENGLISH))))
                                .collect(Collectors.joining("~"))
                        + bottom)
                .replace('~', '\n');
    }

    private List<DailyRecord> daily(String text) {
        return DailyReader.read(Path.of("g.txt"), text.getBytes(StandardCharsets.UTF_8), GaugeOptions.none(), errors);
    }

    private static void isTheRecord(DailyRecord record) {
        assertThat(record.fault()).isEmpty();
        assertThat(record.flows().entrySet().stream()
                        .filter(day -> !day.getValue().isNaN()))
                .hasSize(DAYS.size())
                .allMatch(day -> Math.abs(day.getValue() - flow(day.getKey())) < 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
`Daily Discharge (m3/s) (PARAM = 1)~ ID,PARAM,Date,Value,SYM~` ! 01AA001,1,<yyyy/MM/dd>,@Q,~01AA001,2,<yyyy/MM/dd>,1.5,B ! ~~DISCLAIMER~"As is, with no promise." ! 01AA001 ! m³/s
`# GRDC-No.: 123~# Station: WEIR~YYYY-MM-DD;hh:mm; Original; Calculated; Flag~` ! <yyyy-MM-dd>;--:--; 1.000; @Q; 1 ! `` ! 123 ! m³/s
`Messstelle: ;Wehr~HZB-Nummer: ;77~Höhe:~ 01.08.1921 ;681~Einheit: ;[m³/s]~Werte:~` ! <dd.MM.yyyy> 00:00:00 ; @K ! ~01.10.2000 00:00:00 ;Lücke ! 77 ! m³/s
`Messstelle:    Wehr~HZB-Nummer:    77~Einheit:    m³/s~Werte:~` ! <dd.MM.yyyy> 00:00:00      @Q ! ~01.10.2000 00:00:00      Lücke ! 77 ! m³/s
`Messstellen-Nr.:;5~Ostwert:;551542;Nordwert:;5265912;UTM~Pegelnullpunktshöhe:;"391,84 m"~~"Tageswerte Abfluss [m³/s]"~Datum;Mittelwert;Maximum;Minimum;Prüfstatus~` ! <yyyy-MM-dd>;@K;999,5;0,5;Geprueft ! `` ! 5 ! m³/s
`#SANR42|*|CUNITm3/s|*|RINVAL-777|*|~#LAYOUT(timestamp,value,status)|*|~` ! <yyyyMMdd>120000 @Q 200 ! `` ! 42 ! m³/s
`#,"Invented notice, with commas"~#Station Number,410~#Parameter Type Name,Water Course Discharge~#Unit Name,cubic meter per second~#Timestamp,Value,Quality Code,Interpolation Type~` ! <yyyy-MM-dd>T00:00:00.000+10:00,@Q,10,603 ! `` ! g ! m³/s
`station,id,9~dataType,id,gdf~dataType,units,m3/s~data,last,2000-09-30~` ! <yyyy-MM-dd>,@Q ! ~2000-10-01,,M ! 9 ! m³/s
`` ! <yyyyMMdd>/1200   @Q ! ~20001001/1200   -9999.000000 ! g ! ``
`` ! 9002 <d M yyyy> @Q ! `` ! 9002 ! ``
`` ! <yyyyMMdd>,@Q ! `` ! g ! ``
`` ! USGS,0123,<yyyy-MM-dd>,@Q,A ! `` ! 0123 ! ``
`indroea;fecha;altura;caudal~` ! 9002;<dd/MM/yyyy>;0.5;@Q ! `` ! g ! ``
`Datum;vodostaj (cm);pretok (m3/s);temp. vode (°C)~` ! <dd.MM.yyyy>;80;@Q ! `` ! g ! m3/s
`date,P_mm,T,Q_mm,Q_ls~` ! <dd-MMM-yy>,0.5,3,,@Q ! `` ! g ! ``
`Date,Precip (mm),Runoff (mm),Flow (ML/day)~` ! <yy/MM/dd>,0.5,3,@Q ! `` ! g ! ML/day
`measure,dateTime,date,value,completeness,quality,qcode~` ! id/measures/ab-flow-m-86400-m3s-qualified,<yyyy-MM-dd>T09:00:00,<yyyy-MM-dd>,@Q,Complete,Good, ! `` ! g ! m³/s
`Water year,Month,Day,Year,Discharge~` ! 1,<MMM,d,yyyy>,@Q ! `` ! g ! ``
`Date,Time,Flow cfs~` ! <M/d/yyyy>,12:00 AM,@Q~<M/d/yyyy>,12:00 PM,@Q ! `` ! g ! ft³/s
`{"count": 9, "next": null, "data": [` ! {"code_station": "K1", "date_obs_elab": "<yyyy-MM-dd>", "resultat_obs_elab": @Q, "date_prod": "2020-01-01T00:00:00Z", "code_statut": 16, "code_methode": 8, "longitude": 1.5, "grandeur_hydro_elab": "QmnJ"}, ! {}]} ! K1 ! L/s
`{"value": {"timeSeries": [{"sourceInfo": {"siteName": "A", "siteCode": [{"value": "0123"}]}, "variable": {"variableCode": [{"value": "00060"}], "unit": {"unitCode": "ft3/s"}}, "values": [{"value": [` ! {"value": "@Q", "qualifiers": ["A", "e"], "dateTime": "<yyyy-MM-dd>T00:00:00.000"}, ! {}]}]}]}} ! 0123 ! ft³/s
`{"features": [` ! {"id": "x", "properties": {"IDENTIFIER": "02.<yyyy-MM-dd>", "STATION_NUMBER": "02", "DATE": "<yyyy-MM-dd>", "LEVEL": 1.5, "DISCHARGE": @Q, "DISCHARGE_SYMBOL_EN": null}}, ! {}]} ! 02 ! m³/s
""")
    void readsTheDailyFlows(String top, String row, String bottom, String site, String unit) {
        assertThat(daily(series(top, row, bottom))).singleElement().satisfies(record -> {
            isTheRecord(record);
            assertThat(record.site()).isEqualTo(site);
            assertThat(record.unit()).isEqualTo(unit);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
`"Tageswerte Wasserstand [cm]"~Datum;Mittelwert;Maximum~` ! <yyyy-MM-dd>;@K;999 ! holds levels
`Messstellen-Nr.:;5~"Tageswerte Wassertemperatur [°C]"~Datum;Mittelwert;Maximum~` ! <yyyy-MM-dd>;@K;999 ! not flows
`Einheit: ;cm~Werte:~` ! <dd.MM.yyyy>; @K ! holds levels
`ID,PARAM,Date,Value,SYM~` ! 01AA001,2,<yyyy/MM/dd>,@Q, ! holds levels
`date,1_00010_00003~` ! <yyyy-MM-dd>,@Q ! something else
`date,Min flow,Max flow~` ! <yyyy-MM-dd>,@Q,999 ! holds minima
`date,value,unit~` ! <yyyy-MM-dd>,@Q,cfs~<yyyy-MM-dd>,1,m3/s ! several units
`#SANR1|*|~` ! <yyyyMMdd>1200 @Q~#SANR2|*| ! stations 1 and 2
`{"features": [` ! {"properties": {"time": "<yyyy-MM-dd>", "value": @Q}}, ! cut short
""")
    void refusesWhatIsNotOneSitesFlows(String top, String row, String cause) {
        assertThatThrownBy(() -> daily(series(top, row, ""))).hasMessageContaining(cause);
    }

    /** A spreadsheet that saves such a file again writes serial numbers for all its dates, those of the preamble too. */
    @Test
    void neverTakesAPreambleForTheRecord() {
        assertThat(daily("dataType,id,gdf\ndataType,measurementType,Mean\ndata,first,39904\n39904,2.5,\n39905,2.4,\n")
                        .get(0)
                        .flows()
                        .values())
                .containsExactly(2.5, 2.4);
    }

    @Test
    void findsTheTableUnderALongPreamble() {
        isTheRecord(daily(series("A line of notes, and more of them~".repeat(90) + "date;flow~", "<yyyy-MM-dd>;@Q", ""))
                .get(0));
    }

    @Test
    void unfoldsMonthsAndPrefersTheCheckedOnes() {
        StringBuilder text = new StringBuilder("EstacaoCodigo;NivelConsistencia;Data;Maxima");
        IntStream.rangeClosed(1, 31)
                .forEach(day -> text.append(String.format(Locale.ROOT, ";Vazao%02d;Vazao%02dStatus", day, day)));
        for (LocalDate first :
                DAYS.stream().filter(day -> day.getDayOfMonth() == 1).toList()) {
            for (int grade = 2; grade >= 1; grade--) {
                text.append("\n7;" + grade + ";01/" + first.getMonthValue() + "/" + first.getYear() + ";9,5");
                for (LocalDate day : first.datesUntil(first.plusMonths(1)).toList()) {
                    text.append((";" + (grade == 2 ? flow(day) : 1.5) + ";1").replace('.', ','));
                }
            }
        }
        DailyRecord record = daily(text.toString()).get(0);
        isTheRecord(record);
        assertThat(record.source().sentence(record.unit()))
                .contains("ANA", "m³/s", "1998-10-01 to 2000-09-30", "24 with a raw month");
    }

    @Test
    void unfoldsAColumnForEachMonth() {
        StringBuilder text = new StringBuilder("Year,Day,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec");
        for (int day = 1; day <= 31; day++) {
            text.append("\n2001," + day);
            for (Month month : Month.values()) {
                text.append(",").append(day <= month.minLength() ? "" + flow(LocalDate.of(2001, month, day)) : "");
            }
        }
        assertThat(daily(text.toString()).get(0).flows()).hasSize(365).containsEntry(LocalDate.of(2001, 2, 3), 34.25);
    }

    /** By hand: 10 holds for 15.5 of the 24 hours and 40 for 8.5, where the plain mean of the readings is 25. */
    @Test
    void weighsReadingsByTimeAndDropsADayWithAGap() {
        String text = "datetime,flow\n"
                + Stream.of("01", "02")
                        .map(day -> "D 00:00,10\nD 06:00,10\nD 12:00,40\nD 13:00,40\nD 17:00,40\nD 18:00,10\n"
                                .replace("D", "2001-01-" + day))
                        .collect(Collectors.joining())
                + "2001-01-03 00:00,5\n2001-01-03 01:00,5\n";
        assertThat(daily(text).get(0).flows().values()).containsExactly(20.625, 20.625, Double.NaN);
    }

    @Test
    void drawsPeaksFromCompleteWaterYears() {
        AnnualRecord record = PeakReader.read(
                        Path.of("g"),
                        series("date,flow~", "<yyyy-MM-dd>,@Q", "~2000-10-01,900")
                                .getBytes(StandardCharsets.UTF_8),
                        GaugeOptions.none(),
                        List.of(),
                        errors)
                .get(0);
        assertThat(record.years()).containsExactly(1999, 2000);
        assertThat(record.flows()).containsExactly(365.25, 365.25);
        assertThat(record.reported()).hasSize(2);
        assertThat(SiteWarning.text(record.concerns())).contains("understate", "starting in 2000");
    }

    @Test
    void takesASeasonOverTheNewYear() {
        DailyRecord record = daily(series("date,flow~", "<yyyy-MM-dd>,@Q", "")).get(0);
        assertThat(record.minima(3, Season.of(Month.DECEMBER, Month.JANUARY)).flows())
                .containsExactly(2.25, 2.25);
        assertThat(record.minima(1, Season.of(Month.MAY, Month.OCTOBER)).years())
                .containsExactly(1999);
    }

    /** Closed form: 10 days each of 0, 2 and 6 give 20 / (10/2 + 10/6) × 20/30 = 2. */
    @Test
    void allowsForDryDaysInTheHarmonicMean() {
        String text = IntStream.rangeClosed(1, 30)
                .mapToObj(day -> "2001-6-" + day + "," + List.of(0, 2, 6).get(day % 3))
                .collect(Collectors.joining("\n", "date,flow\n", ""));
        assertThat(daily(text).get(0).harmonicMean(Season.of(Month.JUNE, Month.JUNE)))
                .isCloseTo(2, within(1e-12));
    }
}
