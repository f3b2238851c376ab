package org.freeboard.study;

import java.nio.file.Path;
import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.reader.FileCheck;

/** What {@code freeboard check} finds in a study or a river, and in the files that it names. No model is run. */
public final class InputCheck {
    private final String contents;
    private final List<Mistake> mistakes;
    private final List<Diagnostic> diagnostics;

    private InputCheck(String contents, List<Mistake> mistakes, List<Diagnostic> diagnostics) {
        this.contents = contents;
        this.mistakes = mistakes;
        this.diagnostics = diagnostics;
    }

    public static InputCheck of(Path file) {
        return of(file, InputFiles.onDisk());
    }

    public static InputCheck of(Path file, InputFiles files) {
        try {
            FileCheck check = FileCheck.of(file, files.open());
            return new InputCheck(check.contents(), List.of(), check.warnings());
        } catch (InputException e) {
            return new InputCheck("", Mistake.in(e), List.of());
        }
    }

    /** Returns what a file with no mistakes holds, such as "a river of 3 reaches and 30 elements". */
    public String contents() {
        return contents;
    }

    /** Returns the mistakes, by file and then by line. */
    public List<Mistake> mistakes() {
        return mistakes;
    }

    /** Returns the doubts about a file with no mistakes. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
