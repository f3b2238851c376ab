package org.freeboard.report.internal.document;

/**
 * Everything a command has to say.
 *
 * @param document what people read, and the tidy tables
 * @param json what programs read, without the {@code format} field, which the writer adds
 * @param complete whether every analysis gave an answer
 */
public record ReportContent(Document document, JsonObject json, boolean complete) {}
