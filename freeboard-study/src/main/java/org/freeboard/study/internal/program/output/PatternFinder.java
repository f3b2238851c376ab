package org.freeboard.study.internal.program.output;

import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a number by a regular expression's one group. */
public record PatternFinder(Pattern pattern, Output.Match which) implements Output.Finder {

    private static final Pattern EXPONENT = Pattern.compile("[EeDd][-+]?\\d");

    @Override
    public String find(CharSequence text, BiConsumer<Remark.Kind, String> remarks) throws NoResult {
        Matcher match = pattern.matcher(text);
        int start = -1;
        int end = -1;
        try {
            while ((start < 0 || which != Output.Match.FIRST) && match.find()) {
                if (match.start(1) < 0) {
                    continue;
                }
                if (start >= 0
                        && which == Output.Match.ONLY
                        && !match.group(1).contentEquals(text.subSequence(start, end))) {
                    throw new NoResult("the pattern matches several values; add match: first or match: last");
                }
                start = match.start(1);
                end = match.end(1);
            }
        } catch (StackOverflowError e) {
            throw new NoResult("the pattern repeats a group too often; write [\\s\\S]*? to pass over many lines");
        }
        if (start < 0) {
            throw new NoResult("the pattern matches nothing");
        }
        String found = text.subSequence(start, end).toString();
        boolean lostSign = start > 0 && text.charAt(start - 1) == '-' && found.matches("[\\d.].*");
        if (lostSign || EXPONENT.matcher(text).region(end, text.length()).lookingAt()) {
            throw new NoResult("the pattern leaves out the number's " + (lostSign ? "minus sign" : "exponent")
                    + "; capture it with (\\S+)");
        }
        found = found.strip();
        return found.endsWith(",") || found.endsWith(";") ? found.substring(0, found.length() - 1) : found;
    }
}
