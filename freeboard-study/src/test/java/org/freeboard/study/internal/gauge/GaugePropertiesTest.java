package org.freeboard.study.internal.gauge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.Season;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;

/** Any bytes give a record or a clear error, and a record in any dialect gives its own flows or a clear error. */
class GaugePropertiesTest {
    private static final Path FILE = Path.of("gauge.txt");
    private static final List<String> SAMPLES = List.of(
            GaugeReadersTest.RDB,
            GaugeReadersTest.WATSTORE,
            GaugeReadersTest.DAILY,
            "Title\n\nyear;flow (cfs);code\n1990;1.234,5;2\n1991;87;\n1992;\"9\";7\nTotal;1330,5;\n",
            "year month day q\n1990 1 2 38500\n1991 12 31 179\n1992 2 29 NA\n",
            "date,flow\n25/07/1990,1\n3 May 1991,2\n33079,3\n");
    private static final List<String> PIECES = List.of(
            "\n",
            "\t",
            ",",
            ";",
            " ",
            "  ",
            "\"",
            "#",
            "-",
            ".",
            "0",
            "99999999",
            "1e400",
            "/",
            "(",
            ")",
            "NA",
            "flow",
            "site",
            "é",
            "２",
            "\0",
            "\r",
            ":",
            "sep=;\n");

    private static List<AnnualRecord> peaks(byte[] bytes, InputErrors errors) {
        return PeakReader.read(FILE, bytes, GaugeOptions.none(), PeakReader.USUALLY_LEFT_OUT, errors);
    }

    private static void givesRecordsOrAClearError(byte[] bytes) {
        try {
            List<AnnualRecord> records = peaks(bytes, new InputErrors());
            assertThat(records)
                    .isNotEmpty()
                    .flatMap(AnnualRecord::flows)
                    .allMatch(flow -> flow >= 0 && Double.isFinite(flow));
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("gauge.txt").doesNotContain("Exception");
        }
        try {
            assertThat(DailyReader.read(FILE, bytes, GaugeOptions.none(), new InputErrors()))
                    .flatMap(
                            record -> record.minima(7, Season.year(Month.APRIL)).flows())
                    .allMatch(flow -> flow >= 0);
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("gauge.txt").doesNotContain("Exception");
        }
    }

    @Property(seed = "1", tries = 100)
    void anyBytes(@ForAll byte[] bytes) {
        givesRecordsOrAClearError(bytes);
    }

    @Property(seed = "2", tries = 800)
    void damagedText(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(pick(random, SAMPLES));
        for (int edits = random.nextInt(1, 8); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at, at + pick(random, List.of(0, 0, 1, 3, 40)), random.nextBoolean() ? pick(random, PIECES) : "");
        }
        givesRecordsOrAClearError(text.toString().getBytes(UTF_8));
    }

    @Property(seed = "3", tries = 40)
    void damagedWorkbook(@ForAll long seed) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Peaks");
            sheet.value(0, 0, "flow");
            sheet.value(1, 0, 12.5);
        }
        byte[] bytes = out.toByteArray();
        SplittableRandom random = new SplittableRandom(seed);
        bytes[random.nextInt(4, bytes.length)] = (byte) random.nextInt();
        givesRecordsOrAClearError(bytes);
    }

    /** A reading that the file does not settle must come with an error or a warning that names the remedy. */
    @Property(seed = "4", tries = 800)
    void anyDialect(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String separator = pick(random, List.of(",", ";", "\t", "|", "   "));
        String decimal = pick(random, List.of(".", ","));
        String group = pick(
                random,
                List.of(
                        "",
                        "",
                        "\u00A0",
                        "'",
                        decimal.equals(".") || separator.equals(",") ? "" : ".",
                        decimal.equals(".") ? "," : ""));
        int decimals = random.nextInt(4);
        boolean years = random.nextInt(4) > 0;
        List<String> lines = new ArrayList<>(
                pick(random, List.of(List.<String>of(), List.of("Invented peaks", ""), List.of("# a, b; \"c"))));
        if (random.nextBoolean() || separator.equals(",")) {
            lines.add((years ? "Year" + separator : "") + "Flow");
        }
        List<Double> flows = new ArrayList<>();
        for (int year = 1950, end = year + random.nextInt(6, 30); year < end; year++) {
            BigDecimal flow = BigDecimal.valueOf((long) Math.exp(random.nextDouble(5, 14)), decimals);
            flows.add(flow.doubleValue());
            String[] parts = flow.toPlainString().split("\\.", -1);
            String cell =
                    parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", group) + (decimals > 0 ? decimal + parts[1] : "");
            lines.add((years ? year + separator : "") + (cell.contains(separator) ? '"' + cell + '"' : cell));
        }
        String text = String.join(pick(random, List.of("\n", "\r\n", "\r")), lines);
        InputErrors errors = new InputErrors();
        try {
            List<Double> read = peaks(
                            text.getBytes(Charset.forName(pick(random, List.of("UTF-8", "UTF-16", "windows-1252")))),
                            errors)
                    .get(0)
                    .flows();
            if (!errors.warnings().toString().contains("decimal:")) {
                assertThat(read).as(text).isEqualTo(flows);
            }
        } catch (InputException e) {
            assertThat(e.getMessage()).as(text).contains("ambiguous", "decimal:");
        }
    }

    private static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
