package org.freeboard.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.freeboard.study.internal.input.Sources;

/** Where an analysis finds its files: on disk, except for those whose text is given. Instances are immutable. */
public final class InputFiles {
    private final Map<String, byte[]> texts;

    private InputFiles(Map<String, byte[]> texts) {
        this.texts = texts;
    }

    public static InputFiles onDisk() {
        return new InputFiles(Map.of());
    }

    /** Returns a copy in which this file, which need not exist, has this text. Files that it names lie beside it. */
    public InputFiles withText(Path file, String text) {
        Map<String, byte[]> more = new HashMap<>(texts);
        more.put(file.normalize().toString(), text.getBytes(StandardCharsets.UTF_8));
        return new InputFiles(more);
    }

    Sources open() {
        return Sources.replacing(texts);
    }
}
