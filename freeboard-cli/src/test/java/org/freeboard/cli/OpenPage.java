package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.freeboard.web.internal.PageServer;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** A server that the test started, with its page open in the browser. */
final class OpenPage implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final PageServer server;
    final ChromeDriver driver;

    OpenPage(Browser browser, Path folder, int port, boolean allowProgram) throws IOException {
        server = PageServer.start(folder, port, allowProgram);
        driver = browser.driver();
        driver.manage().window().setSize(new Dimension(1400, 900));
        driver.get(server.address());
        await("#starts button");
    }

    int port() {
        return URI.create(server.address()).getPort();
    }

    /** Waits for an element that can be seen. */
    WebElement await(String selector) {
        until(selector, () -> (Boolean) driver.executeScript(
                "return document.querySelector(arguments[0])?.checkVisibility() ?? false", selector));
        return driver.findElement(By.cssSelector(selector));
    }

    void awaitText(String selector, String part) {
        until(part, () -> text(selector).contains(part));
    }

    String text(String selector) {
        return (String)
                driver.executeScript("return document.querySelector(arguments[0])?.textContent ?? ''", selector);
    }

    void until(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - end > 0) {
                throw new AssertionError(
                        "The page never showed " + what + ". It says: " + text("#alert") + text("#failure"));
            }
            LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
        }
    }

    void click(String selector) {
        await(selector).click();
    }

    void clickText(String tag, String text) {
        driver.findElement(By.xpath("//" + tag + "[contains(., '" + text + "')]"))
                .click();
    }

    /** Drops a file on the page, as a file manager would. */
    void drop(String name, String text) {
        driver.executeScript("""
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([arguments[1]], arguments[0]));
            document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
            """, name, text);
    }

    /** Opens a file of the folder in the editor. */
    void edit(String name) {
        driver.findElement(By.linkText(name)).click();
        await("#problems li");
    }

    void typeAtTheEnd(CharSequence... keys) {
        driver.executeScript("const editor = ace.edit('editor'); editor.navigateFileEnd(); editor.focus()");
        driver.switchTo().activeElement().sendKeys(keys);
    }

    String editorText() {
        return (String) driver.executeScript("return ace.edit('editor').getValue()");
    }

    /** Waits for the run to finish, and returns the text of its report. */
    String report() {
        until("a report", () -> text("#status").matches("Finished.|There is no report."));
        assertThat(text("#failure")).isEmpty();
        driver.switchTo().frame(await("#report"));
        try {
            return await("main").getText();
        } finally {
            driver.switchTo().defaultContent();
        }
    }

    /** Makes a request as the open document, and returns the status and the body, or "blocked". */
    String fetch(String method, String address, String body) {
        return (String) driver.executeAsyncScript("""
            const [method, address, body, done] = arguments;
            fetch(address, {method, body: body || null}).then(async r => done(r.status + ' ' + await r.text()), () => done('blocked'));
            """, method, address, body);
    }

    @Override
    public void close() {
        server.close();
    }
}
