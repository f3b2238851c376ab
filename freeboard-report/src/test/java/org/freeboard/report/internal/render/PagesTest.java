package org.freeboard.report.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.Block;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static BarChart figure(String name) {
        BarChart chart = new BarChart(name, name, "x");
        IntStream.range(0, 10).forEach(i -> chart.bar("bar " + i, i));
        return chart;
    }

    private static PrintedTable table(int rows) {
        PrintedTable table = new PrintedTable("t").text("n");
        IntStream.range(0, rows).forEach(i -> table.row("" + i));
        return table;
    }

    private static List<Block> blocks(List<Pages.Part> parts) {
        return parts.stream().flatMap(part -> part.blocks().stream()).toList();
    }

    @Test
    void theBodyKeepsShortTablesAndOneFigureAndPageOneIsNotRepeated() {
        BarChart first = figure("a");
        BarChart second = figure("b");
        BarChart third = figure("c");
        PrintedTable brief = table(3);
        PrintedTable lengthy = table(Section.MOST_ROWS + 1);
        PrintedTable reference = table(2);
        Document document = new Document("T").answer("Then this.").decision("This first.");
        document.section("S")
                .figure(first)
                .figure(second)
                .figure(third)
                .table(brief)
                .table(lengthy)
                .reference(reference);

        Pages pages = new Pages(document);

        assertThat(pages.answers).containsExactly("This first.", "Then this.");
        assertThat(document.keyFigure()).contains(first);
        assertThat(blocks(pages.body)).containsExactly(second, brief);
        assertThat(blocks(pages.appendix)).containsExactly(third, lengthy, reference);
    }

    @Test
    void whatDoesNotFitMovesOnAndNothingIsLost() {
        Document document = new Document("T");
        List<Block> all = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            document.answer("Answer " + i).warn("Warning " + i).doubt("Doubt " + i);
            all.add(figure("f" + i));
            document.section("S" + i).figure((Figure) all.get(i));
        }

        Pages pages = new Pages(document);

        assertThat(pages.warnings).isNotEmpty();
        assertThat(pages.doubts).isNotEmpty();
        assertThat(pages.laterWarnings).isNotEmpty().hasSize(30 - pages.warnings.size());
        assertThat(blocks(pages.appendix)).containsAnyElementsOf(all);
        String html = HtmlRenderer.render(document, new Provenance("1", "c", Map.of()));
        for (int i = 0; i < 30; i++) {
            assertThat(html)
                    .containsOnlyOnce("Answer " + i + "<")
                    .containsOnlyOnce("Warning " + i + "<")
                    .containsOnlyOnce("Doubt " + i + "<")
                    .containsOnlyOnce("</b> f" + i + "<");
        }
    }

    @Test
    void warningsTakeTheRoomBeforeFurtherAnswersCanCrowdThemOut() {
        Document document = new Document("T").warn("One").warn("Two");
        IntStream.range(0, 60).forEach(i -> document.answer("Answer " + i));

        assertThat(new Pages(document).warnings).containsExactly("One", "Two");
    }
}
