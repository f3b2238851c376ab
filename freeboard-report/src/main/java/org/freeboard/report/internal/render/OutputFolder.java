package org.freeboard.report.internal.render;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/**
 * The folder that a report is saved in. Saving replaces the last report's files and leaves everything else alone:
 * input files, saved model runs, and whatever the user keeps there.
 */
public final class OutputFolder implements AutoCloseable {
    /** Lists the files of the last report with their checksums, so that those left over can be told from the user's. */
    private static final String INDEX = ".freeboard-report";

    private final Path folder;
    private final List<Path> created = new ArrayList<>();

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
        Map<String, byte[]> files = new LinkedHashMap<>();
        StringBuilder index = new StringBuilder();
        ReportFiles.render(report, provenance, name -> isInput(name, inputs)).forEach((name, text) -> {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            files.put(name, bytes);
            index.append(entry(name, bytes)).append('\n');
        });
        files.put(INDEX, index.toString().getBytes(StandardCharsets.UTF_8));
        try {
            for (String name : List.of(ReportFiles.HTML, ReportFiles.JSON)) {
                if (isInput(name, inputs)) {
                    throw new FileSystemException(name, null, "it is an input of this run");
                }
            }
            List<String> stale = lastReport();
            stale.removeIf(name -> files.containsKey(name) || isInput(name, inputs));
            Replacement.apply(folder, files, stale);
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

    private static String entry(String name, byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return name + " " + bytes.length + " " + Long.toHexString(checksum.getValue());
    }

    /** Returns the files of the last report that nobody has changed since. */
    private List<String> lastReport() throws IOException {
        List<String> names = new ArrayList<>();
        if (Files.isRegularFile(folder.resolve(INDEX))) {
            for (String line : Files.readAllLines(folder.resolve(INDEX), StandardCharsets.ISO_8859_1)) {
                String name = line.substring(0, Math.max(0, line.indexOf(' ')));
                if (name.matches("[a-z0-9_-]+\\.(csv|svg)")
                        && Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
                        && line.equals(entry(name, Files.readAllBytes(folder.resolve(name))))) {
                    names.add(name);
                }
            }
        }
        return names;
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
