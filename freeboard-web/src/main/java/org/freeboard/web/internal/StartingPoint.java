package org.freeboard.web.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/**
 * A starter or an example, which is copied to the user's folder.
 *
 * @param files resources, of which the first is opened
 */
record StartingPoint(String id, String label, List<String> files) {
    private static final String EXAMPLES = "web/examples/";

    static final List<StartingPoint> ALL = List.of(
            new StartingPoint("study", "A new study of a formula", List.of("study/starters/study.yaml")),
            new StartingPoint("river", "A new river", List.of("study/starters/river.yaml")),
            example("oxygen-sag", "The oxygen sag below an outfall", "oxygen-sag.yaml"),
            example("levee", "A levee's crest, from a gauge record", "levee.yaml", "gauges/mill-weir.csv"),
            example(
                    "town-levee",
                    "Overtopping, piping and expected damage",
                    "town-levee/study.yaml",
                    "town-levee/rating.csv"),
            example(
                    "rating-curve",
                    "A rating curve calibrated to gaugings",
                    "rating-curve/study.yaml",
                    "rating-curve/gaugings.csv"),
            new StartingPoint(
                    "brook",
                    "Example: A QUAL2Kw model of an invented brook",
                    List.of("study/starters/qual2kw/brook.q2k")),
            example("mill-weir", "The 100-year flood at a gauge", "gauges/mill-weir.csv"),
            example(
                    "culvert",
                    "A culvert, with another program as the model",
                    "culvert/study.yaml",
                    "culvert/culvert.awk",
                    "culvert/culvert.tpl"));

    private static StartingPoint example(String id, String label, String... files) {
        return new StartingPoint(
                id,
                "Example: " + label,
                Stream.of(files).map(file -> EXAMPLES + file).toList());
    }

    static StartingPoint named(String id) {
        return ALL.stream()
                .filter(point -> point.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "There is no such example."));
    }

    /** Copies the files, replacing none of the user's, and returns the name of the one to open. */
    String copyTo(Workspace workspace) throws IOException {
        String first = files.get(0);
        int base = first.lastIndexOf('/') + 1;
        if (files.size() == 1) {
            String name = first.substring(base);
            return workspace.add(
                    name,
                    new String(Resources.read(first), StandardCharsets.UTF_8)
                            .replace("FILE", name)
                            .getBytes(StandardCharsets.UTF_8));
        }
        String folder = workspace.addFolder(id) + "/";
        for (String file : files) {
            workspace.add(folder + file.substring(base), Resources.read(file));
        }
        return folder + first.substring(base);
    }
}
