package org.freeboard.study.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Works out what parts a text file's columns. */
final class Separators {
    /** Stands for one or more spaces or tabs. */
    static final char SPACES = ' ';

    /** Stands for a file of one column. */
    static final char NONE = '\u001F';

    private Separators() {}

    /** Returns the separator of these sample lines, none of which is blank or a comment. */
    static char detect(List<String> lines) {
        // Titles stand at the top, so the later lines speak for the table.
        List<String> body = lines.subList(lines.size() / 3, lines.size());
        for (char separator : new char[] {'\t', ';', '|'}) {
            if (usualCount(body, separator) > 0 && !onlyAtEnds(body, separator)) {
                return separator;
            }
        }
        if (isOneColumnOfNumbers(body, lines)) {
            return NONE;
        }
        boolean spaced = mostly(body, Separators::isValuesBetweenSpaces);
        if (usualCount(body, ',') > 0 && !spaced) {
            return ',';
        }
        if (spaced
                || mostly(
                        body,
                        line -> words(line).size() > 1 && words(line).stream().anyMatch(Cells::isValue))) {
            return SPACES;
        }
        for (char separator : new char[] {'\t', ';', '|', ','}) {
            if (!lines.isEmpty() && count(lines.get(0), separator) > 0 && lines.size() < 3) {
                return separator;
            }
        }
        return usualCount(body, ';') > 0 ? ';' : NONE;
    }

    /** Returns the words of a line; quotes hold a word together. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : ' ';
            if (c == '"') {
                quoted = !quoted;
            } else if ((c == ' ' || c == '\t' || c == '\u3000') && (!quoted || i == line.length())) {
                if (word.length() > 0) {
                    words.add(word.toString());
                }
                word.setLength(0);
            } else {
                word.append(c);
            }
        }
        return words;
    }

    private static boolean isValuesBetweenSpaces(String line) {
        List<String> words = words(line);
        return words.size() > 1
                && words.stream()
                        .allMatch(word -> !word.endsWith(",")
                                && !word.startsWith(",")
                                && (Cells.isMissing(word)
                                        || (word.contains(",")
                                                ? Numeral.of(word).isNumber()
                                                : Cells.isValue(word))));
    }

    /** Tells "12,5" and "38 500" from a year or a row number followed by a value. */
    private static boolean isOneColumnOfNumbers(List<String> body, List<String> lines) {
        if (!mostly(body, line -> Numeral.of(Cells.trim(line)).isNumber())) {
            return false;
        }
        int counted = 0;
        int years = 0;
        long before = Long.MIN_VALUE;
        for (String line : body) {
            String[] parts = line.strip().split("[, ]", 2);
            if (parts.length == 2 && parts[0].matches("\\d{1,9}")) {
                long lead = Long.parseLong(parts[0]);
                counted += lead == before + 1 ? 1 : 0;
                years += lead >= 1700 && lead <= 2200 ? 1 : 0;
                before = lead;
            }
        }
        boolean twoNames = lines.stream()
                .anyMatch(line -> count(line, ',') == 1
                        && !line.contains(", ")
                        && line.chars().anyMatch(Character::isLetter));
        return !(twoNames && usualCount(body, ',') == 1)
                && years * 10 < body.size() * 9
                && (counted < 2 || counted * 10 < (body.size() - 1) * 8);
    }

    private static boolean mostly(List<String> lines, Predicate<String> test) {
        return lines.stream().filter(test).count() * 3 > lines.size() * 2L;
    }

    /** Tabs may only indent or trail the lines of a file with another separator. */
    private static boolean onlyAtEnds(List<String> lines, char separator) {
        return separator == '\t' && lines.stream().allMatch(line -> count(line.strip(), separator) == 0);
    }

    /** Returns the commonest count of the separator on a line, or 0 if a third of the lines have none. */
    private static int usualCount(List<String> lines, char separator) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (String line : lines) {
            counts.merge(count(line, separator), 1, Integer::sum);
        }
        Integer none = counts.remove(0);
        return none != null && none * 3 > lines.size()
                ? 0
                : counts.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(0);
    }

    private static int count(String line, char separator) {
        int count = 0;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            count += line.charAt(i) == separator && !quoted ? 1 : 0;
        }
        return count;
    }
}
