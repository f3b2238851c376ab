package org.freeboard.study.internal.table;

import java.nio.file.Path;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/** Records what is wrong with one file, by line. */
record FileErrors(Path file, InputErrors errors) {
    void error(int line, String cause, String remedy) {
        errors.error(Location.of(file, line), cause, remedy);
    }

    void warning(int line, String cause) {
        errors.warn(Location.of(file, line), cause, "");
    }

    /** Returns the exception for a fault that stops the reading. */
    InputException refusal(int line, String cause, String remedy) {
        return new InputException(Location.of(file, line), cause, remedy);
    }
}
