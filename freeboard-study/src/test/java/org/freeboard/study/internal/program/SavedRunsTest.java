package org.freeboard.study.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freeboard.study.internal.program.ProgramStudy.IF_LOW;
import static org.freeboard.study.internal.program.ProgramStudy.MARGIN;
import static org.freeboard.study.internal.program.ProgramStudy.digits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.StudyRunner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class SavedRunsTest {
    private static final String RECORDS = "out/runs/runs.tsv";

    private ProgramStudy study;

    @BeforeEach
    void create(@TempDir Path folder) {
        study = new ProgramStudy(folder).methods("mfosm, monte-carlo: {samples: 10}");
    }

    @Test
    void aFinishedStudyResumesWithNoRunsEvenAfterAMove() throws IOException {
        String digits = digits(study.script(IF_LOW + "exit 1\n" + MARGIN).run());
        assertThat(digits).contains("exit code 1");
        int made = study.started().size();
        Path moved = Files.createDirectory(study.folder.resolve("moved"));
        for (String name : List.of("study.yaml", "input.tpl", "model.sh")) {
            Files.move(study.folder.resolve(name), moved.resolve(name));
        }
        StudyFile file = StudyReader.read(moved.resolve("study.yaml"), new Sources());
        assertThat(digits(StudyRunner.run(file, study.options().withResume(true))))
                .isEqualTo(digits);
        assertThat(study.started()).hasSize(made);
    }

    @Test
    void moreSamplesAddToThoseSaved() {
        study.run();
        int made = study.started().size();
        study.run(study.options().withResume(true).withSamples(15));
        assertThat(study.started()).hasSize(made + 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 14, 60})
    void aTornLastRecordIsRepeated(int lost) {
        String digits = digits(study.run());
        int made = study.started().size();
        String records = study.text(RECORDS);
        study.write(RECORDS, records.substring(0, records.length() - lost));
        assertThat(digits(study.resume())).isEqualTo(digits);
        assertThat(study.started()).hasSize(made + 1);
        assertThat(study.text(RECORDS)).isEqualTo(records);
    }

    @Test
    void aChangedDigitOrZeroedBlockIsNeverBelieved() {
        String digits = digits(study.run());
        int made = study.started().size();
        List<String> lines = new ArrayList<>(study.text(RECORDS).lines().toList());
        lines.set(5, lines.get(5).replaceFirst("\t([^\t]*\t\t)", "\t1$1"));
        lines.set(9, "\0".repeat(90));
        study.write(RECORDS, String.join("\n", lines) + "\n");
        assertThat(digits(study.resume())).isEqualTo(digits);
        assertThat(study.started()).hasSize(made + 2);
        assertThat(study.notices).anyMatch(notice -> notice.endsWith("repeated: 2."));
    }

    @Test
    void undefinedRunsAreTriedAgainOnceTheirFoldersAreDeleted() {
        study.write("broken", "").script("[ -e \"$TEST/broken\" ] && " + IF_LOW + "exit 1\n" + MARGIN);
        assertThat(study.run().warnings()).isNotEmpty();
        Folders.remove(study.folder.resolve("broken"));
        assertThat(study.resume().warnings()).isNotEmpty();
        Folders.remove(study.runs().resolve("undefined"));
        assertThat(study.resume().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.yaml", "input.tpl", "model.sh"})
    void aChangedFileIsRefusedAndNothingIsLost(String name) {
        study.run();
        String records = study.text(RECORDS);
        study.write(name, study.text(name) + "# changed\n");
        assertThat(study.refusal(study.options().withResume(true))).contains(": " + name + " has changed");
        assertThat(study.text(RECORDS)).isEqualTo(records);
    }

    @Test
    void aChangedProgramNamedByItsPathIsRefused() {
        Path program = study.folder.resolve("installed");
        study.write("installed", "#!/bin/sh\n" + MARGIN).change("[sh, model.sh]", "['" + program + "']");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        study.run();
        study.write("installed", "#!/bin/sh\nexit 1");
        assertThat(study.refusal(study.options().withResume(true))).contains("installed has changed");
    }

    @Test
    void savedRunsAreNeitherOverwrittenNorUsedUnchecked() {
        study.run();
        assertThat(study.refusal()).contains("Add --resume");
        study.write("out/runs/inputs.sha256", "");
        assertThat(study.refusal(study.options().withResume(true))).contains("cannot be trusted");
    }

    @Test
    void aFolderOfTheUsersOwnIsLeftAlone() throws IOException {
        Files.createDirectories(study.runs().resolve("work"));
        assertThat(study.write("out/runs/work/notes", "mine").refusal()).contains("in use for something else");
        assertThat(study.text("out/runs/work/notes")).isEqualTo("mine");
    }

    @Test
    void twoStudiesInOneProcessCannotShareTheFolder() {
        StudyFile file = study.read();
        Program first = ((Program) file.study().base()).start(study.options(), file.sources());
        assertThat(study.refusal()).contains("in use by another");
        first.finish();
        assertThat(study.resume().isComplete()).isTrue();
    }

    @Test
    void aUsersFolderIsNotTakenOverForHavingAFileNamedAsOursAre(@TempDir Path home) throws IOException {
        ProgramStudy other = new ProgramStudy(home);
        Files.writeString(Files.createDirectories(other.runs().resolve("work")).resolve("notes"), "mine");
        Files.writeString(other.runs().resolve("lock"), "");
        Files.writeString(other.runs().resolve("inputs.sha256"), "mine");

        assertThat(other.refusal()).contains("in use for something else");
        assertThat(other.runs().resolve("work/notes")).hasContent("mine");
        assertThat(other.runs().resolve("inputs.sha256")).hasContent("mine");
    }

    @Test
    void aResumedStudyStillWarnsOfItsTables(@TempDir Path home) {
        ProgramStudy other = new ProgramStudy(home)
                .script("awk '{ for (t = 0; t < 2; t++) print \"t margin\\n1\", $1 - $2 }' input.txt > output.txt\n")
                .change("pattern: 'margin = (\\S+)'", "column: margin, row: last");

        assertThat(other.run().warnings().toString()).contains("several tables", "match: first");
        assertThat(other.resume().warnings().toString()).contains("several tables");
    }
}
