package org.freeboard.report.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.report.internal.document.BarChart;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.study.internal.input.BriefLocks;
import org.freeboard.study.internal.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    @TempDir
    Path folder;

    private List<String> save(String title, Map<String, String> inputs, String... figures) {
        Document document = new Document(title).data(new DataTable("peaks", "title").row(title));
        for (String name : figures) {
            document.section("Figures").figure(new BarChart(name, title, "x").bar("a", 1));
        }
        try (OutputFolder output = OutputFolder.open(folder)) {
            output.save(
                    new ReportContent(document, new JsonObject().put("title", title), true),
                    new Provenance("1", "freeboard", inputs));
            return output.warnings();
        }
    }

    @Test
    void namesAreSafeAndUnique() {
        save("first", Map.of(), "../Größe", "a-酸素", "A-水温", "nul");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        ".freeboard-report",
                        "report.html",
                        "result.json",
                        "peaks.csv",
                        "gro-e.svg",
                        "a.svg",
                        "a-2.svg",
                        "nul_.svg");
    }

    @Test
    void removesTheLastReportsLeftoversAndNothingElse() throws IOException {
        save("first", Map.of(), "stale", "edited");
        Files.writeString(folder.resolve("edited.svg"), "mine");
        Files.writeString(folder.resolve("notes.csv"), "mine");
        Files.writeString(Files.createDirectory(folder.resolve("runs")).resolve("saved"), "mine");
        save("second", Map.of());
        assertThat(folder.resolve("stale.svg")).doesNotExist();
        assertThat(folder.resolve("edited.svg")).hasContent("mine");
        assertThat(folder.resolve("notes.csv")).hasContent("mine");
        assertThat(folder.resolve("runs/saved")).hasContent("mine");
        assertThat(folder.resolve("result.json")).content().contains("second");
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Path input = Files.writeString(folder.resolve("peaks.csv"), "the only copy");
        save("first", Map.of(input.toString(), "0"));
        assertThat(input).hasContent("the only copy");
        assertThat(folder.resolve("peaks-2.csv")).content().contains("first");
    }

    @Test
    void aFailureMidwayPutsEverythingBack() throws IOException {
        save("first", Map.of(), "old");
        Files.createDirectory(folder.resolve("blocked.svg"));
        String[] before = folder.toFile().list();
        Map<String, Replacement.Maker> files = new LinkedHashMap<>();
        for (String name : List.of("peaks.csv", "new.svg", "blocked.svg", "report.html")) {
            files.put(name, file -> Files.writeString(file, "second"));
        }
        assertThatThrownBy(() -> Replacement.apply(folder, files, List.of("old.svg")))
                .hasMessageContaining("blocked.svg");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
        for (String name : new String[] {"peaks.csv", "old.svg", "report.html", "result.json"}) {
            assertThat(folder.resolve(name)).content().contains("first").doesNotContain("second");
        }
    }

    @Test
    void refusesAnUnwritableFolderAtOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "mine");
        assertThatThrownBy(() -> OutputFolder.open(file)).hasMessageContaining("is a file, not a folder");
        assertThatThrownBy(() -> OutputFolder.open(file.resolve("below"))).isInstanceOf(InputException.class);
        Files.createDirectory(folder.resolve("report.html"));
        assertThatThrownBy(() -> OutputFolder.open(folder)).hasMessageContaining("report.html: a folder has that name");
    }

    @Test
    void leavesNoEmptyFolderBehind() {
        OutputFolder.open(folder.resolve("a/b")).close();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void neverReplacesAFileThatItDidNotWrite() throws IOException {
        Files.writeString(folder.resolve("peaks.csv"), "mine");
        save("first", Map.of(), "edited");
        Files.writeString(folder.resolve("edited.svg"), "mine");

        assertThat(save("second", Map.of(), "edited"))
                .hasSize(2)
                .first()
                .asString()
                .contains("peaks.csv", "peaks-2.csv");
        assertThat(folder.resolve("peaks.csv")).hasContent("mine");
        assertThat(folder.resolve("edited.svg")).hasContent("mine");
        assertThat(folder.resolve("peaks-2.csv")).content().contains("second");
        assertThat(folder.resolve("peaks-3.csv")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "result.json"})
    void refusesSomebodyElsesPageBeforeComputing(String name) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        assertThatThrownBy(() -> OutputFolder.open(folder))
                .hasMessageContaining(name)
                .hasMessageContaining("did not write");
    }

    @Test
    void knowsItsOwnPageInACopyThatLacksTheList() throws IOException {
        save("first", Map.of());
        Files.delete(folder.resolve(".freeboard-report"));
        save("second", Map.of());
        assertThat(folder.resolve("report.html")).content().contains("second");
    }

    @Test
    void waitsOutABriefRefusalButNotAMissingFile() throws IOException {
        int[] tries = {0};
        BriefLocks.retry(() -> {
            if (++tries[0] < 3) {
                throw tries[0] == 1 ? new AccessDeniedException("a") : new FileSystemException("a", null, "in use");
            }
        });
        assertThatThrownBy(() -> BriefLocks.retry(() -> Files.delete(folder.resolve("none" + ++tries[0]))))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(tries[0]).isEqualTo(4);
    }
}
