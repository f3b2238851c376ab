package org.freeboard.report.internal.render;

import com.samskivert.mustache.Escapers;
import java.util.regex.Pattern;
import org.freeboard.report.internal.document.Text;

/** Turns plain text into HTML. */
final class HtmlText {
    /** What would be misread if a line broke inside it: 1.2e-9, 95 % and --max-evaluations. */
    private static final Pattern UNBROKEN =
            Pattern.compile("\\d(\\.\\d{1,16})?e-\\d{1,3}( %)?|\\d %|(?<= )--[a-z-]{1,20}");

    private HtmlText() {}

    /** Returns text that is safe in an element or a quoted attribute. */
    static String escaped(String text) {
        return Escapers.HTML.escape(Text.printable(text));
    }

    /** Returns an element's content, in which numbers and flags stay on one line. */
    static String content(String text) {
        return UNBROKEN.matcher(escaped(text)).replaceAll("<span class=\"whole\">$0</span>");
    }
}
