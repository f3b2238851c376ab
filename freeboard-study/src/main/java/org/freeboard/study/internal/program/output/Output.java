package org.freeboard.study.internal.program.output;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.math.BigDecimal;
import java.util.Optional;
import org.freeboard.study.internal.text.PrintedNumber;

/**
 * A number that the program writes.
 *
 * @param file its path inside a run's folder
 */
public record Output(String name, String unit, String file, Finder finder) {
    /** Finds a number's text in a file. */
    public interface Finder {
        /** Returns the text, or throws with a phrase that reads on from "NAME in FILE: ". */
        String find(String text) throws NoResult;
    }

    public BigDecimal read(String text) throws NoResult {
        try {
            String found = finder.find(text);
            Optional<BigDecimal> number = PrintedNumber.parse(found);
            if (number.isPresent()) {
                return number.get();
            }
            throw new NoResult(
                    found.contains("**")
                            ? "the program printed asterisks, as Fortran does when a number does not fit its field"
                            : quote(found) + " is not a finite number");
        } catch (NoResult e) {
            throw new NoResult(name + " in " + file + ": " + e.getMessage());
        }
    }
}
