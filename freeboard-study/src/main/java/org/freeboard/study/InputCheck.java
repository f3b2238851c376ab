package org.freeboard.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.FileCheck;

/** What {@code freeboard check} finds in a study or a river, and in the files that it names. No model is run. */
public final class InputCheck {
    private final boolean river;
    private final FileCheck found;
    private final List<Mistake> mistakes;

    private InputCheck(boolean river, FileCheck found, List<Mistake> mistakes) {
        this.river = river;
        this.found = found;
        this.mistakes = mistakes;
    }

    public static InputCheck of(Path file) {
        return of(file, InputFiles.onDisk());
    }

    public static InputCheck of(Path file, InputFiles files) {
        Sources sources = files.open();
        try {
            FileCheck check = FileCheck.of(file, sources);
            return new InputCheck(check.study().isEmpty(), check, List.of());
        } catch (InputException e) {
            boolean river = new InputErrors()
                    .attempt(() -> FileCheck.isRiver(file, sources))
                    .orElse(false);
            return new InputCheck(river, new FileCheck("", List.of(), Optional.empty()), Mistake.in(e));
        }
    }

    /** Returns whether the file is a river rather than a study, as far as its mistakes let that be seen. */
    public boolean isRiver() {
        return river;
    }

    /** Returns what a file with no mistakes holds, such as "a river of 3 reaches and 30 elements". */
    public String contents() {
        return found.contents();
    }

    /** Returns the mistakes, by file and then by line. */
    public List<Mistake> mistakes() {
        return mistakes;
    }

    /** Returns the doubts about a file with no mistakes. */
    public List<Diagnostic> diagnostics() {
        return found.warnings();
    }

    /** Returns the {@link #diagnostics} as possible mistakes, each with its place where it has one. */
    public List<Mistake> doubts() {
        return found.warnings().stream().map(InputMessage::of).map(Mistake::of).toList();
    }

    /** Returns the variables of a study with no mistakes, before any calibration. */
    public List<Variable> variables() {
        return entries()
                .map(entry -> Variable.of(entry.name(), entry.marginal().distribution())
                        .withUnit(entry.unit())
                        .withGroup(entry.group()))
                .toList();
    }

    /** Returns the line on which one of the {@link #variables} is defined. */
    public int line(Variable variable) {
        return entries()
                .filter(entry -> entry.name().equals(variable.name()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the study has no variable " + variable.name()))
                .location()
                .line();
    }

    private Stream<VariableEntry> entries() {
        return found.study().stream().flatMap(study -> study.inputs().variables().stream());
    }

    /** Returns {@link StudyAnalysis#program} of a study with no mistakes. */
    public Optional<String> program() {
        return found.study().flatMap(StudyAnalysis::program);
    }
}
