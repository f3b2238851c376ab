package org.freeboard.report.internal.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.freeboard.report.internal.document.Block;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;

/** Deals a document out to page one, the body and the appendix. What does not fit one part moves on to the next. */
final class Pages {
    static final String CONDITIONS = "What this holds for";
    static final String DOUBTS = "What is least certain";

    /** Three pages after page one, less what is lost where a figure does not fit the foot of a page. */
    private static final int BODY = (int) (2.6 * PrintedHeights.PAGE);

    /** A heading and what is printed under it. */
    record Part(String heading, List<Block> blocks) {}

    final List<String> answers;
    final List<String> warnings;
    final List<String> doubts;
    /** The warnings that page one has no room for, which open the body. */
    final List<String> laterWarnings;

    final List<Block> opening = new ArrayList<>();
    final List<Part> body = new ArrayList<>();
    final List<Part> appendix = new ArrayList<>();

    private int room;

    Pages(Document document) {
        room = PrintedHeights.PAGE
                - PrintedHeights.title(document.title())
                - document.keyFigure().map(PrintedHeights::of).orElse(0)
                - PrintedHeights.SMALL_HEADING
                        * (int) Stream.of(document.conditions().keySet(), document.warnings(), document.doubts())
                                .filter(list -> !list.isEmpty())
                                .count();
        document.conditions().forEach((name, value) -> room -= PrintedHeights.note(name + " ".repeat(10) + value));
        // The first of each kind is always on page one; the rest follow in order of need.
        room -= Stream.concat(
                                document.warnings().stream().limit(1),
                                document.doubts().stream().limit(1))
                        .mapToInt(PrintedHeights::note)
                        .sum()
                + document.answers().stream()
                        .limit(1)
                        .mapToInt(text -> PrintedHeights.paragraph(text) * 5 / 4)
                        .sum();
        // A line is kept for saying that more warnings follow.
        room -= document.warnings().size() > 1 ? PrintedHeights.note("") : 0;
        List<Block> further = new ArrayList<>();
        document.keyTable().ifPresent(table -> (take(PrintedHeights.of(table)) ? opening : further).add(table));
        // A long list of answers must not crowd the warnings out, nor they the answers.
        int reserved = Math.max(
                0,
                Math.min(
                        room / 2,
                        document.warnings().stream()
                                .skip(1)
                                .mapToInt(PrintedHeights::note)
                                .sum()));
        room -= reserved;
        answers = fitting(document.answers(), PrintedHeights::paragraph);
        room += reserved;
        warnings = fitting(document.warnings(), PrintedHeights::note);
        doubts = fitting(document.doubts(), PrintedHeights::note);
        laterWarnings = document.warnings().stream().skip(warnings.size()).toList();
        Stream.concat(
                        document.answers().stream().skip(answers.size()),
                        document.doubts().stream().skip(doubts.size()))
                .forEach(text -> further.add(new Block.Paragraph(text)));
        add(body, "The answer, continued", further);
        room = BODY
                - further.stream().mapToInt(PrintedHeights::of).sum()
                - laterWarnings.stream().mapToInt(PrintedHeights::note).sum();
        deal(document);
    }

    private List<String> fitting(List<String> texts, ToIntFunction<String> height) {
        int count = Math.min(1, texts.size());
        while (count < texts.size() && take(height.applyAsInt(texts.get(count)))) {
            count++;
        }
        return texts.subList(0, count);
    }

    private boolean take(int height) {
        boolean fits = height <= room;
        room -= fits ? height : 0;
        return fits;
    }

    /** Gives the body's room to words first, then to short tables, and then to one figure for each section. */
    private void deal(Document document) {
        Set<Block> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        document.keyFigure().ifPresent(shown::add);
        document.keyTable().ifPresent(shown::add);
        Set<Block> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Section> sections = document.sections().stream()
                .filter(section -> !section.inAppendix() && !shown.containsAll(section.blocks()))
                .toList();
        for (Section section : sections) {
            room -= PrintedHeights.HEADING;
            for (Block block : section.blocks()) {
                if (block instanceof Block.Paragraph) {
                    room -= PrintedHeights.of(block);
                    kept.add(block);
                }
            }
        }
        for (Section section : sections) {
            for (PrintedTable table : section.mainTables()) {
                if (!shown.contains(table) && take(PrintedHeights.of(table))) {
                    kept.add(table);
                }
            }
        }
        for (Section section : sections) {
            section.figures().stream()
                    .filter(figure -> !shown.contains(figure))
                    .findFirst()
                    .filter(figure -> take(PrintedHeights.of(figure)))
                    .ifPresent(kept::add);
        }
        for (Section section : document.sections()) {
            List<Block> blocks = section.blocks().stream()
                    .filter(block -> !shown.contains(block))
                    .toList();
            add(body, section.heading(), blocks.stream().filter(kept::contains).toList());
            add(
                    appendix,
                    section.heading(),
                    blocks.stream().filter(block -> !kept.contains(block)).toList());
        }
        appendix.add(new Part(document.inputs().heading(), document.inputs().blocks()));
    }

    private static void add(List<Part> parts, String heading, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            parts.add(new Part(heading, blocks));
        }
    }
}
