package org.freeboard.study.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The input files of one piece of work. Each is read once, so a report's checksums are of the bytes that were used. */
public final class Sources {
    private static final int MOST_NEIGHBOURS = 500;

    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Map<String, byte[]> replaced = new HashMap<>();
    private final boolean onDisk;
    private Predicate<Path> allowed = file -> true;

    /** Creates sources that read the file system. */
    public Sources() {
        onDisk = true;
    }

    private Sources(Map<String, byte[]> contents) {
        this.contents.putAll(contents);
        onDisk = false;
    }

    /**
     * Returns sources that read the file system, except for these files, whose bytes are given by name.
     *
     * @param allowed tells whether a file on disk may be read
     */
    public static Sources replacing(Map<String, byte[]> contents, Predicate<Path> allowed) {
        Sources sources = new Sources();
        sources.replaced.putAll(contents);
        sources.allowed = allowed;
        return sources;
    }

    /** Returns sources that hold these files and no others, such as another machine's {@link #contents}. */
    public static Sources of(Map<String, byte[]> contents) {
        return new Sources(contents);
    }

    /** Returns a file's bytes, which must not be changed. */
    public byte[] read(Path file) {
        return read(file, Limits.FILE_BYTES, Location.of(file));
    }

    /** Returns the bytes of a file that another file names; a missing file is reported at that place. */
    public byte[] read(Path file, Location namedAt) {
        return read(file, Limits.FILE_BYTES, namedAt);
    }

    /** Returns the bytes of a file of a kind that has a lower limit. */
    public synchronized byte[] read(Path file, int limit, Location namedAt) {
        String name = file.normalize().toString();
        byte[] bytes = contents.getOrDefault(name, replaced.get(name));
        if (bytes == null) {
            bytes = load(file, limit, namedAt);
        }
        requireSize(file, bytes.length, limit, namedAt);
        contents.put(name, bytes);
        return bytes;
    }

    /** Returns the files read so far by name, in order. */
    public synchronized Map<String, byte[]> contents() {
        return new LinkedHashMap<>(contents);
    }

    /** Returns the SHA-256, in hexadecimal, of each file read so far by name, in order. */
    public synchronized Map<String, String> checksums() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Map<String, String> checksums = new LinkedHashMap<>();
            contents.forEach((name, bytes) -> checksums.put(name, HexFormat.of().formatHex(digest.digest(bytes))));
            return checksums;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private byte[] load(Path file, int limit, Location namedAt) {
        String subject = subject(file, namedAt);
        if (!onDisk) {
            throw new InputException(namedAt, subject + " is not among the study's files", "Check its name.");
        }
        if (!allowed.test(file)) {
            throw new InputException(
                    namedAt,
                    subject + " is outside the folder that may be read",
                    "Copy it into the folder, and name the copy.");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(namedAt, subject + " is a folder", "Name a file inside it.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            // The size is known first, so that a file too large is never read, and one that fits is never copied.
            long size = Files.size(file);
            requireSize(file, size, limit, namedAt);
            byte[] bytes = new byte[(int) size];
            int filled = stream.readNBytes(bytes, 0, bytes.length);
            byte[] rest = stream.readNBytes(limit + 1 - filled);
            if (filled == size && rest.length == 0) {
                return bytes;
            }
            // A pipe has no size.
            bytes = Arrays.copyOf(bytes, filled + rest.length);
            System.arraycopy(rest, 0, bytes, filled, rest.length);
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(namedAt, subject + " does not exist", whereToLook(file));
        } catch (AccessDeniedException e) {
            throw new InputException(namedAt, subject + " may not be read", "Check its permissions.");
        } catch (IOException e) {
            throw new InputException(
                    namedAt,
                    subject + " cannot be read (" + e.getMessage() + ")",
                    "Check its name, and close any program that has it open.");
        }
    }

    private static void requireSize(Path file, long size, int limit, Location namedAt) {
        if (size > limit) {
            throw new InputException(
                    namedAt,
                    subject(file, namedAt) + " is larger than " + (limit >> 20) + " MB, which is the limit",
                    "Check that it is the right file, or split it.");
        }
    }

    private static String subject(Path file, Location namedAt) {
        return namedAt.equals(Location.of(file)) ? "the file" : "the file '" + file + "'";
    }

    private static String whereToLook(Path file) {
        String check = "Check its name and folder.";
        try (Stream<Path> neighbours = Files.list(file.resolveSibling("."))) {
            List<String> names = neighbours
                    .limit(MOST_NEIGHBOURS)
                    .map(neighbour -> String.valueOf(neighbour.getFileName()))
                    .sorted()
                    .toList();
            return Suggestions.closest(String.valueOf(file.getFileName()), names)
                    .map(name -> "Did you mean '" + name + "'?")
                    .orElse(check);
        } catch (IOException e) {
            return check;
        }
    }
}
