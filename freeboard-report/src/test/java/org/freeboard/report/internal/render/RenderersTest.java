package org.freeboard.report.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.PrintedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderersTest {
    @Test
    void jsonHoldsNoNanOrInfinity() {
        JsonObject result = new JsonObject()
                .put("a", Double.NaN)
                .put("b", new Interval(0.5, Double.POSITIVE_INFINITY))
                .put("c", Map.of("x\"", OptionalDouble.empty()))
                .put("d", List.of(Status.OK, 2, Double.valueOf("2e23")));
        assertThat(JsonRenderer.render(result)).isEqualToIgnoringWhitespace("""
                {"format": 1, "a": null, "b": [0.5, null], "c": {"x\\"": null}, "d": ["ok", 2, 2.0E23]}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-A1", "@SUM(A1)", " =1"})
    void noCsvCellIsAFormula(String text) {
        assertThat(csv(new DataTable("t", text, "b").row(text, -1.5)))
                .isEqualTo("'" + text + ",b\r\n'" + text + ",-1.5\r\n");
    }

    @Test
    void csvQuotesTextAndMarksUtf8OnlyWhereItIsNeeded() {
        assertThat(csv(new DataTable("t", "a", "b", "c").row("x;=1", "é,\"", Double.NaN)))
                .isEqualTo("\ufeffa,b,c\r\nx;'=1,\"é,\"\"\",\r\n");
    }

    @Test
    void textAlignsWideCharactersAndCommandsNoTerminal() {
        Document document = new Document("T\u001b[2J").answer("Yes.");
        document.section("S")
                .table(new PrintedTable("")
                        .text("Name")
                        .numbers("N")
                        .row("酸素", "1")
                        .row("a", "22"))
                .detail("hidden");
        assertThat(TextRenderer.render(document)).isEqualTo("""
                T\ufffd[2J
                =====

                Yes.

                S
                -
                  Name   N
                  酸素   1
                  a     22
                """);
    }

    @Test
    void aWideTableIsSplitAndEachPartNamesItsRows() {
        PrintedTable table = new PrintedTable("")
                .text("a", "b")
                .numbers("c", "d", "e")
                .row("x", "1", "", "", "")
                .row("x", "2", "", "", "");
        assertThat(TableSplitter.split(table, new int[] {2, 2, 3, 3, 3}, 10))
                .containsExactly(List.of(0, 1, 2, 3), List.of(0, 1, 4));
    }

    @Test
    void usersTextStaysTextInHtml() {
        String markup = "\"><script>{{title}}";
        Document document = new Document(markup).answer(markup).warn(markup).setting(markup, markup);
        document.section(markup)
                .paragraph(markup)
                .table(new PrintedTable(markup).text(markup).row(markup))
                .figure(new BarChart(markup, markup, markup).bar(markup, markup, 1));
        String html = HtmlRenderer.render(document, new Provenance("1", markup, Map.of(markup, "abc")));
        assertThat(html).doesNotContain("<script").contains("<h1 dir=\"auto\">&quot;&gt;&lt;script&gt;{{title}}</h1>");
        assertThat(html)
                .containsSubsequence("class=\"answer\"", "Warnings", "Figure 1.", "How to repeat", "SHA-256 abc");
    }

    private static String csv(DataTable table) {
        StringWriter text = new StringWriter();
        assertThatCode(() -> CsvRenderer.render(table, text)).doesNotThrowAnyException();
        return text.toString();
    }
}
