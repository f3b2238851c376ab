package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** Each way in which the local page keeps others out, tried in a real browser on servers that the test starts. */
class PageGuardsIT {
    private static final String SECRET = "not for the page";

    private static Browser browser;

    @TempDir
    Path folder;

    @TempDir
    Path outside;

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

    private OpenPage open(boolean allowProgram) throws IOException {
        return new OpenPage(browser, folder, 0, allowProgram);
    }

    @Test
    void itNeedsItsTokenAndItsOwnHostName() throws IOException {
        try (OpenPage page = open(false)) {
            String address = page.server.address();
            assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{48}/");
            assertThat(page.fetch("GET", "api/folder", "")).startsWith("200");
            assertThat(page.fetch("GET", "/api/folder", "")).startsWith("403");
            assertThat(page.fetch("GET", "/" + "0".repeat(48) + "/api/folder", ""))
                    .startsWith("403");
            // The browser itself resolves every name under localhost to this machine.
            page.driver.get(address.replace("127.0.0.1", "elsewhere.localhost"));
            assertThat(page.text("body")).contains("only at the address that it printed");
        }
    }

    @Test
    void anotherSiteCanNeitherUseItNorFrameItEvenWithTheToken() throws IOException {
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        try (OpenPage page = open(false)) {
            byte[] html = ("<!DOCTYPE html><iframe src='" + page.server.address() + "'></iframe>")
                    .getBytes(StandardCharsets.UTF_8);
            other.createContext("/", exchange -> {
                exchange.sendResponseHeaders(200, html.length);
                exchange.getResponseBody().write(html);
                exchange.close();
            });
            other.start();
            page.driver.get("http://localhost:" + other.getAddress().getPort() + "/");
            assertThat(page.fetch("POST", page.server.address() + "api/upload?name=planted.yaml", "x"))
                    .isEqualTo("blocked");
            assertThat(page.fetch("GET", page.server.address() + "api/folder", ""))
                    .isEqualTo("blocked");
            assertThat(folder).isEmptyDirectory();
            page.driver.switchTo().frame(0);
            assertThat(page.driver.findElements(By.id("start"))).isEmpty();
            page.driver.switchTo().defaultContent();
        } finally {
            other.stop(0);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noNameLinkOrStudyLeadsOutOfTheFolder() throws IOException {
        Path secret = Files.writeString(outside.resolve("secret.yaml"), SECRET + ": 1");
        Files.createSymbolicLink(folder.resolve("link.yaml"), secret);
        Files.createSymbolicLink(folder.resolve("door"), outside);
        Files.createSymbolicLink(folder.resolve("broken.yaml"), outside.resolve("new.yaml"));
        try (OpenPage page = open(false)) {
            assertThat(page.text("#files")).isEqualTo("No files yet.");
            for (String name : List.of(
                    secret.toString(),
                    folder.relativize(secret).toString(),
                    "link.yaml",
                    "door/secret.yaml",
                    "door/new.yaml",
                    "broken.yaml",
                    "none/../link.yaml")) {
                assertThat(page.fetch("GET", "api/file?name=" + name, ""))
                        .as(name)
                        .startsWith("403");
                assertThat(page.fetch("POST", "api/upload?name=" + name, "x"))
                        .as(name)
                        .startsWith("403");
                assertThat(page.fetch("POST", "api/save?revision=absent&name=" + name, "x"))
                        .as(name)
                        .startsWith("403");
                assertThat(page.fetch("POST", "api/job?command=flood&name=" + name, ""))
                        .as(name)
                        .startsWith("403");
                for (String study :
                        List.of("river: %s\n" + PageIT.STUDY, "variables: {Q: {fit: %s, distribution: gev}}")) {
                    assertThat(page.fetch("POST", "api/check?name=a.yaml", study.formatted(name)))
                            .as(name)
                            .contains("outside the folder")
                            .doesNotContain(SECRET);
                }
            }
            Files.createSymbolicLink(folder.resolve(".freeboard-drafts"), outside);
            assertThat(page.fetch("POST", "api/draft?revision=absent&name=a.yaml", "x"))
                    .startsWith("403");
            assertThat(page.fetch("GET", "page/..%2f..%2freport%2fversion.txt", ""))
                    .startsWith("404");
            assertThat(outside.toFile().list()).containsExactly("secret.yaml");
        }
    }

    @Test
    void anUploadKeepsToTheLimitAndReplacesNothing() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "mine");
        try (OpenPage page = open(false)) {
            assertThat(page.fetch("POST", "api/upload?name=a.csv", "other")).contains("a-2.csv");
            Object status = page.driver.executeAsyncScript(
                    "fetch('api/upload?name=big.csv', {method: 'POST', body: new Uint8Array((32 << 20) + 1)}).then(r => arguments[0](r.status))");
            assertThat(status).isEqualTo(413L);
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "a-2.csv");
            assertThat(folder.resolve("a.csv")).hasContent("mine");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramNeedsTheFlagAndAConfirmation() throws IOException {
        Path trace = outside.resolve("ran");
        Files.writeString(folder.resolve("in.tpl"), "${x}\n");
        Files.writeString(folder.resolve("a.yaml"), """
            variables: {x: {distribution: normal, mean: 0, sd: 1}}
            program:
              command: [sh, -c, 'touch "%s"; cat in']
              templates: {in: in.tpl}
              outputs: {y: {pattern: '(\\S+)'}}
            methods: [mfosm]
            """.formatted(trace));
        try (OpenPage page = open(false)) {
            page.edit("a.yaml");
            page.click("#run");
            page.awaitText("#failure", "serve --allow-program");
        }
        try (OpenPage page = open(true)) {
            assertThat(page.fetch("POST", "api/job?command=run&name=a.yaml&confirmed=true", ""))
                    .startsWith("403");
            page.edit("a.yaml");
            page.click("#run");
            assertThat(page.await("#program").getText()).contains("touch");
            page.click("#confirm [value='']");
            assertThat(trace).doesNotExist();
            page.click("#run");
            page.click("#confirm [value=start]");
            assertThat(page.report()).contains("mean");
            assertThat(trace).exists();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void usersTextStaysText() throws IOException {
        String markup = "<img src=x onerror=document.title=1>";
        Files.writeString(
                folder.resolve(markup + ".yaml"),
                "title: " + markup + "\n"
                        + PageIT.STUDY
                                .replace("sd: 1", "sd: 1, unit: " + markup)
                                .replace("high", markup));
        try (OpenPage page = open(false)) {
            page.edit(markup + ".yaml");
            page.click("#run");
            page.report();
            page.typeAtTheEnd("seed: " + markup);
            page.awaitText("#problems", markup);
            assertThat(page.driver.findElements(By.cssSelector("img[src=x]"))).isEmpty();
            page.driver.switchTo().frame(page.await("#report"));
            assertThat(page.text("h1")).isEqualTo(markup);
            page.driver.switchTo().defaultContent();
            Object inlineRan = page.driver.executeScript(
                    "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'})); return window.ran ?? false");
            assertThat(inlineRan).isEqualTo(false);
        }
    }
}
