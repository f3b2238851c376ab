package org.freeboard.study.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.freeboard.study.internal.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [sh, model.sh] | sh model.sh | 5 | no shell is added
            [sh, model.sh] | [] | 5 | is empty
            [sh, model.sh] | [./other] | 5 | Add it to 'files'
            files: [model.sh] | files: [modle.sh] | 6 | Did you mean 'model.sh'
            input.txt: input.tpl | Model.sh: input.tpl | 7 | clashes with 'model.sh'
            input.txt: input.tpl | model.sh/x: input.tpl | 7 | clashes with 'model.sh'
            input.txt: input.tpl | stdout.log: input.tpl | 7 | clashes
            input.txt: input.tpl | input.txt: model.sh | 4 | no template has a field
            file: output.txt | file: model.sh | 9 | would seem to succeed
            file: output.txt | file: ../output.txt | 9 | not a file inside
            (\\S+) | \\S+ | 9 | one pair of brackets
            (\\S+) | (\\S+ | 9 | not a regular expression
            file: output.txt | column: 2 | 9 | either a 'pattern' or a 'column'
            timeout: 60 | timeout: 0 | 10 | above 0
            timeout: 60 | timeot: 60 | 10 | 'timeout'
            timeout: 60 | stdin: in.txt | 10 | will not be in the run's folder
            """)
    void aMistakeIsReportedOnceWithItsLine(String from, String to, int line, String words) {
        assertThat(new ProgramStudy(folder).change(from, to).refusal())
                .contains("study.yaml:" + line + ":", words)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/../../x", "/tmp/x", "..\\x", "C:\\x", "C:x", "\\\\host\\x", ".", ".. /x"})
    void aTemplateCannotLeaveItsFolder(String name) {
        ProgramStudy study = new ProgramStudy(folder).change("input.txt: input.tpl", "'" + name + "': input.tpl");
        assertThat(study.refusal()).contains("not a file inside the run's folder");
    }

    @Test
    void nothingStartsWithoutPermissionAndTheRefusalHidesNothing() {
        ProgramStudy study = new ProgramStudy(folder).change("[sh, model.sh]", "[sh, model.sh, \"a b\\e[2K\\nc\"]");
        assertThat(study.refusal(study.options().withAllowProgram(false)))
                .contains("sh model.sh \"a b\\u{1b}[2K\\nc\"", "--allow-program");
        assertThat(study.started()).isEmpty();
        assertThat(study.runs()).doesNotExist();
    }

    @Test
    void resumingNeedsAFolder() {
        assertThat(new ProgramStudy(folder)
                        .refusal(RunOptions.defaults().withAllowProgram(true).withResume(true)))
                .contains("--out");
    }

    @Test
    void fieldsThatAreTooCoarseOrNarrowAreDoubtedBeforeAnyRun() {
        ProgramStudy study = new ProgramStudy(folder)
                .change("failures:", "constants: {n: 0.035}\nfailures:")
                .write("input.tpl", "${R:F4.2}\n${S:I3}\n${n:F5.1}");
        assertThat(study.read().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning.message()).contains("input.tpl:1", "R can reach 18"),
                        warning -> assertThat(warning.message()).contains("input.tpl:2", "steps of 1"),
                        warning -> assertThat(warning.message()).contains("input.tpl:3", "writes 0.035 as 0.0"));
    }
}
