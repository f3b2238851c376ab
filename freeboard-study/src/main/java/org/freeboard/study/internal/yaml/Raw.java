package org.freeboard.study.internal.yaml;

import java.util.List;

/** A parsed value before any meaning is given to it. An alias shares the value that it stands for. */
sealed interface Raw {
    int line();

    /**
     * Text.
     *
     * @param plain whether it was written without quotes
     * @param start the offset of its first character in the file, in code points
     * @param end the offset after its last
     */
    record Scalar(int line, String text, boolean plain, int start, int end) implements Raw {
        boolean isNull() {
            return plain && (text.isEmpty() || text.equals("~") || text.equals("null"));
        }
    }

    record Sequence(int line, List<Raw> items) implements Raw {}

    record Mapping(int line, List<Pair> pairs) implements Raw {}

    /**
     * A key and its value.
     *
     * @param merged whether it came through {@code <<}, and so gives way to any other spelling of its key before it
     */
    record Pair(String key, int line, Raw value, boolean merged) {
        Pair(String key, int line, Raw value) {
            this(key, line, value, false);
        }
    }
}
