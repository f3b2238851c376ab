package org.freeboard.study.internal.yaml;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;

/** Puts the parser's complaints in words for people who have not read the YAML specification. */
final class SyntaxMistakes {
    private SyntaxMistakes() {}

    static InputException explain(RuntimeException failure, String text, Path file) {
        if (failure instanceof ReaderException unprintable) {
            int offset = Math.max(0, text.indexOf(unprintable.getCodePoint()));
            int line =
                    1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
            return new InputException(
                    Location.of(file, line),
                    String.format(Locale.ROOT, "there is an unprintable character, U+%04X", unprintable.getCodePoint()),
                    "Type the line again, and save the file as UTF-8 text.");
        }
        if (failure instanceof MarkedYamlEngineException marked) {
            return explainMarked(marked, text, file);
        }
        return new InputException(
                Location.of(file), "this is not valid YAML (" + failure.getMessage() + ")", "Check the file's syntax.");
    }

    private static InputException explainMarked(MarkedYamlEngineException failure, String text, Path file) {
        String problem = Objects.requireNonNullElse(failure.getProblem(), "");
        String context = Objects.requireNonNullElse(failure.getContext(), "");
        int line = failure.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        Location here = Location.of(file, line);
        Location opening =
                Location.of(file, failure.getContextMark().map(Mark::getLine).orElse(line - 1) + 1);
        String written = text.lines().skip(line - 1L).findFirst().orElse("");
        if (problem.contains("TAB") || written.matches("(?s) *\\t.*")) {
            return new InputException(here, "there is a tab where YAML allows only spaces", "Replace it by spaces.");
        }
        if (written.startsWith("```")) {
            return new InputException(here, "this is the fence around a code block", "Remove each line of ```.");
        }
        if (context.contains("flow mapping") || context.contains("flow sequence")) {
            String pair = context.contains("mapping") ? "{ }" : "[ ]";
            return new InputException(
                    opening,
                    "the " + pair.charAt(0) + " on this line is not closed, or a comma is missing inside it",
                    "Separate the entries in " + pair + " by commas, and put text that has a comma, a colon or a"
                            + " bracket, such as K2[upper], in quotes.");
        }
        if (context.contains("double-quoted") && (problem.contains("escape") || problem.contains("hexadecimal"))) {
            return new InputException(
                    here,
                    "a backslash has a special meaning between double quotes",
                    "Use single quotes around a Windows path or a pattern.");
        }
        if (context.contains("quoted scalar")) {
            return new InputException(opening, "a quote opens here and is not closed", "Add the closing quote.");
        }
        if (problem.contains("mapping values are not allowed")) {
            return new InputException(
                    here,
                    "a colon stands where no key can start",
                    "Put text that has a colon in quotes. Otherwise check that this line is indented like its"
                            + " neighbours, and that the key above has a colon and a space after it.");
        }
        if (context.contains("simple key")) {
            return new InputException(
                    opening, "this line is not 'key: value'", "Put a colon and a space after the key.");
        }
        if (context.contains("block mapping") || context.contains("block collection")) {
            return new InputException(
                    here,
                    "this line does not line up with those above it, or has text after a closing quote or bracket",
                    "Indent the entries of one section by the same number of spaces.");
        }
        return new InputException(
                here,
                "this is not valid YAML (" + problem.lines().findFirst().orElse("") + ")",
                "Check the indentation and brackets, and put text that starts with a symbol in quotes.");
    }
}
