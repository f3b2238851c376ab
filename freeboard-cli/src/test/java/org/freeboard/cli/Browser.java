package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, which opens local files and measures their layout. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;
    private final String layoutFaults;

    private Browser(ChromeDriver driver) throws IOException {
        this.driver = driver;
        try (InputStream in = Browser.class.getResourceAsStream("layout-faults.js")) {
            layoutFaults = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Starts the browser with an empty profile in a folder. Without one on the PATH the test is skipped, unless it is required. */
    static Browser start(Path profile) throws IOException {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            String message = "Nothing was checked in a browser: chromium and chromedriver are not on the PATH.";
            assertThat(Boolean.getBoolean("freeboard.requireBrowser"))
                    .as(message)
                    .isFalse();
            System.err.println(message);
            assumeTrue(false, message);
        }
        ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        // With no start page of its own, every request in the log is one that a report caused.
        options.setExperimentalOption(
                "prefs", Map.of("session.restore_on_startup", 4, "session.startup_urls", List.of("about:blank")));
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        logs.enable(LogType.BROWSER, Level.SEVERE);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.get())
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    ChromeDriver driver() {
        return driver;
    }

    private static Optional<File> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(Path.of(folder, program), Path.of(folder, program + ".exe")))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    /** Opens a file, and returns the address of every other thing that it asked for. */
    List<String> open(Path file) {
        driver.manage().logs().get(LogType.PERFORMANCE);
        String address = file.toUri().toString();
        driver.get(address);
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
            if (field(event, "message", "method").equals("Network.requestWillBeSent")) {
                requests.add((String) field(event, "message", "params", "request", "url"));
            }
        }
        if (!requests.remove(address)) {
            throw new IllegalStateException("the browser's log does not record requests");
        }
        return requests;
    }

    private static Object field(Object json, String... path) {
        Object value = json;
        for (String name : path) {
            value = ((Map<?, ?>) value).get(name);
        }
        return value;
    }

    /** Returns what is wrong with the open page at a width in pixels, on the medium "screen" or "print". */
    List<String> faults(int width, String medium) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
        return ((List<?>) driver.executeScript(layoutFaults))
                .stream()
                        .map(fault -> medium + " at " + width + " px: " + fault)
                        .toList();
    }

    /** Cuts the open page off at the first element that a CSS selector finds, and counts its printed pages on US Letter, which is shorter than A4. */
    int pagesBefore(String selector) {
        driver.executeScript(
                "const first = document.querySelector(arguments[0]); while (first.nextSibling) first.nextSibling.remove(); first.remove();",
                selector);
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        Object pdf = driver.executeCdpCommand("Page.printToPDF", Map.of("paperWidth", 8.5, "paperHeight", 11))
                .get("data");
        String text = new String(Base64.getDecoder().decode((String) pdf), StandardCharsets.ISO_8859_1);
        return (int) Pattern.compile("/Type /Page\\b").matcher(text).results().count();
    }

    /** Sets the open page's figures in another typeface, as a machine without Arial would. */
    void useTypeface(String family) {
        driver.executeScript(
                "for (const svg of document.querySelectorAll('svg[role=img]')) svg.setAttribute('font-family', arguments[0])",
                family);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
