package org.freeboard.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.web.internal.PageServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code serve} command. */
@Command(
        name = "serve",
        description = "Work on a folder's files from a page in your browser. Only this machine can reach it.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard serve my-project"})
final class ServeCommand implements Callable<Integer> {
    /** The browser keeps unsent text by port, so the same one is tried each time. */
    private static final int USUAL_PORT = 8713;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec command;

    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "The folder of your files (default: this one).")
    Path folder = Path.of(".");

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one (default: 8713 if it is free).")
    @Nullable
    String port;

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Option(
            names = "--allow-program",
            description = "Let a study start the program that it names, once you confirm its command.")
    boolean allowProgram;

    @Override
    public Integer call() throws IOException {
        FlagValues values = new FlagValues();
        Optional<Integer> asked = values.whole("--port", port, 0, 65_535);
        values.throwIfAny();
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    Location.of(folder),
                    "this is not a folder",
                    "Name the folder that holds your files, or make it first.");
        }
        try (PageServer server = start(asked)) {
            command.commandLine().getOut().println(server.address());
            command.commandLine()
                    .getErr()
                    .println("Freeboard's page is at that address. Leave this window open; Ctrl-C stops it.");
            if (!noBrowser) {
                openBrowser(server.address());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.DONE;
    }

    private PageServer start(Optional<Integer> asked) throws IOException {
        try {
            return PageServer.start(folder, asked.orElse(USUAL_PORT), allowProgram);
        } catch (BindException e) {
            if (asked.isPresent()) {
                throw new InputException(
                        Location.NONE,
                        "port " + asked.get() + " cannot be used (" + e.getMessage() + ")",
                        "Give another, or --port 0 for any free one.");
            }
            return PageServer.start(folder, 0, allowProgram);
        }
    }

    /** Other users of the machine can read a command line, so the token travels in a file that only this user can. */
    private void openBrowser(String address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        try {
            Path link = Files.createTempFile("freeboard-", ".html");
            link.toFile().deleteOnExit();
            Files.writeString(link, "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0; url=" + address + "\">");
            new ProcessBuilder(
                            system.startsWith("windows") ? "explorer" : system.startsWith("mac") ? "open" : "xdg-open",
                            link.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            command.commandLine().getErr().println("No browser could be started, so copy the address into one.");
        }
    }
}
