package org.freeboard.study.internal.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.program.output.Remark;

/** What the runs' tables have shown. It is kept beside the saved runs, so that a resumed study warns as well. Thread-safe. */
final class TableDoubts {
    private static final String FILE = "remarks.tsv";
    private static final int MOST_KEPT = 10_000;

    private final Optional<Path> file;
    private final Set<Remark> remarks = new HashSet<>();

    /** Starts from the remarks in the folder of saved runs, if it has runs to resume. */
    TableDoubts(Optional<Path> folder, boolean resumed) {
        file = folder.map(runs -> runs.resolve(FILE));
        try {
            if (file.filter(Files::isRegularFile).isPresent()) {
                if (resumed) {
                    new String(Files.readAllBytes(file.get()), StandardCharsets.UTF_8)
                            .lines()
                            .forEach(this::restore);
                } else {
                    Files.delete(file.get());
                }
            }
        } catch (IOException e) {
            throw Folders.cannotWrite(folder.orElseThrow(), e);
        }
    }

    private void restore(String line) {
        String[] cells = line.split("\t", -1);
        for (Remark.Kind kind : Remark.Kind.values()) {
            if (cells.length == 3 && kind.name().equals(cells[1])) {
                remarks.add(new Remark(cells[0], kind, cells[2]));
            }
        }
    }

    synchronized void add(Outcome outcome) {
        StringBuilder lines = new StringBuilder();
        for (Remark remark : outcome.remarks()) {
            if (remarks.size() < MOST_KEPT && remarks.add(remark)) {
                lines.append(remark.output() + "\t" + remark.kind() + "\t"
                        + remark.detail().replaceAll("\\s", " ") + "\n");
            }
        }
        if (file.isPresent() && !lines.isEmpty()) {
            try {
                Files.writeString(file.get(), lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw Folders.cannotWrite(file.get(), e);
            }
        }
    }

    /** Returns one warning of each kind, for all the outputs that it concerns. */
    synchronized List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Remark.Kind kind : Remark.Kind.values()) {
            Map<String, SortedSet<String>> details = new TreeMap<>();
            remarks.stream()
                    .filter(remark -> remark.kind() == kind)
                    .forEach(remark -> details.computeIfAbsent(remark.output(), name -> new TreeSet<>())
                            .add(remark.detail()));
            details.values().removeIf(seen -> kind == Remark.Kind.CELLS_IN_ROW && seen.size() == 1);
            if (!details.isEmpty()) {
                List<String> outputs = List.copyOf(details.keySet());
                SortedSet<String> first = details.values().iterator().next();
                warnings.add(
                        switch (kind) {
                            case SEVERAL_TABLES -> ProgramWarning.PROGRAM_SEVERAL_TABLES.with(outputs, first.first());
                            case TEXT_AMONG_ROWS ->
                                ProgramWarning.PROGRAM_TEXT_IN_TABLE.with(outputs, InputMessage.quote(first.first()));
                            case LABELLED_LAST_ROW ->
                                ProgramWarning.PROGRAM_LAST_ROW_LABELLED.with(
                                        outputs, InputMessage.quote(first.first()));
                            case CELLS_IN_ROW -> ProgramWarning.PROGRAM_COLUMNS_SHIFT.with(outputs, List.copyOf(first));
                        });
            }
        }
        return warnings;
    }
}
