package org.freeboard.study.internal.program.reader;

import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.yaml.YamlMap;

/** Reads a study's {@code program}. */
public final class ProgramSectionReader {
    /** The keys at the top of a study that are read here. */
    public static final List<String> KEYS = List.of("program");

    /** The keys under {@code program}. */
    public static final List<String> PROGRAM_KEYS =
            List.of("command", "files", "templates", "stdin", "outputs", "timeout", "digits", "seconds_per_run");

    /** The keys of one of a program's outputs. */
    public static final List<String> OUTPUT_KEYS = List.of("file", "pattern", "match", "column", "row", "unit");

    private ProgramSectionReader() {}

    /**
     * Returns the program of a study that has one, or nothing if a mistake was recorded.
     *
     * @param inputs the names of the study's variables and constants
     */
    public static Optional<BaseModel> read(YamlMap study, List<String> inputs, Sources sources) {
        return ProgramReader.read(study.get("program").orElseThrow(), inputs, sources)
                .map(BaseModel.class::cast);
    }
}
