package org.freeboard.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.freeboard.study.internal.input.Sources;

/** Where an analysis finds its files: on disk, except for those whose text is given. Instances are immutable. */
public final class InputFiles {
    private final Map<String, byte[]> texts;
    private final Optional<Path> folder;

    private InputFiles(Map<String, byte[]> texts, Optional<Path> folder) {
        this.texts = texts;
        this.folder = folder;
    }

    public static InputFiles onDisk() {
        return new InputFiles(Map.of(), Optional.empty());
    }

    /** Returns a copy in which this file, which need not exist, has this text. Files that it names lie beside it. */
    public InputFiles withText(Path file, String text) {
        Map<String, byte[]> more = new HashMap<>(texts);
        more.put(file.normalize().toString(), text.getBytes(StandardCharsets.UTF_8));
        return new InputFiles(more, folder);
    }

    /** Returns a copy in which a file outside this folder is a mistake, however it is named or linked. */
    public InputFiles within(Path only) {
        return new InputFiles(texts, Optional.of(only));
    }

    /** Returns whether a path, which need not exist, is {@link #within} the folder once its links are followed. */
    public boolean allows(Path file) {
        if (folder.isEmpty()) {
            return true;
        }
        Path whole = file.toAbsolutePath();
        try {
            Path root = folder.get().toRealPath();
            // Merely looking at a Windows share would connect to its server.
            if (!Objects.equals(whole.getRoot(), root.getRoot())) {
                return false;
            }
            for (Path start = whole; start != null; start = start.getParent()) {
                if (Files.exists(start, LinkOption.NOFOLLOW_LINKS)) {
                    return start.toRealPath().startsWith(root);
                }
                if (start.endsWith("..")) {
                    return false;
                }
            }
            return false;
        } catch (IOException brokenLink) {
            return false;
        }
    }

    Sources open() {
        return Sources.replacing(texts, this::allows);
    }
}
