package org.freeboard.study.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.study.internal.input.InputErrors;
import org.junit.jupiter.api.Test;

/** No row or value of a table may vanish unmentioned. The tables are invented. */
class NothingLostTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private final InputErrors errors = new InputErrors();

    private Table read(byte[] bytes) {
        return TableReader.read(
                Path.of("t"),
                bytes,
                TableOptions.none(),
                name -> List.of("name", "year", "load").contains(name),
                errors);
    }

    private double[] loads(String text) {
        Table table = read(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
        return table.numbers(table.column("load").orElseThrow());
    }

    @Test
    void readsAFullRowThatStartsWithAHash() {
        assertThat(loads("# a, 1, 2~name,reach,load~#1 drain,up,4~Mill,up,5~# checked, twice~#2 outfall,up,\"6\""))
                .containsExactly(4, 5, 6);
        assertThat(loads("name;load~#1 drain;4")).containsExactly(4);
        assertThat(loads("name,reach,load,do~A,up,1,8~B,up,2,8~N,up,3,8")).containsExactly(1, 2, 3);
        assertThat(loads("#year;load~1990;4~1991;5")).containsExactly(4, 5);
        assertThat(errors.warnings()).isEmpty();
    }

    @Test
    void saysWhatBecameOfADoubtfulLine() {
        assertThat(loads("name,load~Mill,5~#Farm,6")).containsExactly(5, 6);
        assertThat(loads("year,load~1990,5~#1991,6~1992,7")).containsExactly(5, 7);
        assertThat(errors.warnings().toString()).contains("read as a row", "left out as a comment");
    }

    @Test
    void readsQuotedThousandsAmongCommas() {
        assertThat(loads("year,load~1990,\"9,067\"~1991,\"12,345\"")).containsExactly(9067, 12345);
    }

    private static String row(int number, String name, String load) {
        return "<row r='" + number + "'><c r='A" + number + "' t='inlineStr'><is><t>" + name + "</t></is></c><c r='B"
                + number + "'" + load + "</c></row>";
    }

    private Table sheet(String rows, String after, String settings, boolean strict) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/styles.xml", "<styleSheet/>",
                "xl/workbook.xml",
                        "<workbook xmlns='" + MAIN + "' xmlns:r='" + LINKS
                                + "'><sheets><sheet name='S' sheetId='1' r:id='a'/></sheets>" + settings
                                + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Type='" + LINKS
                                + "/worksheet' Target='worksheets/s.xml'/></Relationships>",
                "xl/worksheets/s.xml",
                        "<worksheet xmlns='" + MAIN + "'><sheetData>"
                                + row(1, "name", " t='inlineStr'><is><t>load</t></is>") + rows + "</sheetData>" + after
                                + "</worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var zip = new java.util.zip.ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new java.util.zip.ZipEntry(part.getKey()));
                String xml = strict
                        ? part.getValue()
                                .replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                                .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
                        : part.getValue();
                zip.write(xml.getBytes(StandardCharsets.UTF_8));
            }
        }
        return read(bytes.toByteArray());
    }

    @Test
    void fillsAMergedRangeButMakesNoRowOfIt() throws IOException {
        String rows =
                row(2, "Mill", "><v>60</v>") + row(3, "Town", ">") + row(4, "", ">") + row(5, "Farm", "><v>7</v>");
        assertThat(sheet(rows, "<mergeCells><mergeCell ref='B2:B4'/><mergeCell ref='A3:A4'/></mergeCells>", "", false)
                        .numbers(1))
                .containsExactly(60, 60, 7);
    }

    @Test
    void refusesAFormulaThatWasNeverCalculated() throws IOException {
        String first = row(2, "Mill", "><v>60</v>");
        for (String stored : List.of("", "<v/>", "<v>0</v>")) {
            assertThatThrownBy(() -> sheet(
                            first + row(3, "Town", "><f>B2</f>" + stored), "", "<calcPr fullCalcOnLoad='1'/>", false))
                    .hasMessageContainingAll("t:3", "no stored value");
        }
        assertThat(sheet(
                                first
                                        + row(3, "Town", "><f>B2-60</f><v>0</v>")
                                        + row(4, "Farm", " t='str'><f>\"\"</f><v/>"),
                                "",
                                "",
                                false)
                        .numbers(1))
                .containsExactly(60, 0, Double.NaN);
    }

    @Test
    void readsStrictWorkbooksWithIsoDates() throws IOException {
        assertThat(sheet(row(2, "Mill", " t='d'><v>1990-03-01T00:00:00</v>"), "", "", true)
                        .dates(1))
                .containsExactly(Optional.of(new PartialDate(1990, 3, 1)));
    }
}
