package org.freeboard.study.internal.program;

import java.util.List;

/** Makes runs of a study's program on other machines, each of which holds a {@link Launcher}. Thread-safe. */
public interface ProgramHost {
    /** Makes one run, given the text of each template field, and waits for it. */
    Outcome run(List<String> fields);
}
