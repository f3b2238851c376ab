package org.freeboard.report.internal.render;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freeboard.report.internal.document.Block;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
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
                .compile(resource("report.mustache"))
                .execute(new HtmlRenderer().page(document, provenance));
    }

    private Map<String, Object> page(Document document, Provenance provenance) {
        List<Map<String, Object>> sections = new ArrayList<>();
        for (Section section : document.sections()) {
            if (!section.blocks().isEmpty()) {
                sections.add(section(section, sections.size() + 1, false));
            }
        }
        sections.add(section(document.inputs(), sections.size() + 1, true));
        Map<String, Object> page = new LinkedHashMap<>();
        page.put("style", resource("report.css"));
        page.put("title", document.title());
        page.put("answers", document.answers().stream().map(HtmlText::content).toList());
        page.put("hasAnswers", !document.answers().isEmpty());
        page.put("warnings", document.warnings().stream().map(HtmlText::content).toList());
        page.put("hasWarnings", !document.warnings().isEmpty());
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

    private Map<String, Object> section(Section section, int number, boolean closing) {
        List<Map<String, Object>> blocks =
                section.blocks().stream().map(this::block).toList();
        return Map.of("number", number, "heading", section.heading(), "blocks", blocks, "closing", closing);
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
