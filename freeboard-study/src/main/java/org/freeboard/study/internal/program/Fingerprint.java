package org.freeboard.study.internal.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.input.Sources;

/** The checksums of everything that a study's runs depend on, as lines in the form that sha256sum writes. */
final class Fingerprint {
    private static final int NAME_START = 66;

    private Fingerprint() {}

    /** Names are relative to the study's folder, so a study may be moved, or resumed from another directory. */
    static List<String> of(Recipe recipe, Sources sources) {
        Path home = Path.of(recipe.location().file())
                .toAbsolutePath()
                .resolveSibling(".")
                .normalize();
        List<String> lines = new ArrayList<>();
        sources.checksums().forEach((name, sum) -> {
            Path file = Path.of(name).toAbsolutePath().normalize();
            lines.add(line(sum, file.startsWith(home) ? home.relativize(file) : file.getFileName()));
        });
        installed(recipe.command().get(0)).ifPresent(lines::add);
        return lines;
    }

    /** Returns the names of the files that differ, or that only one side has. */
    static List<String> changes(List<String> before, List<String> now) {
        List<String> changed = new ArrayList<>(now);
        changed.removeAll(before);
        if (changed.isEmpty()) {
            changed.addAll(before);
            changed.removeAll(now);
        }
        return changed.stream()
                .map(line -> line.substring(Math.min(NAME_START, line.length())))
                .toList();
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** A program named by its full path is a model file too, though it is not copied. */
    private static Optional<String> installed(String command) {
        try {
            Path file = Path.of(command);
            if (!file.isAbsolute() || !Files.isRegularFile(file)) {
                return Optional.empty();
            }
            MessageDigest digest = sha256();
            try (InputStream in = Files.newInputStream(file)) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            }
            return Optional.of(line(HexFormat.of().formatHex(digest.digest()), file));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static String line(String sum, Path name) {
        return sum + "  " + name.toString().replace('\\', '/').replaceAll("\\R", " ");
    }
}
