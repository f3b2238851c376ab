package org.freeboard.spark.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.program.Launcher;
import org.freeboard.study.internal.program.Program;
import org.freeboard.study.internal.reader.StudyReader;
import org.jspecify.annotations.Nullable;

/** A study's files. Spark keeps one copy of a broadcast value on each executor, which reads the study from it once. */
final class StudyText implements Serializable {
    private static final long serialVersionUID = 1;

    private final String path;
    private final Map<String, byte[]> files;
    private transient @Nullable Study study;
    private transient @Nullable Launcher launcher;

    StudyText(Path path, Sources sources) {
        this.path = path.toString();
        this.files = sources.contents();
    }

    synchronized Study study() {
        if (study == null) {
            study = StudyReader.read(Path.of(path), Sources.of(files)).study();
        }
        return study;
    }

    /** Returns the launcher of the study's program, which clears up after itself when the executor exits. */
    synchronized Launcher launcher() {
        if (launcher == null) {
            launcher = ((Program) study().base()).launcher();
        }
        return launcher;
    }
}
