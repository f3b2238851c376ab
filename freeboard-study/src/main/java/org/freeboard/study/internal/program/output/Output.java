package org.freeboard.study.internal.program.output;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.math.BigDecimal;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.freeboard.study.internal.text.PrintedNumber;

/**
 * A number that the program writes.
 *
 * @param file its path inside a run's folder
 */
public record Output(String name, String unit, String file, Finder finder) {
    /** Which match of a pattern counts, or which table. A solver that prints every iteration makes a guess dangerous. */
    public enum Match {
        ONLY,
        FIRST,
        LAST,
        ALL
    }

    /** Finds a number's text in a file. */
    public interface Finder {
        /** Returns the text, or throws with a phrase that reads on from "NAME in FILE: ". */
        String find(CharSequence text, BiConsumer<Remark.Kind, String> remarks) throws NoResult;

        /** Returns how many more decimals the text has than the program printed. */
        default int addedPlaces() {
            return 0;
        }
    }

    public BigDecimal read(CharSequence text, Consumer<Remark> remarks) throws NoResult {
        try {
            return number(finder.find(text, (kind, detail) -> remarks.accept(new Remark(name, kind, detail))));
        } catch (NoResult e) {
            throw new NoResult(name + " in " + file + ": " + e.getMessage());
        }
    }

    static BigDecimal number(String found) throws NoResult {
        return PrintedNumber.parse(found)
                .orElseThrow(() -> new NoResult(
                        found.contains("**")
                                ? "the program printed asterisks, as Fortran does when a number does not fit its field"
                                : quote(found) + " is not a finite number"));
    }
}
