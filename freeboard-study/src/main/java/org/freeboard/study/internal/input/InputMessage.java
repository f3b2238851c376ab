package org.freeboard.study.internal.input;

import org.freeboard.model.Diagnostic;

/**
 * A mistake or a doubt about the input.
 *
 * @param cause what is wrong, as a phrase that starts in lower case
 * @param remedy what to do, as a sentence; empty only where the cause says it
 */
public record InputMessage(Location location, String cause, String remedy) {
    private static final int MOST_QUOTED = 60;

    /** Returns the user's text in quotes, on one line and cut short if it is long. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > MOST_QUOTED
                ? text.substring(0, text.offsetByCodePoints(0, MOST_QUOTED)) + "..."
                : text;
        return "'" + shown.replace('\n', ' ') + "'";
    }

    /** Returns this as a warning with a code. */
    public Diagnostic diagnostic() {
        return InputWarning.DOUBTFUL_INPUT.with(toString(), location.file(), location.line());
    }

    /** Returns a warning with its place, if it came from {@link #diagnostic}. */
    public static InputMessage of(Diagnostic warning) {
        if (!warning.is(InputWarning.DOUBTFUL_INPUT)) {
            return new InputMessage(Location.NONE, warning.message(), "");
        }
        Location place = new Location((String) warning.arguments().get(1), (Integer)
                warning.arguments().get(2));
        return new InputMessage(
                place, warning.message().substring(place.file().isEmpty() ? 0 : (place + ": ").length()), "");
    }

    /** Returns "file:line: cause. Remedy." */
    @Override
    public String toString() {
        return (location.file().isEmpty() ? "" : location + ": ")
                + closed(cause)
                + (remedy.isEmpty() ? "" : " " + closed(remedy));
    }

    private static String closed(String sentence) {
        return sentence.endsWith(".") || sentence.endsWith("?") ? sentence : sentence + ".";
    }
}
