package org.freeboard.study.internal.input;

import java.nio.file.Path;

/**
 * A place in the input.
 *
 * @param file the file as the user named it, or an empty string for the command line
 * @param line counted from 1, or 0 for the whole file
 */
public record Location(String file, int line) {
    /** The command line, or no place in particular. */
    public static final Location NONE = new Location("", 0);

    /** Returns the whole of a file. */
    public static Location of(Path file) {
        return of(file, 0);
    }

    /** Returns a line of a file, counted from 1. */
    public static Location of(Path file, int line) {
        return new Location(file.toString(), line);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
