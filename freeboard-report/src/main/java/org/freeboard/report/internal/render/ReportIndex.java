package org.freeboard.report.internal.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.freeboard.study.internal.input.Limits;

/** Tells the files that Freeboard wrote in a folder from everybody else's, by the list that each report leaves there. */
final class ReportIndex {
    static final String FILE = ".freeboard-report";

    /** How much of a page or a result is searched for the signs that it is ours. */
    private static final int HEAD_BYTES = 1 << 16;

    private final Path folder;

    /** The last report's lines, each a name, a length and a CRC-32, by name. */
    private final Map<String, String> lines = new LinkedHashMap<>();

    ReportIndex(Path folder) throws IOException {
        this.folder = folder;
        if (Files.isRegularFile(folder.resolve(FILE))) {
            for (String line : head(FILE, Limits.FILE_BYTES).lines().toList()) {
                lines.put(line.substring(0, Math.max(0, line.indexOf(' '))), line);
            }
        }
    }

    /** Returns the line that lists a file. */
    static String line(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return file.getFileName() + " " + length + " "
                    + Long.toHexString(in.getChecksum().getValue());
        }
    }

    /** Returns the tables and figures of the last report that nobody has changed since. */
    List<String> unchanged() {
        return lines.keySet().stream()
                .filter(name -> name.matches("[a-z0-9_-]+\\.(csv|svg)") && isUnchanged(name))
                .toList();
    }

    /** Returns whether writing a file of this name would lose something that Freeboard did not write. */
    boolean isForeign(String name) {
        return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !isUnchanged(name) && !looksOurs(name);
    }

    private boolean isUnchanged(String name) {
        try {
            return lines.containsKey(name)
                    && isPlainFile(name)
                    && line(folder.resolve(name)).equals(lines.get(name));
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * A copy of the folder may lack the hidden list, or have other line ends, so the two files whose names are fixed are
     * also known by their contents. An empty one is what a shell makes for {@code --json > result.json}.
     */
    private boolean looksOurs(String name) {
        try {
            if (!isPlainFile(name)
                    || !List.of(ReportFiles.HTML, ReportFiles.JSON).contains(name)) {
                return false;
            }
            String head = head(name, HEAD_BYTES).replace("\r", "");
            return head.isEmpty()
                    || (name.equals(ReportFiles.HTML)
                            ? head.contains("<p class=\"kind\">Freeboard report</p>")
                            : head.startsWith("{\n  \"format\": 1,\n")
                                    && (lines.containsKey(name)
                                            || head.contains("\"warning_codes\"")
                                            || looksOurs(ReportFiles.HTML)));
        } catch (IOException e) {
            return false;
        }
    }

    private boolean isPlainFile(String name) {
        return Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    private String head(String name, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        }
    }
}
