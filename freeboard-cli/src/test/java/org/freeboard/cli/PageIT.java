package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.freeboard.study.StudyAnalysis;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogType;

/** The local page as its users meet it, in a real browser. */
class PageIT {
    /** The risk is that of a standard normal above 1.2816, which is 10 %. */
    static final String STUDY = """
        # My own note
        variables:
          x: {distribution: normal, mean: 0, sd: 1}
        failures:
          high: x > 1.2816
        """;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path profile) throws IOException {
        browser = Browser.start(profile);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private OpenPage open() throws IOException {
        return new OpenPage(browser, folder, 0, false);
    }

    @Test
    void aDroppedGaugeFileGivesTheCommandsReport() throws Exception {
        Path peaks = Cli.ROOT.resolve("examples/gauges/mill-weir.csv");
        try (OpenPage page = open()) {
            page.drop("my peaks.csv", Files.readString(peaks));
            assertThat(page.report()).contains("100-year flood");
            page.awaitText("#source", "column");
            page.await("[name=capacity]").sendKeys("1,200", Keys.ENTER);
            page.awaitText("#failure", "no commas");
            page.await("[name=capacity]").clear();
            page.await("[name=capacity]").sendKeys("900", Keys.ENTER);
            page.awaitText("#command", "freeboard flood 'my peaks.csv' --capacity=900 --design-life=50");
            assertThat(page.report()).contains("exceeded at least once in 50");

            Map<String, String> files = new HashMap<>();
            try (ZipInputStream zip =
                    new ZipInputStream(URI.create(page.await("#download").getDomProperty("href"))
                            .toURL()
                            .openStream())) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
            assertThat(files).containsKeys("report.html", "risks.csv", "flood-frequency.svg");
            assertThat(files.get("result.json"))
                    .isEqualTo(Cli.run(
                                    "flood",
                                    folder.resolve("my peaks.csv"),
                                    "--capacity=900",
                                    "--design-life=50",
                                    "--json")
                            .out());

            page.await("[name=regional-skew]").sendKeys("-0.2", Keys.TAB, "0.1", Keys.ENTER);
            page.awaitText("#command", "--regional-skew=-0.2 --regional-skew-mse=0.1");
            assertThat(page.report()).contains("Bulletin 17C");
        }
    }

    @Test
    void aDroppedQual2kFileShowsItsProfileAndBecomesAStudy() throws IOException {
        try (OpenPage page = open();
                InputStream model = StudyAnalysis.class.getResourceAsStream("starters/qual2kw/brook.q2k")) {
            page.drop("river.q2k", new String(model.readAllBytes(), StandardCharsets.UTF_8));
            assertThat(page.report()).contains("oxygen");
            page.await("#rates input");
            page.await("[name=limit]").sendKeys("5", Keys.ENTER);
            page.awaitText("#command", "freeboard run river-risk.yaml");
            assertThat(page.report()).contains("lowest_do");
            assertThat(folder.resolve("river-risk.yaml"))
                    .content()
                    .contains("parameter: reaeration", "min(river.do_min)", "lowest_do < 5");
        }
    }

    @Test
    void everyStarterAndExampleOpensWithoutMistakesOrScriptErrors() throws IOException {
        browser.driver().manage().logs().get(LogType.BROWSER);
        try (OpenPage page = open()) {
            int count =
                    page.driver.findElements(By.cssSelector("#starts button")).size();
            for (int k = 1; k <= count; k++) {
                page.driver.get("about:blank");
                page.driver.get(page.server.address());
                page.click("#starts li:nth-child(" + k + ") button");
                page.until(
                        "example " + k,
                        () -> page.text("#problems").startsWith("No mistakes")
                                || page.text("#status").equals("Finished."));
            }
            assertThat(page.driver.manage().logs().get(LogType.BROWSER).getAll())
                    .noneMatch(entry -> entry.getMessage().contains(":" + page.port()));
        }
    }

    @Test
    void theEditorMarksMistakesCompletesKeysAndRunsByKeyboard() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), STUDY);
        try (OpenPage page = open()) {
            page.edit("a.yaml");
            assertThat(page.await("#drawings div").getText()).isEqualTo("-1.64 to 1.64");
            page.typeAtTheEnd("see");
            page.awaitText(".ace_autocomplete", "seed");
            page.typeAtTheEnd(Keys.TAB, "1.5");
            page.awaitText("#problems", "Line 6: ");
            assertThat(page.await(".ace_gutter-cell.ace_error").getText()).isEqualTo("6");
            page.typeAtTheEnd(Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.chord(Keys.CONTROL, Keys.ENTER));
            assertThat(page.report()).containsPattern("(9\\.[89]|10\\.[012])\\d?\\h%");
            assertThat(folder.resolve("a.yaml")).hasContent(STUDY + "seed: 1");
            page.typeAtTheEnd("2");
            page.awaitText("#status", "before your last change");
        }
    }

    @Test
    void aRunShowsProgressSurvivesAReloadAndStops() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), STUDY + "methods: [{monte-carlo: {samples: 1e12}}]\n");
        try (OpenPage page = open()) {
            page.edit("a.yaml");
            page.click("#run");
            page.awaitText("#status", "1,000,000,000,000 runs");
            page.driver.navigate().refresh();
            page.click("#stop");
            page.awaitText("#status", "Stopped");
            page.until(
                    "an idle machine",
                    () -> Thread.getAllStackTraces().keySet().stream()
                            .noneMatch(thread -> thread.getName().equals("freeboard-job")));
        }
    }

    @Test
    void textOutlivesAReloadAndAStoppedServer() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), STUDY);
        int port;
        try (OpenPage page = open()) {
            port = page.port();
            page.edit("a.yaml");
            page.typeAtTheEnd("# one");
            page.driver.navigate().refresh();
            page.await("#problems li");
            assertThat(page.editorText()).endsWith("# one");
            page.server.close();
            page.typeAtTheEnd(" two");
            page.awaitText("#alert", "Your text is kept");
        }
        try (OpenPage page = new OpenPage(browser, folder, port, false)) {
            page.edit("a.yaml");
            page.typeAtTheEnd(" three");
            page.until(
                    "a draft on disk",
                    () -> page.fetch("GET", "api/file?name=a.yaml", "").contains("three"));
        }
        try (OpenPage page = open()) {
            page.edit("a.yaml");
            assertThat(page.editorText()).isEqualTo(STUDY + "# one two three");
            assertThat(folder.resolve("a.yaml")).hasContent(STUDY);
        }
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), STUDY.replace("\n", "\r\n"));
        try (OpenPage page = open()) {
            page.edit("a.yaml");
            page.typeAtTheEnd("# mine");
            Files.writeString(file, STUDY + "# theirs");
            page.click("#save");
            page.click("#conflict [value=copy]");
            page.awaitText("#place", "a-2.yaml");
            assertThat(file).hasContent(STUDY + "# theirs");
            assertThat(Files.readString(folder.resolve("a-2.yaml"))).isEqualTo(STUDY.replace("\n", "\r\n") + "# mine");
        }
    }
}
