package org.freeboard.report.internal.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.Chart;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.NetworkDiagram;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgRendererTest {
    private static List<Element> elements(Figure figure, String tag) throws Exception {
        InputSource source = new InputSource(new StringReader(SvgRenderer.forFile(figure)));
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(source)
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(Figure figure) throws Exception {
        return elements(figure, "text").stream().map(Element::getTextContent).toList();
    }

    private static String firstCurve(Chart chart) throws Exception {
        return elements(chart, "path").stream()
                .filter(path -> path.getAttribute("stroke").equals(new Pen(0).colour()))
                .findFirst()
                .orElseThrow()
                .getAttribute("d");
    }

    private static String tickAt(Chart chart, String label, String coordinate) throws Exception {
        return elements(chart, "text").stream()
                .filter(text -> text.getTextContent().equals(label))
                .findFirst()
                .orElseThrow()
                .getAttribute(coordinate);
    }

    @Test
    void aPointLiesAtItsTicks() throws Exception {
        Chart chart = new Chart("c", "", Axis.linear("x"), Axis.log("y"))
                .line("", new double[] {20, 40, 80}, new double[] {0.001, 0.01, 1});
        String[] second = firstCurve(chart).split("L", -1)[1].split(" ", -1);
        assertThat(second[0]).isEqualTo(tickAt(chart, "40", "x"));
        assertThat(Double.parseDouble(tickAt(chart, "0.01", "y"))
                        - Double.parseDouble(second[1])
                        - new Font(13).baseline())
                .isBetween(-0.11, 0.11);
    }

    @Test
    void aValueThatTheAxisCannotShowIsAGap() throws Exception {
        Chart chart = new Chart("c", "", Axis.linear("x"), Axis.log("y"))
                .line("", new double[] {1, 2, 3, 4, 5}, new double[] {1, 2, 0, 4, 5});
        assertThat(firstCurve(chart).replaceAll("[^ML]", "")).isEqualTo("MLML");
    }

    @Test
    void aSeriesWithNoValuesIsNotInTheLegend() throws Exception {
        double[] one = {1};
        Chart chart = new Chart("c", "", Axis.linear("x"), Axis.linear("y"))
                .line("found", one, one)
                .line("failed", one, new double[] {Double.NaN});
        assertThat(texts(chart)).contains("found").doesNotContain("failed");
    }

    @Test
    void usersTextStaysText() throws Exception {
        String name = "</text>&水\u0000";
        NetworkDiagram network =
                new NetworkDiagram("n", "").reach(name, "", "").site(NetworkDiagram.Kind.DAM, "<b>", name, 1);
        assertThat(texts(network)).contains("</text>&水\ufffd", "<b>", "Dam");
    }

    @Test
    void markersThatDoNotFitAreNumbered() throws Exception {
        Chart chart = new Chart("c", "", Axis.linear("x"), Axis.linear("y"))
                .line("", new double[] {0, 1000}, new double[] {0, 0.1});
        assertThat(texts(chart.marker("first works", 0))).contains("first works");
        IntStream.rangeClosed(1, 11).forEach(i -> chart.marker("another works", i));
        assertThat(texts(chart)).contains("12").anyMatch(text -> text.startsWith("1\u00a0first works;"));
    }

    @Test
    void saysWhenBarsAreLeftOut() throws Exception {
        BarChart chart = new BarChart("b", "", "share");
        IntStream.range(0, 100).forEach(i -> chart.bar("input " + i, 100 - i));
        assertThat(texts(chart))
                .contains("input 29", "The first 30 of 100 are shown.")
                .doesNotContain("input 30");
    }

    @Test
    void anIntervalTakesTheColourOfItsEstimate() {
        double[] one = {1};
        Chart chart = new Chart("c", "", Axis.linear("x"), Axis.linear("y"))
                .line("Gumbel", one, one)
                .band("interval", one, one, one)
                .line("GEV", one, one)
                .band("Gumbel interval", one, one, one);
        SeriesPens pens = new SeriesPens(chart.layers());
        assertThat(chart.layers().stream().map(layer -> pens.of(layer).index())).containsExactly(0, 1, 1, 0);
    }
}
