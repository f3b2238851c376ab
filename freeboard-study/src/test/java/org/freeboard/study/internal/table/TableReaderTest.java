package org.freeboard.study.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.table.TableOptions.DateOrder;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final TableOptions FLAGS =
            new TableOptions(Optional.empty(), Optional.empty(), Optional.empty(), true);

    private final InputErrors errors = new InputErrors();

    private Table read(byte[] bytes, TableOptions options) {
        return TableReader.read(
                Path.of("t.csv"),
                bytes,
                options,
                name -> List.of("year", "flow", "date").contains(Cells.key(name)),
                errors);
    }

    private Table read(String text) {
        return read(text.getBytes(UTF_8), FLAGS);
    }

    private static double[] flows(Table table) {
        return table.numbers(table.column("flow").orElse(table.names().size() - 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,flow\n1990,1234.5\n1991,87\n1993,12500\n",
                "YEAR , Flow (m³/s) \r\n 1990 , 1234.5\r\n\r\n1991,87\r\n,\r\n1993,12500",
                "year;flow\n1990;1234,5\n1991;87\n1993;12500\n",
                "year;flow\n1990;1.234,5\n1991;87\n1993;12.500\n",
                "year;flow\n1990;1\u00A0234,5\n1991;87\n1993;12\u202F500\n",
                "year;flow\n1990;1'234.5\n1991;87\n1993;12'500\n",
                "year, flow\n1990, \"1,234.5\"\n1991, 87\n1993, \"12,500\"\n",
                "sep=|\nyear|flow\n1990|1.2345E+03\n1991|８７\n1993|12500\n",
                "Peaks, 1990 to 1993\n\nStation,Mill Weir\nExported,2020-01-01\nyear,flow\n1990,1234.5\n1991,87\n1993,12500",
                "When,What\nyear,flow\n-,cfs\n1990,1234.5\n1991,87\n1993,12500\nTotal,13821.5\n",
                "# a \"stray quote\nyear\tflow\n4s\t8n\n1990\t1234.5\n1991\t87\nyear\tflow\n4s\t8n\n1993\t12500\n",
                "1990 1234.5\n1991 87\n1993 12500\n",
                "1990 1,234.5\n1991 87\n1993 12,500\n",
                "Mill Weir annual peaks\nWater Year  Peak (cfs)\n1990      1234.5\n1991          87\n1993       12500\n",
                "flow\n1234,5\n87\n12500,0\n",
                "1234.5\n87\n12500\n",
                "year,flow\n-,-\n1990,1234.5\n1991,87\n1993,12500\n",
                "year,flow\n,-\n1990,1234.5\n1991,87\n1993,12500\n",
                "name,flow\n\"mill\nweir\",1234.5\nb,87\nc,12500\n",
                "1990,1234.5\n1991,87\n1993,12500\n",
                "연도,유량\n1990,1234.5\n1991,87\n1993,12500\n",
                ",year,flow,\n,1990,1234.5,\n,1991,87,\n,1993,12500,\n",
                "```csv\nyear,flow\n1990,1234.5\n1991,87\n1993,12500\n```\n",
            })
    void readsTheSameNumbersHoweverTheyWereSaved(String text) {
        assertThat(flows(read(text))).containsExactly(1234.5, 87, 12500);
        errors.throwIfAny();
    }

    @Test
    void tellsADecimalCommaFromAYearOrARowNumber() {
        assertThat(flows(read("12,5\n13,25\n9,75\n8,5\n"))).containsExactly(12.5, 13.25, 9.75, 8.5);
        assertThat(flows(read("1990,125\n1991,132\n1995,97\n"))).containsExactly(125, 132, 97);
        assertThat(flows(read("1,125\n2,132\n3,97\n4,88\n"))).containsExactly(125, 132, 97, 88);
        assertThat(flows(read("38 500\n17 200\n950\n4 940\n"))).containsExactly(38500, 17200, 950, 4940);
    }

    @Test
    void takesTheDecimalMarkFromOtherColumns() {
        assertThat(flows(read("stage;flow\n2,75;1,234\n3,5;2,345\n"))).containsExactly(1.234, 2.345);
        assertThat(flows(read("stage,flow\n2.75,\"1,234\"\n3.5,\"2,345\"\n"))).containsExactly(1234, 2345);
        errors.throwIfAny();
    }

    @Test
    void saysHowItReadThousandsThatOnlyTheirSizeShows() {
        assertThat(flows(read("year,flow\n1990,\"12,500\"\n1991,950\n"))).containsExactly(12500, 950);
        assertThat(errors.warnings().toString()).contains("t.csv:2", "12500", "--decimal comma");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            year\tflow~1990\t1,234~1991\t2,345             | t.csv:2 | --decimal point
            year;flow~1990;1.234~1991;2.345                | t.csv:2 | --decimal comma
            year\tflow~1990\t12.500~1991\t950              | t.csv:2 | ambiguous
            code\tflow~2,5\t1,234~2,5\t2,345               | t.csv:2 | ambiguous
            year;flow~1990;1,5~1991;2,25~1992;3.5          | t.csv:4 | decimal comma
            year,flow~1990,12,500~1991,950                 | t.csv:2 | 3 cells
            1990,12,500~1991,950~1992,870                  | t.csv:1 | 3 cells
            year,flow~1990,5~1991,about 7~1992,6           | t.csv:3 | not a number
            flow~5~Ice~6~7~8                               | t.csv:3 | not a number
            year,flow~1990,5~1991,10²~1992,6               | t.csv:3 | not a number
            year,flow~1990,5~1991,1e999~1992,6             | t.csv:3 | not a number
            flow~5~#DIV/0!~6~7                             | t.csv:3 | not a number
            year,flow,note~1990,5,"wet~1991,6,~1992,7,     | t.csv:2 | quote
            1990  500  2.5~1991       2.7~1992  700  2.9   | t.csv:2 | missing in the middle
            flow,Flow~1,2~3,4                              | t.csv:1 | 2 columns
            year,flow~1990,5~1991,6~year,stage~1990,2      | t.csv:4 | second table
            <!DOCTYPE html>~<p>No sites</p>                | t.csv   | web page
            """)
    void refusesWhatItCannotReadForSure(String text, String place, String cause) {
        assertThatThrownBy(() -> {
                    flows(read(text.replace('~', '\n')));
                    errors.throwIfAny();
                })
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void followsTheUsersAnswers() {
        TableOptions options = new TableOptions(
                Optional.of(DecimalMark.COMMA), Optional.of(DateOrder.MONTH_FIRST), Optional.empty(), false);
        Table table = read("date;flow\n01/02/1990;1,234\n".getBytes(UTF_8), options);
        assertThat(flows(table)).containsExactly(1.234);
        assertThat(table.dates(0)).containsExactly(Optional.of(new PartialDate(1990, 1, 2)));
        errors.throwIfAny();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1990-07-25",
                "1990/7/25",
                "19900725",
                "25/07/1990",
                "7/25/1990 8:45 PM",
                "25.07.1990",
                "25 Jul 1990",
                "25-JUL-1990",
                "July 25th, 1990",
                "25. Juli 1990",
                "25 de julio de 1990",
                "1990년 7월 25일",
                "1990年7月25日",
                "1990-07-25T23:30:00-05:00",
                "33079"
            })
    void readsDates(String date) {
        assertThat(read("date;flow\n" + date + ";5\n").dates(0))
                .containsExactly(Optional.of(new PartialDate(1990, 7, 25)));
        errors.throwIfAny();
    }

    @Test
    void keepsWhatIsKnownOfAnOldDate() {
        assertThat(read("date,flow\n1881-00-00,1\n1869-07,2\n1939,3\n").dates(0).stream()
                        .map(Optional::orElseThrow))
                .containsExactly(new PartialDate(1881, 0, 0), new PartialDate(1869, 7, 0), new PartialDate(1939, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/1990,03/04/1991,--date-order day-first",
        "25/07/90,26/07/91,two digits",
        "25/07/1990,07/25/1991,as the others are",
        "1990-02-30,1991-01-01,not a date"
    })
    void refusesDoubtfulDates(String first, String second, String cause) {
        read("date,flow\n" + first + ",5\n" + second + ",6\n").dates(0);
        assertThatThrownBy(errors::throwIfAny).hasMessageContaining(cause);
    }

    private static byte[] workbook(String... dataSheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Invented peaks");
            for (String name : dataSheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(1, 1, "Date");
                sheet.value(1, 2, "Flow [m³/s]");
                for (int i = 0; i < 3; i++) {
                    sheet.value(2 + i, 1, LocalDate.of(1990 + i, 1, 2));
                    sheet.style(2 + i, 1).format("dd/mm/yy").set();
                    sheet.value(2 + i, 2, 1.125 + i);
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void findsTheTableInAWorkbook() throws IOException {
        Table table = read(workbook("Peaks"), FLAGS);
        assertThat(flows(table)).containsExactly(1.125, 2.125, 3.125);
        assertThat(table.unit(2)).isEqualTo("m³/s");
        assertThat(table.line(0)).isEqualTo(3);
        assertThat(table.dates(1)).first().isEqualTo(Optional.of(new PartialDate(1990, 1, 2)));
        assertThat(errors.warnings()).isEmpty();
    }

    @Test
    void asksWhichSheet() throws IOException {
        byte[] bytes = workbook("Upper", "Lower");
        assertThatThrownBy(() -> read(bytes, FLAGS)).hasMessageContainingAll("Upper, Lower", "--sheet");
        assertThat(read(bytes, new TableOptions(Optional.empty(), Optional.empty(), Optional.of("lower"), true))
                        .size())
                .isEqualTo(3);
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i <= Limits.UNPACKED_BYTES >> 20; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> read(bytes.toByteArray(), FLAGS)).hasMessageContaining("unpacks to more than");
    }
}
