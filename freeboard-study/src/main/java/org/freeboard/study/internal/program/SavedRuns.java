package org.freeboard.study.internal.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.jspecify.annotations.Nullable;

/**
 * The finished runs of one study, in a file that only grows. A run is one line, written in one call and closed by its
 * own checksum, so a crash or a full disk can spoil only the last. The files are described in docs/programs.md.
 */
final class SavedRuns implements AutoCloseable {
    static final String UNDEFINED = "undefined";

    private static final String FORMAT = "# Freeboard saved runs, format 1";
    private static final String CHECKSUMS = "inputs.sha256";
    /** An empty file that folders from before there were surrogates lack. */
    private static final String SURROGATE_ALLOWED = "surrogate-allowed";

    private static final int CHECK_LENGTH = 8;

    /** A written line outlives our process at once; this bounds what a power cut can take. */
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Path folder;
    private final FolderLock lock;
    private final int fieldCount;
    private final int outputCount;
    private final Map<String, Outcome> earlier = new HashMap<>();

    /** Not a channel, which an interrupted thread would close for all the others. */
    private final RandomAccessFile file;

    private long lastSync = System.nanoTime();
    private int spoiled;
    private @Nullable IOException fault;

    private SavedRuns(Path folder, FolderLock lock, Recipe recipe, Sources sources, boolean resume) throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.fieldCount = recipe.fields().size();
        this.outputCount = recipe.outputNames().size();
        Path records = folder.resolve("runs.tsv");
        Path checksums = folder.resolve(CHECKSUMS);
        List<String> fingerprint = new ArrayList<>(List.of(FORMAT));
        fingerprint.addAll(Fingerprint.of(recipe, sources));
        boolean carryOn = holdsRuns(records);
        long end = 0;
        if (carryOn) {
            requireSameStudy(resume, checksums, fingerprint);
            end = load(records);
        } else {
            Files.write(folder.resolve(SURROGATE_ALLOWED), new byte[0]);
            try (RandomAccessFile sums = new RandomAccessFile(checksums.toFile(), "rw")) {
                sums.setLength(0);
                sums.write((String.join("\n", fingerprint) + "\n").getBytes(UTF_8));
                sums.getFD().sync();
            }
        }
        file = new RandomAccessFile(records.toFile(), "rw");
        try {
            file.setLength(end);
            file.seek(end);
            if (!carryOn) {
                file.write(header(recipe));
            }
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Locks the folder, and reads its runs if they are to be resumed. */
    static SavedRuns open(Path folder, Recipe recipe, Sources sources, boolean resume) {
        requireOurs(folder);
        try {
            FolderLock lock = FolderLock.take(Files.createDirectories(folder));
            try {
                return new SavedRuns(folder, lock, recipe, sources, resume);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw Folders.cannotWrite(folder, e);
        }
    }

    /** Parts of the folder get deleted, so one that the user made for something else must not be taken over. */
    private static void requireOurs(Path folder) {
        String[] names = folder.toFile().list();
        boolean foreign = names == null ? Files.isRegularFile(folder) : names.length > 0 && !isMarked(folder, names);
        if (foreign) {
            throw new InputException(
                    Location.of(folder),
                    "the program's runs would be saved here, but the name is in use for something else",
                    "Give --out another folder.");
        }
    }

    /** Our lock is empty, and is alone or beside files that start as ours do. */
    private static boolean isMarked(Path folder, String[] names) {
        boolean locked = Files.isRegularFile(folder.resolve(FolderLock.FILE))
                && folder.resolve(FolderLock.FILE).toFile().length() == 0;
        boolean justBegun = List.of(FolderLock.FILE, CHECKSUMS).containsAll(List.of(names))
                && folder.resolve(CHECKSUMS).toFile().length() == 0;
        return startsWith(folder.resolve(CHECKSUMS), "# Freeboard saved runs")
                || (locked && (justBegun || startsWith(folder.resolve("runs.tsv"), "run\t")));
    }

    private static boolean startsWith(Path file, String start) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(start.length()), UTF_8).equals(start);
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns the name of the run whose template fields hold these texts. */
    static String id(List<String> fields) {
        byte[] hash = Fingerprint.sha256().digest(String.join("\t", fields).getBytes(UTF_8));
        return HexFormat.of().formatHex(hash, 0, 12);
    }

    /** Returns a run that an earlier process finished. */
    Optional<Outcome> earlier(String id) {
        return Optional.ofNullable(earlier.get(id));
    }

    /** Returns false if the runs were chosen without a surrogate, which would ask for others and so waste them. */
    boolean allowsSurrogate() {
        return Files.exists(folder.resolve(SURROGATE_ALLOWED));
    }

    String describe() {
        return (earlier.isEmpty()
                        ? "No runs are saved in " + folder + " yet, so the study starts from the beginning."
                        : "Resuming from the runs saved in " + folder + ": " + Wording.count(earlier.size()) + ".")
                + (allowsSurrogate()
                        ? ""
                        : " An earlier release chose them, so the study carries on as it began, with no surrogate unless you add --method surrogate.")
                + (spoiled == 0 ? "" : " Damaged records, whose runs will be repeated: " + spoiled + ".");
    }

    synchronized void add(String id, List<String> fields, Outcome outcome) {
        List<String> cells = new ArrayList<>(List.of(id));
        fields.forEach(field -> cells.add(field.strip()));
        outcome.numbers().forEach(number -> cells.add(number.toString()));
        cells.addAll(Collections.nCopies(outputCount - outcome.numbers().size(), ""));
        cells.add(outcome.cause());
        String line = String.join("\t", cells) + "\t";
        // After a short write nothing more may follow, or it would share the torn line.
        if (fault == null) {
            try {
                file.write((line + check(line) + "\n").getBytes(UTF_8));
                if (System.nanoTime() - lastSync > SYNC_NANOS) {
                    file.getFD().sync();
                    lastSync = System.nanoTime();
                }
                return;
            } catch (IOException e) {
                fault = e;
            }
        }
        throw Folders.cannotWrite(folder, fault);
    }

    @Override
    public synchronized void close() {
        try (lock;
                file) {
            file.getFD().sync();
        } catch (IOException e) {
            // Every line was written already, and the study's result must not be lost for this.
            fault = e;
        }
    }

    private void requireSameStudy(boolean resume, Path checksums, List<String> fingerprint) throws IOException {
        String afresh = "To start afresh, give --out another folder or delete " + folder + ".";
        List<String> before = Files.exists(checksums)
                ? new String(Files.readAllBytes(checksums), UTF_8).lines().toList()
                : List.of();
        if (before.isEmpty() || !before.get(0).equals(FORMAT)) {
            throw new InputException(
                    Location.of(checksums),
                    "this file is missing, damaged or from a later version, so the saved runs cannot be trusted",
                    afresh);
        }
        List<String> changed = Fingerprint.changes(before, fingerprint);
        if (!changed.isEmpty()) {
            throw new InputException(
                    Location.of(folder),
                    Wording.list(changed) + (changed.size() == 1 ? " has" : " have")
                            + " changed since the runs here were saved, so they cannot be resumed",
                    "Undo the change and add --resume to carry on. " + afresh);
        }
        if (!resume) {
            throw new InputException(
                    Location.of(folder), "runs of this study are saved here", "Add --resume to use them. " + afresh);
        }
    }

    private static boolean holdsRuns(Path records) throws IOException {
        if (!Files.exists(records)) {
            return false;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(records))) {
            int lines = 0;
            for (int next = in.read(); next >= 0 && lines < 2; next = in.read()) {
                lines += next == '\n' ? 1 : 0;
            }
            return lines == 2;
        }
    }

    /** Returns the length of the whole lines; what follows them was torn. */
    private long load(Path records) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long end = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(records))) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next != '\n') {
                    line.write(next);
                    continue;
                }
                if (end > 0 && !accept(line.toString(UTF_8).stripTrailing())) {
                    spoiled++;
                }
                end += line.size() + 1;
                line.reset();
            }
        }
        spoiled += line.size() > 0 ? 1 : 0;
        return end;
    }

    private boolean accept(String line) {
        int split = line.length() - CHECK_LENGTH;
        String[] cells = line.split("\t", -1);
        if (cells.length != fieldCount + outputCount + 3
                || split < 0
                || !check(line.substring(0, split)).equals(line.substring(split))) {
            return false;
        }
        String cause = cells[cells.length - 2];
        if (cause.isEmpty()) {
            List<BigDecimal> numbers = new ArrayList<>();
            for (int k = 0; k < outputCount; k++) {
                numbers.add(new BigDecimal(cells[1 + fieldCount + k]));
            }
            earlier.put(cells[0], Outcome.of(numbers));
        } else if (Files.isDirectory(folder.resolve(UNDEFINED).resolve(cells[0]))) {
            earlier.put(cells[0], Outcome.undefined(cause));
        }
        return true;
    }

    private static byte[] header(Recipe recipe) {
        List<String> names = new ArrayList<>(List.of("run"));
        recipe.fields().forEach(field -> names.add(field.name()));
        names.addAll(recipe.outputNames());
        names.addAll(List.of("why_undefined", "crc32"));
        names.replaceAll(name -> name.replaceAll("\\s", " "));
        return (String.join("\t", names) + "\n").getBytes(UTF_8);
    }

    private static String check(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
