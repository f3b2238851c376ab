package org.freeboard.study.internal.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.freeboard.study.internal.input.Location;

/**
 * How one run is made.
 *
 * @param location the command's place in the study
 * @param files what is copied into the run's folder, by its path there
 * @param templates what is filled in, likewise
 * @param stdin the file in that folder that the program reads as its standard input
 * @param timeout in seconds; infinite if there is none
 * @param digits the significant digits of the outputs that can be trusted, if the study says
 * @param cost the nominal seconds for a run
 */
record Recipe(
        List<String> command,
        Location location,
        Map<String, byte[]> files,
        Map<String, Template> templates,
        Optional<String> stdin,
        List<Output> outputs,
        double timeout,
        OptionalInt digits,
        double cost) {

    /** Returns every template's fields, in order. */
    List<Field> fields() {
        return templates.values().stream()
                .flatMap(template -> template.fields().stream())
                .toList();
    }

    List<String> outputNames() {
        return outputs.stream().map(Output::name).toList();
    }

    /** Returns the whole command on one line, with nothing in it hidden and each word's ends plain to see. */
    String commandLine() {
        return command.stream().map(Recipe::shown).collect(Collectors.joining(" "));
    }

    private static String shown(String word) {
        if (word.matches("[\\p{L}\\p{N}_./=:+,@%-]+")) {
            return word;
        }
        StringBuilder shown = new StringBuilder("\"");
        word.codePoints().forEach(character -> {
            if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
                shown.append(character == '\n' ? "\\n" : "\\u{" + Integer.toHexString(character) + "}");
            } else {
                shown.append(character == '"' ? "\\" : "").appendCodePoint(character);
            }
        });
        return shown.append('"').toString();
    }
}
