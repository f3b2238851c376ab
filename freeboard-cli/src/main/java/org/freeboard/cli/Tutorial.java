package org.freeboard.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;

/** The files that each tutorial starts from. */
enum Tutorial {
    PERMIT(
            "gauge.csv reaches.csv survey.csv river.yaml allocation.yaml permit.yaml field-work.yaml",
            "simulate",
            "river.yaml"),
    QUAL2KW("brook.q2k risk.yaml", "simulate", "brook.q2k"),
    LEVEE("peaks.rdb rating.csv levee.yaml", "flood", "peaks.rdb");

    private final String files;
    final String firstCommand;
    final String firstFile;

    Tutorial(String files, String firstCommand, String firstFile) {
        this.files = files;
        this.firstCommand = firstCommand;
        this.firstFile = firstFile;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> files() {
        return List.of(files.split(" ", -1));
    }

    static Tutorial named(String word) {
        List<String> words = Stream.of(values()).map(Tutorial::word).toList();
        return Suggestions.match(word, words)
                .map(match -> values()[words.indexOf(match)])
                .orElseThrow(() -> new InputException(
                        Location.NONE,
                        "there is no tutorial " + InputMessage.quote(word),
                        Suggestions.remedy(word, words)));
    }
}
