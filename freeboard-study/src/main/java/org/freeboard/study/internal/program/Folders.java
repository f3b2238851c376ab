package org.freeboard.study.internal.program;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/** Clearing up after runs, and the message for a disk that will not take them. */
final class Folders {
    private Folders() {}

    /** Removes as much of a folder as it can, following no links, and returns the bytes that were in it. */
    static long remove(Path folder) {
        Remover remover = new Remover();
        try {
            Files.walkFileTree(folder, remover);
            return remover.bytes;
        } catch (IOException e) {
            return remover.bytes;
        }
    }

    /** Removes a file or an empty folder, and returns whether it could. Litter is no reason to stop a study. */
    static boolean removeOne(Path path) {
        return path.toFile().delete();
    }

    static InputException cannotWrite(Path folder, IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileSystemException known && known.getReason() != null
                        ? known.getReason()
                        : String.valueOf(cause.getMessage());
        return new InputException(
                Location.of(folder),
                "the program's runs cannot be written here (" + reason + ")",
                "Make room on the disk, or check the folder's permissions. Runs saved with --out are safe:"
                        + " add --resume to carry on from them.");
    }

    private static final class Remover extends SimpleFileVisitor<Path> {
        long bytes;

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            bytes += attributes.size();
            removeOne(file);
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult postVisitDirectory(Path folder, IOException cause) {
            removeOne(folder);
            return FileVisitResult.CONTINUE;
        }
    }
}
