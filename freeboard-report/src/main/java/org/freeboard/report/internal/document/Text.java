package org.freeboard.report.internal.document;

import java.text.Bidi;

/** Small jobs on text that may hold users' names, in any script. */
public final class Text {
    private Text() {}

    /** Raises the first letter of a phrase of ours, to start a sentence or a heading. */
    public static String capitalized(String phrase) {
        return phrase.isEmpty() ? phrase : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    /**
     * Returns the text on one line, with U+FFFD for every character that would command a terminal, reorder the text
     * around it or make XML invalid.
     */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (c == '\n' || c == '\r' || c == '\t' || c == 0x2028 || c == 0x2029) {
                result.append(' ');
            } else {
                result.appendCodePoint(isUnsafe(c) ? 0xFFFD : c);
            }
        }
        return result.toString();
    }

    /** Ends a right-to-left name with a left-to-right mark, so that it does not capture the number after it. */
    public static String isolated(String name) {
        return Bidi.requiresBidi(name.toCharArray(), 0, name.length()) ? name + Character.toString(0x200E) : name;
    }

    private static boolean isUnsafe(int c) {
        return Character.isISOControl(c)
                || (c >= 0x202A && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    /** Returns how many cells of a terminal the text takes. */
    public static int cells(String text) {
        int cells = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            cells += cells(text.codePointAt(i));
        }
        return cells;
    }

    /** Returns 0 for a combining mark, 2 for an East Asian wide character or emoji, and otherwise 1. */
    public static int cells(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x1100 && c <= 0x115F)
                || (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFE30 && c <= 0xFE6F)
                || (c >= 0xFF00 && c <= 0xFF60)
                || (c >= 0xFFE0 && c <= 0xFFE6)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
