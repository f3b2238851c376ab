package org.freeboard.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.StudyAnalysis;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code init} command. */
@Command(
        name = "init",
        description = "Write a commented starter study or river. It never replaces a file.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  freeboard init levee.yaml",
            "  freeboard init --river --schema",
            "  freeboard init --tutorial permit"
        })
final class InitCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The file to write (default: study.yaml, or river.yaml for a river).")
    @Nullable
    Path named;

    @Option(names = "--river", description = "Write a river instead of a study.")
    boolean river;

    @Option(names = "--schema", description = "Also write a JSON Schema beside it, for completion in editors.")
    boolean schema;

    @Option(
            names = "--tutorial",
            paramLabel = "NAME",
            description =
                    "Write the invented files of the tutorial permit, qual2kw or levee. FILE is then a folder (default: this one).")
    @Nullable
    String tutorial;

    @Override
    public Integer call() {
        if (tutorial != null) {
            return write(Tutorial.named(tutorial), named == null ? Path.of("") : named);
        }
        // "init river" and "init study" are what people try first.
        boolean bare = named == null || List.of("river", "study").contains(named.toString());
        String kind = river || (bare && String.valueOf(named).equals("river")) ? "river" : "study";
        Path file = named == null || bare ? Path.of(kind + ".yaml") : named;
        String schemaName = kind + ".schema.json";
        String starter = resource("starters/" + kind + ".yaml").replace("FILE", name(file));
        if (!create(file, schema ? "# yaml-language-server: $schema=" + schemaName + "\n" + starter : starter)) {
            throw new InputException(
                    Location.of(file), "the file exists already", "Name another, as in 'freeboard init new.yaml'.");
        }
        PrintWriter out = command.commandLine().getOut();
        if (schema) {
            Path beside = file.resolveSibling(schemaName);
            boolean fresh = create(beside, resource(schemaName));
            out.println(Text.printable((fresh ? "Wrote " : "Kept the existing ") + beside + "."));
        }
        String next = kind.equals("river") ? "simulate" : "run";
        out.println(Text.printable(
                "Wrote " + file + ". Edit it, then try: freeboard " + next + " " + quoted(file.toString())));
        return ExitCode.DONE;
    }

    /** Writes all of a tutorial's files, or none. */
    private int write(Tutorial chosen, Path folder) {
        if (river || schema) {
            throw new InputException(Location.NONE, "--tutorial goes with neither --river nor --schema", "Remove one.");
        }
        chosen.files().stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(
                            Location.of(file),
                            "the file exists already",
                            "Name a new folder, as in 'freeboard init --tutorial " + chosen.word() + " fresh'.");
                });
        try {
            Files.createDirectories(folder.toAbsolutePath());
        } catch (IOException e) {
            throw new InputException(
                    Location.of(folder),
                    "the folder cannot be made",
                    "Check that no file has its name, and the permissions.");
        }
        chosen.files()
                .forEach(name -> create(folder.resolve(name), resource("starters/" + chosen.word() + "/" + name)));
        command.commandLine()
                .getOut()
                .println(Text.printable("Wrote " + Wording.list(chosen.files()) + ". All their data are invented."));
        command.commandLine()
                .getOut()
                .println(Text.printable(
                        "Follow docs/tutorial-" + chosen.word() + ".md, or try: freeboard " + chosen.firstCommand + " "
                                + quoted(folder.resolve(chosen.firstFile).toString())));
        return ExitCode.DONE;
    }

    private static String name(Path file) {
        return quoted(Text.printable(String.valueOf(file.getFileName())));
    }

    static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_./\\\\:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Writes a new file, or returns false if there is one. */
    static boolean create(Path file, String text) {
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (NoSuchFileException e) {
            throw new InputException(Location.of(file), "its folder does not exist", "Make the folder first.");
        } catch (IOException e) {
            throw new InputException(
                    Location.of(file), "the file cannot be written", "Check the folder's permissions and free space.");
        }
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(StudyAnalysis.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
