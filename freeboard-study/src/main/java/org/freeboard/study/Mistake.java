package org.freeboard.study;

import java.util.List;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;

/**
 * Something in the input that stops the work.
 *
 * @param file as it was named, or an empty string for a mistake in an option
 * @param line counted from 1, or 0 for the whole file
 * @param remedy what to do; empty where the cause says it
 */
public record Mistake(String file, int line, String cause, String remedy) {
    /** Returns the mistakes behind an exception from this package, or none if it is not about the input. */
    public static List<Mistake> in(Throwable failure) {
        return failure instanceof InputException input
                ? input.messages().stream().map(Mistake::of).toList()
                : List.of();
    }

    static Mistake of(InputMessage message) {
        return new Mistake(message.location().file(), message.location().line(), message.cause(), message.remedy());
    }

    /** Returns "file:line: cause. Remedy." */
    @Override
    public String toString() {
        return new InputMessage(new Location(file, line), cause, remedy).toString();
    }
}
