package org.freeboard.report.internal.render;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/**
 * The folder that a report is saved in. Saving replaces the last report's files and leaves everything else alone:
 * input files, saved model runs, and whatever the user keeps there.
 */
public final class OutputFolder implements AutoCloseable {

    private final Path folder;
    private final List<Path> created = new ArrayList<>();

    private List<String> warnings = List.of();

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Makes the folder if need be and proves that it can be written, before any time is spent computing.
     *
     * @throws InputException if it cannot
     */
    public static OutputFolder open(Path folder) {
        OutputFolder result = new OutputFolder(folder);
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing, LinkOption.NOFOLLOW_LINKS);
                missing = missing.getParent()) {
            result.created.add(missing);
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Replacement.check(folder, List.of(ReportFiles.HTML, ReportFiles.JSON));
            result.requireFree(new ReportIndex(folder), Set.of());
        } catch (IOException e) {
            result.close();
            throw result.unwritable(e, "Give --out a folder that you can write to.");
        }
        return result;
    }

    /**
     * Writes the report's files, all or none, and returns the path of its HTML page.
     *
     * @throws InputException if they cannot be written
     */
    public Path save(ReportContent report, Provenance provenance) {
        Set<String> inputs = provenance.checksums().keySet();
        try {
            ReportIndex last = new ReportIndex(folder);
            requireFree(last, inputs);
            ReportFiles named =
                    ReportFiles.of(report, provenance, name -> isInput(name, inputs) || last.isForeign(name));
            Map<String, Replacement.Maker> files = new LinkedHashMap<>();
            StringBuilder index = new StringBuilder();
            named.files.forEach((name, rendering) -> files.put(name, file -> {
                try (Writer text = new BufferedWriter(
                        new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
                    rendering.writeTo(text);
                }
                index.append(ReportIndex.line(file)).append('\n');
            }));
            files.put(ReportIndex.FILE, file -> Files.writeString(file, index));
            Replacement.apply(
                    folder,
                    files,
                    last.unchanged().stream()
                            .filter(name -> !files.containsKey(name) && !isInput(name, inputs))
                            .toList());
            warnings = named.renamed.entrySet().stream()
                    .filter(names -> !isInput(names.getKey(), inputs))
                    .map(names -> folder.resolve(names.getKey())
                            + " is not Freeboard's, or has been changed, so it is kept and is no part of this report. The new one is "
                            + names.getValue() + ".")
                    .toList();
        } catch (IOException e) {
            throw unwritable(
                    e,
                    "Earlier results are as they were. Close any program that has them open, or give --out another folder.");
        }
        return folder.resolve(ReportFiles.HTML);
    }

    private boolean isInput(String name, Set<String> inputs) {
        Path target = folder.resolve(name);
        try {
            for (String input : inputs) {
                if (Files.exists(target) && Files.exists(Path.of(input)) && Files.isSameFile(target, Path.of(input))) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** Returns a sentence for each table or figure of the last save that gave way to somebody else's file. */
    public List<String> warnings() {
        return warnings;
    }

    /** Scripts look for the page and the JSON by name, so these cannot give way as the other files do. */
    private void requireFree(ReportIndex last, Set<String> inputs) {
        for (String name : List.of(ReportFiles.HTML, ReportFiles.JSON)) {
            if (isInput(name, inputs) || last.isForeign(name)) {
                throw new InputException(
                        Location.of(folder.resolve(name)),
                        "the report would replace this file, which "
                                + (isInput(name, inputs) ? "is an input of this run" : "Freeboard did not write"),
                        "Move it, or give --out another folder.");
            }
        }
    }

    private InputException unwritable(IOException failure, String remedy) {
        return new InputException(
                Location.of(folder), "the results cannot be written here (" + reason(failure) + ")", remedy);
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        } else if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        } else if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + " cannot be made";
        }
        return String.valueOf(failure.getMessage());
    }

    /** Removes the folders that {@link #open} made, if nothing was put in them. */
    @Override
    public void close() {
        for (Path made : created) {
            if (Files.isDirectory(made) && !made.toFile().delete()) {
                return;
            }
        }
    }
}
