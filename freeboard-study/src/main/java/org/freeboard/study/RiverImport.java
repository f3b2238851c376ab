package org.freeboard.study;

import java.nio.file.Path;
import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.q2k.Q2kFile;
import org.freeboard.study.internal.river.reader.RiverReader;

/** A model of QUAL2Kw 5.1 or QUAL2K 2.12 as a river file to edit, as {@code freeboard import} writes it. */
public final class RiverImport {
    private final String text;
    private final List<Diagnostic> diagnostics;

    private RiverImport(String text, List<Diagnostic> diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
    }

    /**
     * Reads and checks a .q2k file.
     *
     * @throws IllegalArgumentException with the file's {@link Mistake mistakes}
     */
    public static RiverImport of(Path model) {
        return of(model, InputFiles.onDisk());
    }

    /** Does what {@link #of(Path)} does, from these files. */
    public static RiverImport of(Path model, InputFiles files) {
        Sources sources = files.open();
        InputErrors errors = new InputErrors();
        String text = Q2kFile.read(model, Location.of(model), sources, new InputErrors())
                .text();
        RiverReader.read(model, sources, errors);
        return new RiverImport(text, errors.diagnostics());
    }

    /** Returns the river file, which gives the same results as the .q2k file to the last digit. */
    public String text() {
        return text;
    }

    /** Returns the doubts about the model. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
