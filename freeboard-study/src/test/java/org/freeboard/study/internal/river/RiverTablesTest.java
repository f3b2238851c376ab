package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** The small river again, with its reaches and sources in tables. */
class RiverTablesTest {
    private static final String TOP = Rivers.SMALL.substring(0, Rivers.SMALL.indexOf("reaches:"));
    private static final String REACHES = """
            Name,Length (km),Elements,Joins,velocity_a,velocity_b,depth_a,depth_b,Width (m),left_side_slope,\
            right_side_slope,Slope,Manning n,Reaeration,cbod_decay (1/day),dam_height,dam_a,dam_b,Headwater flow (cms),\
            Headwater DO (mg/l),headwater_cbod,headwater_salt,diffuse_flow,diffuse_do,Notes
            upper,4,10,lower,0.25,0.4,0.6,0.35,,,,,,Langbein Durum,,,,,1.2,8,2,15,,,above the town
            creek,2,5,,,,,,6,1,2,0.001,0.04,3.5,,1.5,1.6,0.8,0.4,9,,,0,0,
            lower,12,30,,0.1,0.4,0.8,0.35,,,,,,,0.5,,,,,,,,0.1,5,
            """;
    private static final String SOURCES = """
            name,reach,element,flow,do,cbod,ammonia
            plant,upper,2,0.3,4,30,12
            intake,lower,9,-0.5,,,
            """;

    private static Rivers tables(String reaches, String sources) {
        return new Rivers(TOP + "reaches: reaches.csv\nsources: sources.csv\n")
                .with("reaches.csv", reaches)
                .with("sources.csv", sources);
    }

    private static void assertIsTheSmallRiver(Rivers rivers) {
        for (String quantity : List.of("do", "ammonia", "salt", "depth")) {
            assertThat(rivers.profile(quantity)).isEqualTo(new Rivers(Rivers.SMALL).profile(quantity));
        }
    }

    @Test
    void csvGivesTheSameRiverAsYaml() {
        Rivers rivers = tables(REACHES, SOURCES);

        assertIsTheSmallRiver(rivers);
        assertThat(rivers.errors.warnings()).isEmpty();
    }

    @Test
    void soDoesCsvFromAEuropeanSpreadsheet() {
        String european = "Abschnitte\r\n\r\n"
                + REACHES.replace(',', ';').replace('.', ',').replace("\n", "\r\n");

        assertIsTheSmallRiver(tables("", SOURCES).with("reaches.csv", european.getBytes(StandardCharsets.UTF_16)));
    }

    @Test
    void soDoTwoSheetsOfOneWorkbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            fill(workbook.newWorksheet("Reaches"), REACHES);
            fill(workbook.newWorksheet("Sources"), SOURCES);
        }
        String river = TOP + "reaches: {file: r.xlsx, sheet: Reaches}\nsources: {file: r.xlsx, sheet: Sources}\n";

        assertIsTheSmallRiver(new Rivers(river).with("r.xlsx", bytes.toByteArray()));
    }

    private static void fill(Worksheet sheet, String csv) {
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?[\\d.]+")) {
                    sheet.value(row, column, Double.parseDouble(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    @Test
    void refusesAColumnInAnotherUnit() {
        assertThat(tables(REACHES.replace("Length (km)", "Length (m)"), SOURCES).mistakes())
                .contains("reaches.csv:1:", "is in 'm', but this river takes it in km");
        assertThat(tables(REACHES, SOURCES.replace("ammonia", "ammonia (µg/L)")).mistakes())
                .contains("sources.csv:1:", "mg N/L");
        assertThat(tables(REACHES, SOURCES.replace("flow", "flow (buckets)")).warnings())
                .contains("is read as m³/s");
    }

    @Test
    void namesTheRowOrTheColumnOfAMistake() {
        assertThat(tables(REACHES, SOURCES.replace("ammonia", "amonia")).mistakes())
                .contains("Did you mean 'ammonia'?");
        assertThat(tables(REACHES, SOURCES.replace("-0.5", "-5")).mistakes())
                .startsWith("sources.csv:3:")
                .contains("intake");
        assertThat(tables(REACHES, SOURCES.replace("30", "high")).mistakes())
                .startsWith("sources.csv:2:")
                .hasLineCount(1);
        assertThat(tables(REACHES.replace("Langbein Durum", "Langbein"), SOURCES)
                        .mistakes())
                .startsWith("reaches.csv:2:");
    }

    @Test
    void aMissingColumnIsOneMistakeAndAnUnknownLoadIsNotZeroInSilence() {
        assertThat(tables(REACHES, "reach,element,flow\nupper,1,0.1\nupper,2,0.1\n")
                        .mistakes())
                .contains("no column 'name'")
                .hasLineCount(1);
        assertThat(tables(REACHES, SOURCES.replace(",30,", ",NA,")).warnings()).contains("sources.csv:2:", "means 0");
    }

    @Test
    void aNumberWithTwoReadingsNamesTheKeyThatSettlesIt() {
        String sources = "name;reach;element;flow\nplant;upper;2;1,250\n";

        assertThat(tables(REACHES, sources.replace(';', '\t')).mistakes()).contains("decimal: comma");
    }
}
