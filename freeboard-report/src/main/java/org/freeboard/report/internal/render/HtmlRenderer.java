package org.freeboard.report.internal.render;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freeboard.report.internal.document.Block;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.svg.SvgRenderer;

/** Writes a document as one HTML file that needs no network and no scripts. */
public final class HtmlRenderer {
    /** A report with this many sections gets a list of them. */
    private static final int MANY_SECTIONS = 4;

    private int figures;
    private int tables;

    private HtmlRenderer() {}

    public static String render(Document document, Provenance provenance) {
        return Mustache.compiler()
                .withEscaper(HtmlText::escaped)
                .withLoader(name -> new StringReader(resource(name + ".mustache")))
                .compile(resource("report.mustache"))
                .execute(new HtmlRenderer().page(document, provenance));
    }

    private Map<String, Object> page(Document document, Provenance provenance) {
        Pages pages = new Pages(document);
        Map<String, Object> page = new LinkedHashMap<>();
        page.put("opening", pages.opening.stream().map(this::block).toList());
        page.put("keyFigure", document.keyFigure().stream().map(this::block).toList());
        List<Map<String, Object>> sections = new ArrayList<>();
        for (int i = 0; i < pages.body.size(); i++) {
            sections.add(section(pages.body.get(i), Integer.toString(i + 1), pages));
        }
        for (int i = 0; i < pages.appendix.size(); i++) {
            sections.add(section(pages.appendix.get(i), "A" + (i + 1), pages));
        }
        page.put("style", resource("report.css"));
        page.put("title", document.title());
        page.put("answers", list("", pages.answers));
        List<String> warnings = new ArrayList<>(pages.warnings);
        if (!pages.laterWarnings.isEmpty()) {
            warnings.add(
                    "See also " + Numbers.count(pages.laterWarnings.size(), "more warning") + " after the figure.");
        }
        page.put("warnings", list("Warnings", warnings));
        page.put("laterWarnings", list("Warnings, continued", pages.laterWarnings));
        page.put("doubts", list(Pages.DOUBTS, pages.doubts));
        page.put(
                "conditions",
                document.conditions().isEmpty()
                        ? List.of()
                        : List.of(Map.of(
                                "heading",
                                Pages.CONDITIONS,
                                "items",
                                document.conditions().entrySet().stream()
                                        .map(each -> Map.of(
                                                "name", each.getKey(), "value", HtmlText.content(each.getValue())))
                                        .toList())));
        page.put("hasContents", sections.size() >= MANY_SECTIONS);
        page.put("sections", sections);
        page.put("version", provenance.version());
        page.put("command", provenance.command());
        page.put("settings", pairs(document.settings()));
        page.put("files", pairs(provenance.checksums()));
        return page;
    }

    private static List<Map<String, String>> pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> Map.of("name", entry.getKey(), "value", entry.getValue()))
                .toList();
    }

    /** Returns a list under a heading, or nothing if it is empty. */
    private static List<Map<String, Object>> list(String heading, List<String> items) {
        return items.isEmpty()
                ? List.of()
                : List.of(Map.of(
                        "heading",
                        heading,
                        "items",
                        items.stream().map(HtmlText::content).toList()));
    }

    private Map<String, Object> section(Pages.Part part, String number, Pages pages) {
        return Map.of(
                "number",
                number,
                "heading",
                part.heading(),
                "blocks",
                part.blocks().stream().map(this::block).toList(),
                "more",
                IntStream.range(0, pages.appendix.size())
                        .filter(i -> !number.startsWith("A")
                                && pages.appendix.get(i).heading().equals(part.heading()))
                        .mapToObj(i -> "A" + (i + 1))
                        .toList(),
                "opensAppendix",
                part.equals(pages.appendix.get(0)),
                "closing",
                part.equals(pages.appendix.get(pages.appendix.size() - 1)));
    }

    private Map<String, Object> block(Block block) {
        return Map.of(
                "paragraphs",
                        block instanceof Block.Paragraph paragraph
                                ? List.of(HtmlText.content(paragraph.text()))
                                : List.of(),
                "tables", block instanceof PrintedTable table ? HtmlTable.parts(table, ++tables) : List.of(),
                "figures", block instanceof Figure figure ? List.of(figure(figure)) : List.of());
    }

    private Map<String, String> figure(Figure figure) {
        return Map.of(
                "label", "Figure " + ++figures + ".",
                "caption", HtmlText.content(figure.caption()),
                "forPage", SvgRenderer.forPage(figure),
                "forPhone", SvgRenderer.forPhone(figure));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlRenderer.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
