package org.freeboard.study.internal.program;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/** Keeps a folder for one study. The system drops the lock when its process ends, however that comes. */
final class FolderLock implements AutoCloseable {
    static final String FILE = "lock";

    /** On Unix, closing any channel to a file drops the process's lock on it, so a second must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder) throws IOException {
        this.folder = folder;
        this.channel = FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    static FolderLock take(Path folder) throws IOException {
        Path real = folder.toRealPath();
        if (HELD.add(real)) {
            FolderLock lock = null;
            boolean locked = false;
            try {
                lock = new FolderLock(real);
                locked = lock.channel.tryLock() != null;
                if (locked) {
                    return lock;
                }
            } finally {
                if (lock == null) {
                    HELD.remove(real);
                } else if (!locked) {
                    lock.close();
                }
            }
        }
        throw new InputException(
                Location.of(folder),
                "this folder is in use by another Freeboard process",
                "Wait for that one to end, or give --out another folder.");
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
