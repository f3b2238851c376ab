package org.freeboard.web.internal;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What the page does with a file, judged by its name. */
enum FileKind {
    YAML("yaml|yml"),
    /** With the model's own workbooks, whose refusal says how to make the file. */
    QUAL2K("q2k|xlsm"),
    GAUGE("csv|tsv|txt|rdb|xlsx|json|geojson|dat|psf|pkf|inp|am|day|mon|zrx"),
    OTHER("");

    private final String endings;

    FileKind(String endings) {
        this.endings = endings;
    }

    static FileKind of(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(YAML, QUAL2K, GAUGE)
                .filter(kind -> lower.matches("(?s).*\\.(" + kind.endings + ")"))
                .findFirst()
                .orElse(OTHER);
    }

    /** Returns a file as the page lists it. Agencies name their files in many ways, so an unknown one is tried as a gauge's. */
    static Map<String, String> describe(String name) {
        FileKind kind = of(name);
        return Map.of(
                "name", name, "kind", (kind == OTHER ? GAUGE : kind).name().toLowerCase(Locale.ROOT));
    }
}
