package org.freeboard.study.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;

/** Studies given as text, for tests. */
public final class Studies {
    /** Resistance and load, whose difference is normal with mean 5 and variance 5. */
    public static final String R_AND_S = """
            variables:
              R: {distribution: normal, mean: 10, sd: 2, unit: kN}
              S: {distribution: normal, mean: 5, sd: 1}
            """;

    private Studies() {}

    public static StudyFile read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    public static StudyFile read(byte[] bytes) {
        return StudyReader.read(Path.of("study.yaml"), Sources.of(Map.of("study.yaml", bytes)));
    }

    public static StudyResult run(String text) {
        return StudyRunner.run(read(text), RunOptions.defaults());
    }

    /** Returns the message with which the study is refused. */
    public static String mistakes(String text) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> read(text));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.getMessage();
    }
}
