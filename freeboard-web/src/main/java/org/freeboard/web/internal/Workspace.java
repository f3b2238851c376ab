package org.freeboard.web.internal;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.freeboard.study.InputFiles;

/** The user's folder. No name leads out of it, and no file in it is replaced unless its present text was seen. */
final class Workspace {
    private static final String DRAFTS = ".freeboard-drafts";
    private static final int MOST_LISTED = 500;
    private static final int DEEPEST_LISTED = 3;
    private static final int MOST_COPIES = 1000;

    private final Path root;

    Workspace(Path folder) throws IOException {
        root = folder.toRealPath();
    }

    Path root() {
        return root;
    }

    InputFiles files() {
        return InputFiles.onDisk().within(root);
    }

    /** Returns the place of a name, which need not exist. Hidden files, where settings and keys live, are out of reach. */
    Path path(String name) {
        for (String part : name.split("[/\\\\]", -1)) {
            if (part.isEmpty() || part.startsWith(".") || part.chars().anyMatch(c -> c < ' ' || c == ':')) {
                throw new Refusal(Refusal.FORBIDDEN, "'" + name + "' is not an ordinary name inside the folder.");
            }
        }
        return inside(root.resolve(name));
    }

    private Path inside(Path path) {
        if (!files().allows(path)) {
            throw new Refusal(
                    Refusal.FORBIDDEN,
                    "'" + name(path) + "' is a link that leads out of the folder. Copy the file in.");
        }
        return path;
    }

    String name(Path path) {
        return root.relativize(path).toString().replace(File.separatorChar, '/');
    }

    /** Returns a message whose files are named from the folder, as the user knows them. */
    String shorten(String message) {
        return message.replace(root + File.separator, "");
    }

    /** Returns the names of the files near the top of the folder, without those of reports and saved runs. */
    List<String> list() throws IOException {
        List<String> names = new ArrayList<>();
        Files.walkFileTree(root, Set.of(), DEEPEST_LISTED, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean ours =
                        Files.exists(folder.resolve(".freeboard-report")) || Files.exists(folder.resolve("runs.tsv"));
                return !folder.equals(root) && (ours || isHidden(folder))
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file)
                        && FileKind.of(name(file)) != FileKind.OTHER
                        && Files.isRegularFile(file)
                        && files().allows(file)) {
                    names.add(name(file));
                }
                return names.size() < MOST_LISTED ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        names.sort(
                Comparator.comparing((String name) -> name.contains("/")).thenComparing(String.CASE_INSENSITIVE_ORDER));
        return names;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    /** Returns a YAML file's text. One that is not UTF-8 is refused, since saving it would damage it. */
    String text(String name) throws IOException {
        byte[] bytes = bytes(editable(name));
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new Refusal(
                    Refusal.BAD_REQUEST, name + " is not UTF-8 text. Save it as UTF-8 in another editor first.");
        }
    }

    /** Returns a mark that changes whenever the file's bytes do. */
    String revision(String name) throws IOException {
        Path file = editable(name);
        return Files.exists(file) ? digest(bytes(file)) : "absent";
    }

    /** Replaces a file that is still at this revision, and returns its new one. */
    synchronized String save(String name, String text, String revision) throws IOException {
        if (!revision(name).equals(revision)) {
            throw new Refusal(Refusal.CONFLICT, name + " was changed by another program since you opened it.");
        }
        Path file = editable(name);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new Refusal(
                    Refusal.FORBIDDEN, name + " is read-only. Download your text, or change the file's permissions.");
        }
        replace(Files.exists(file) ? file.toRealPath() : file, bytes);
        dropDraft(name);
        return digest(bytes);
    }

    /** Adds a file, under another name if a different file has this one, and returns the name that it got. */
    synchronized String add(String name, byte[] bytes) throws IOException {
        for (int copy = 1; copy <= MOST_COPIES; copy++) {
            String free = copy == 1 ? name : name.replaceFirst("(\\.[^./]*)?$", "-" + copy + "$1");
            Path file = path(free);
            if (!Files.exists(file)) {
                replace(file, bytes);
                return free;
            } else if (Files.isRegularFile(file)
                    && Files.size(file) == bytes.length
                    && Arrays.equals(Files.readAllBytes(file), bytes)) {
                return free;
            }
        }
        throw new Refusal(Refusal.CONFLICT, "The folder has too many files named like " + name + ". Rename yours.");
    }

    /** Makes a folder of this name, or of this name and a number, and returns the name that it got. */
    synchronized String addFolder(String name) throws IOException {
        String free = name;
        for (int copy = 2; Files.exists(root.resolve(free), LinkOption.NOFOLLOW_LINKS); copy++) {
            free = name + "-" + copy;
        }
        Files.createDirectory(path(free));
        return free;
    }

    /** Keeps text that is not saved yet, with the revision that it was made from. */
    synchronized void keepDraft(String name, String text, String revision) throws IOException {
        replace(draftFile(name), (revision.replaceAll("\\W", "") + "\n" + text).getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the kept text and its revision, or nothing. */
    synchronized Map<String, String> draft(String name) throws IOException {
        Path file = draftFile(name);
        String[] parts = Files.isRegularFile(file)
                ? new String(bytes(file), StandardCharsets.UTF_8).split("\n", 2)
                : new String[0];
        return parts.length == 2 ? Map.of("revision", parts[0], "text", parts[1]) : Map.of();
    }

    synchronized void dropDraft(String name) throws IOException {
        if (Files.deleteIfExists(draftFile(name))) {
            root.resolve(DRAFTS).toFile().delete();
        }
    }

    private Path draftFile(String name) {
        return inside(root.resolve(DRAFTS).resolve(digest(name(editable(name)).getBytes(StandardCharsets.UTF_8))));
    }

    private Path editable(String name) {
        if (FileKind.of(name) != FileKind.YAML) {
            throw new Refusal(Refusal.FORBIDDEN, "Only .yaml files can be edited here.");
        }
        return path(name);
    }

    private byte[] bytes(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new Refusal(Refusal.NOT_FOUND, "There is no file " + name(file) + ".");
        }
        if (Files.size(file) > Request.TEXT_BYTES) {
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    name(file) + " is larger than " + (Request.TEXT_BYTES >> 20) + " MB, which is the limit.");
        }
        return Files.readAllBytes(file);
    }

    /** The file is whole at every moment: the new bytes reach the disk under another name first. */
    private static void replace(Path file, byte[] bytes) throws IOException {
        Path staged = file.resolveSibling(".freeboard-" + UUID.randomUUID());
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try {
            Files.write(
                    staged, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(file));
            }
            Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(staged);
        }
    }

    static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
