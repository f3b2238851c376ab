package org.freeboard.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.freeboard.internal.Sentences;
import org.jspecify.annotations.Nullable;

/**
 * A doubt about an answer, or the reason why there is none: a code that a program can test, and the values behind it.
 * Codes stay the same in later releases. Sentences may be reworded.
 */
public final class Diagnostic {
    private final Kind kind;
    private final List<Object> arguments;

    private Diagnostic(Kind kind, List<Object> arguments) {
        this.kind = kind;
        this.arguments = arguments;
    }

    /** Returns the code, such as {@code run-limit-reached}. */
    public String code() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the values that the message quotes: numbers, names, lists of names, or other diagnostics. */
    public List<Object> arguments() {
        return arguments;
    }

    /** Returns whether this is of that kind. */
    public boolean is(Kind other) {
        return kind.equals(other);
    }

    /** Returns what is wrong and what to try, naming an option as Java does: {@code withMaxEvaluations}. */
    public String message() {
        return message(Sentences::javaOption);
    }

    /**
     * Returns what is wrong and what to try.
     *
     * @param option turns an option's name, such as {@code max-evaluations}, into what this user knows it as
     */
    public String message(UnaryOperator<String> option) {
        return Sentences.fill(
                kind.template(),
                arguments.stream().map(argument -> worded(argument, option)).toList(),
                option);
    }

    private static Object worded(Object argument, UnaryOperator<String> option) {
        if (argument instanceof List<?> items) {
            return items.stream().map(item -> worded(item, option)).toList();
        }
        return argument instanceof Diagnostic cause ? cause.message(option) : argument;
    }

    /** Returns the {@link #message()} of each. */
    public static List<String> messages(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::message).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that && kind.equals(that.kind) && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), arguments);
    }

    @Override
    public String toString() {
        return message();
    }

    /** One thing that can be wrong. An enum's constants are the usual kinds. */
    public interface Kind {
        /** Returns a name such as {@code RUN_LIMIT_REACHED}, from which the code is made. */
        String name();

        /**
         * Returns the sentences. <code>{0}</code> stands for the first argument; <code>{0:number}</code>,
         * <code>{0:count}</code>, <code>{0:percent}</code> and <code>{0:list}</code> format it, as <code>{0:digits4}</code>
         * does to four digits; <code>{0:is|are}</code> chooses by whether it is 1;
         * <code>{0:aside}</code> puts it in brackets after a space, unless it is empty; and
         * <code>{option:max-evaluations}</code> names an option.
         */
        String template();

        /** Returns a diagnostic of this kind. */
        default Diagnostic with(Object... arguments) {
            return new Diagnostic(this, List.of(arguments));
        }
    }
}
