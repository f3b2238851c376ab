package org.freeboard.study.internal.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.formula.internal.FormulaException;

/**
 * A failure's condition as comparisons joined by {@code and}, {@code or} and brackets. {@code and} binds first.
 *
 * @param text the condition as written, without brackets around the whole
 * @param any whether the parts are joined by {@code or}
 * @param parts none for a single comparison, and otherwise two or more
 */
public record FailureLogic(String text, boolean any, List<FailureLogic> parts) {
    private static final int MAX_DEPTH = 50;

    /**
     * Splits a condition. The comparisons are not checked.
     *
     * @throws FormulaException if a part is missing
     */
    public static FailureLogic of(String text) {
        return of(text, 0);
    }

    private static FailureLogic of(String written, int depth) {
        String text = written.strip();
        if (depth > MAX_DEPTH) {
            throw new FormulaException(
                    0, "the condition is nested more than " + MAX_DEPTH + " deep", "Use fewer brackets.");
        }
        int[] levels = levels(text);
        for (String word : List.of("or", "and")) {
            List<FailureLogic> parts = new ArrayList<>();
            int start = 0;
            for (int at = 0; at < text.length(); at++) {
                if (levels[at] == 0 && joinsAt(text, at, word)) {
                    parts.add(of(text.substring(start, at), depth + 1));
                    start = at + word.length();
                }
            }
            if (start > 0 && text.substring(start).isBlank()) {
                throw new FormulaException(
                        0, "there is no comparison after '" + word + "'", "Add one, or remove the word.");
            } else if (start > 0) {
                parts.add(of(text.substring(start), depth + 1));
                return new FailureLogic(text, word.equals("or"), List.copyOf(parts));
            }
        }
        boolean bracketed = text.startsWith("(")
                && text.endsWith(")")
                && Arrays.stream(levels).allMatch(level -> level > 0);
        return bracketed
                ? of(text.substring(1, text.length() - 1), depth + 1)
                : new FailureLogic(text, false, List.of());
    }

    /** Returns how many brackets or quotations each character is in, counting the marks themselves as inside. */
    private static int[] levels(String text) {
        int[] levels = new int[text.length()];
        int level = 0;
        for (int at = 0; at < levels.length; at++) {
            char next = text.charAt(at);
            boolean opens = (next == '"' || next == '\'') && "([,".indexOf(before(text, at)) >= 0;
            int close = opens ? text.indexOf(next, at + 1) : -1;
            if (close > 0) {
                Arrays.fill(levels, at, close + 1, level + 1);
                at = close;
            } else {
                levels[at] = next == '(' || next == '[' ? ++level : next == ')' || next == ']' ? level-- : level;
            }
        }
        return levels;
    }

    /** Returns the last character before an index that is not a space, or a space if there is none. */
    private static char before(String text, int index) {
        int at = index - 1;
        while (at >= 0 && Character.isWhitespace(text.charAt(at))) {
            at--;
        }
        return at < 0 ? ' ' : text.charAt(at);
    }

    /** The word joins only where it follows a value, so a variable may still be named "or". */
    private static boolean joinsAt(String text, int at, String word) {
        int end = at + word.length();
        return at > 0
                && text.regionMatches(true, at, word, 0, word.length())
                && !isInName(text.charAt(at - 1))
                && (end == text.length() || !isInName(text.charAt(end)))
                && (isInName(before(text, at)) || ")]".indexOf(before(text, at)) >= 0);
    }

    private static boolean isInName(char character) {
        return Character.isLetterOrDigit(character)
                || "_.".indexOf(character) >= 0
                || (character >= '₀' && character <= '₉');
    }

    /** Returns the index of the {@code ==} or {@code !=} of a single comparison, or -1 if it has neither. */
    int equality() {
        int[] levels = levels(text);
        return IntStream.range(0, parts.isEmpty() ? levels.length : 0)
                .filter(at -> levels[at] == 0 && (text.startsWith("==", at) || text.startsWith("!=", at)))
                .findFirst()
                .orElse(-1);
    }

    /** Returns a formula that is negative where the condition holds, given one such for each comparison. */
    String margin(Function<FailureLogic, String> comparison) {
        return parts.isEmpty()
                ? comparison.apply(this)
                : parts.stream()
                        .map(part -> part.margin(comparison))
                        .collect(Collectors.joining(", ", any ? "min(" : "max(", ")"));
    }
}
