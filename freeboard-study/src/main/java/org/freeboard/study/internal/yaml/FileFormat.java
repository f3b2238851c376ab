package org.freeboard.study.internal.yaml;

import java.util.List;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Suggestions;

/** The optional {@code format} at the top of a study or a river. */
public final class FileFormat {
    private static final long CURRENT = 1;

    private FileFormat() {}

    /** Throws if the file is in a later format, before its unknown keys can be taken for mistakes. */
    public static void require(YamlNode root) {
        if (!root.isMap()) {
            return;
        }
        for (YamlNode entry : root.entries()) {
            if (Suggestions.match(entry.key(), List.of("format")).isPresent()) {
                long format = entry.whole(1, Long.MAX_VALUE).orElse(CURRENT);
                if (format > CURRENT) {
                    throw new InputException(
                            entry.location(),
                            "the file is in format " + format + ", and this Freeboard reads format " + CURRENT,
                            "Use a newer version of Freeboard.");
                }
            }
        }
    }
}
