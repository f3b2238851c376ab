package org.freeboard.report.internal.render;

import java.util.Map;

/**
 * How a report came to be.
 *
 * @param version Freeboard's version
 * @param command the command line, quoted for a shell
 * @param checksums each input file's SHA-256, by its path as given
 */
public record Provenance(String version, String command, Map<String, String> checksums) {}
