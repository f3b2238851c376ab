package org.freeboard.report.internal.document;

/** A part of a section. */
public sealed interface Block permits Block.Paragraph, PrintedTable, Figure {
    /** Running text. */
    record Paragraph(String text) implements Block {}
}
