package org.freeboard.report.internal.render;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.freeboard.study.internal.input.BriefLocks;

/** Replaces files in a folder, each atomically, and puts the old ones back if any step fails. */
final class Replacement implements AutoCloseable {
    private static final String OLD = "old-";

    /** Writes one file. */
    interface Maker {
        void make(Path file) throws IOException;
    }

    private final Path folder;
    private final Path staging;

    private Replacement(Path folder) throws IOException {
        this.folder = folder;
        staging = Files.createTempDirectory(folder, ".freeboard-");
    }

    /** Proves that files of these names could be written. */
    static void check(Path folder, Collection<String> names) throws IOException {
        try (Replacement trial = new Replacement(folder)) {
            trial.refuseFolders(names);
            Files.write(trial.staging.resolve("trial"), new byte[1]);
        }
    }

    /** Writes files and removes others, all or none. */
    static void apply(Path folder, Map<String, Maker> files, List<String> removed) throws IOException {
        try (Replacement replacement = new Replacement(folder)) {
            for (Map.Entry<String, Maker> file : files.entrySet()) {
                file.getValue().make(replacement.staging.resolve(file.getKey()));
            }
            List<String> names = new ArrayList<>(removed);
            names.addAll(files.keySet());
            replacement.commit(names);
        }
    }

    private void refuseFolders(Collection<String> names) throws IOException {
        for (String name : names) {
            if (Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
                throw new FileSystemException(name, null, "a folder has that name");
            }
        }
    }

    private void commit(List<String> names) throws IOException {
        List<String> done = new ArrayList<>();
        try {
            for (String name : names) {
                refuseFolders(List.of(name));
                if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
                    Files.copy(folder.resolve(name), staging.resolve(OLD + done.size()), NOFOLLOW_LINKS);
                }
                install(staging.resolve(name), name);
                done.add(name);
            }
        } catch (IOException e) {
            for (int i = 0; i < done.size(); i++) {
                install(staging.resolve(OLD + i), done.get(i));
            }
            throw e;
        }
    }

    /** Makes the folder's file of this name the staged one, or absent if that is. */
    private void install(Path staged, String name) throws IOException {
        if (Files.exists(staged, NOFOLLOW_LINKS)) {
            BriefLocks.retry(() -> Files.move(staged, folder.resolve(name), ATOMIC_MOVE));
        } else {
            BriefLocks.retry(() -> Files.deleteIfExists(folder.resolve(name)));
        }
    }

    /** Tidies up as far as it can: a leftover must not turn a saved report into a failure. */
    @Override
    public void close() {
        File[] left = staging.toFile().listFiles();
        for (File file : left == null ? new File[0] : left) {
            file.delete();
        }
        staging.toFile().delete();
    }
}
