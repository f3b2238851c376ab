package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens every example's report in a real browser. The reports stay in target/reports, to be looked at. */
class ReportLayoutIT {
    private static final Path REPORTS = Path.of("target", "reports").toAbsolutePath();
    private static final Path FIXTURES = Path.of("src/test/resources/org/freeboard/cli");

    /** The widths in pixels between the margins that the report asks for. */
    private static final int A4 = 680;

    private static final int LETTER = 702;

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path profile) throws IOException {
        browser = Browser.start(profile);
        if (Files.exists(REPORTS)) {
            try (Stream<Path> earlier = Files.walk(REPORTS)) {
                for (Path file : earlier.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    static List<List<String>> commands() throws IOException {
        List<List<String>> commands = new ArrayList<>();
        for (Path file : files(Cli.ROOT.resolve("examples"), ".yaml")) {
            boolean study = Files.readAllLines(file).stream().anyMatch(line -> line.startsWith("variables:"));
            commands.add(
                    study
                            ? List.of("run", file.toString(), "--allow-program", "--max-evaluations=2000")
                            : List.of("simulate", file.toString()));
        }
        assertThat(commands).isNotEmpty();
        commands.add(List.of("run", FIXTURES.resolve("awkward-names.yaml").toString()));
        commands.add(List.of("simulate", FIXTURES.resolve("awkward-river.yaml").toString()));
        Path gauges = Cli.ROOT.resolve("examples/gauges");
        commands.add(
                List.of("flood", gauges.resolve("mill-weir.csv").toString(), "--capacity=900", "--design-life=50"));
        commands.add(List.of("low-flow", gauges.resolve("mill-weir-daily.csv").toString()));
        commands.add(List.of("design-risk", "--simulate=200"));
        return commands;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theReportAndItsFiguresAreWhole(List<String> command) throws IOException {
        String subject = command.get(1).replace(Cli.ROOT.toString(), "").replace(FIXTURES.toString(), "");
        Path folder = REPORTS.resolve((command.get(0) + "-" + subject).replaceAll("\\W+", "-"));
        Cli result = Cli.run(
                Stream.concat(command.stream(), Stream.of("--out", folder)).toArray());
        assertThat(folder.resolve("report.html")).as(result.err()).exists();
        assertThat(result.code()).as(result.err()).isIn(ExitCode.DONE, ExitCode.NO_ANSWER);
        assertThat(result.err()).doesNotContain("error:");

        assertThat(browser.open(folder.resolve("report.html"))).as("requests").isEmpty();
        List<String> faults = new ArrayList<>();
        for (int width : new int[] {1280, 720, 620, 390, 320}) {
            faults.addAll(browser.faults(width, "screen"));
        }
        faults.addAll(browser.faults(A4, "print"));
        faults.addAll(browser.faults(LETTER, "print"));
        browser.useTypeface("DejaVu Sans");
        faults.addAll(browser.faults(1280, "screen"));
        faults.addAll(browser.faults(390, "screen"));
        browser.open(folder.resolve("report.html"));
        assertThat(browser.pagesBefore(".appendix"))
                .as("pages before the appendix")
                .isBetween(1, 4);
        browser.driver().executeScript("document.querySelector('.page-one').after(document.createElement('hr'))");
        assertThat(browser.pagesBefore(".page-one + hr"))
                .as("pages that page one takes")
                .isOne();
        for (Path figure : files(folder, ".svg")) {
            assertThat(browser.open(figure)).as("requests").isEmpty();
            faults.addAll(browser.faults(1280, "screen"));
        }
        assertThat(faults).as(folder.toString()).isEmpty();
    }

    @Test
    void theCheckSeesEachKindOfFault(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("faulty.html"), """
                <!DOCTYPE html><main><p style="width: 900px">wide</p><img src="missing.png">
                <svg role="img" width="100" height="60" font-size="7"><title>figure</title>
                <text x="5" y="20">one label</text><text x="9" y="21">another</text><text x="95" y="50">outside</text>
                </svg></main>""");
        assertThat(browser.open(page)).singleElement().asString().endsWith("missing.png");
        assertThat(String.join("\n", browser.faults(390, "screen")))
                .contains(
                        "active content",
                        "\"wide\" overflows",
                        "7.0 px text",
                        "\"another\" overlaps",
                        "\"outside\" is cut off");
    }
}
