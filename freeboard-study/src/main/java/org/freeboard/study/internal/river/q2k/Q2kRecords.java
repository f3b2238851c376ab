package org.freeboard.study.internal.river.q2k;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/** The records of a .q2k file, in turn. A record is a line of values with commas between; text in quotes may run on. */
final class Q2kRecords {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d{1,3})?");
    private static final String SAVE_AGAIN =
            "The file is damaged, or from another version. Run the model from its workbook, which writes it anew.";

    /** A value as written, with the name that QUAL2K's manual gives it. */
    record Field(String name, String text, Location location) {
        /** Returns the number, which is 0 for an empty cell. */
        double number() {
            double value = text.isEmpty()
                    ? 0
                    : text.length() < 400 && NUMBER.matcher(text).matches()
                            ? Double.parseDouble(text.replaceAll("[dD]", "e"))
                            : Double.NaN;
            if (!Double.isFinite(value)) {
                throw damaged("has " + quote(text) + " where the number " + name + " belongs");
            }
            return value;
        }

        int count(int least, int most) {
            double value = number();
            if (value != Math.rint(value) || value < least) {
                throw damaged("has " + quote(text) + " for " + name);
            }
            if (value > most) {
                throw new InputException(
                        location,
                        name + " is more than " + Wording.count(most) + ", which is the limit",
                        "Check it, or split the river.");
            }
            return (int) value;
        }

        InputException damaged(String phrase) {
            return new InputException(location, "this line " + phrase, SAVE_AGAIN);
        }
    }

    /** The fields of one record or of several, by name. */
    static final class Fields {
        private final Map<String, Field> byName = new LinkedHashMap<>();

        Field get(String name) {
            return Objects.requireNonNull(byName.get(name), name);
        }

        boolean has(String name) {
            return byName.containsKey(name);
        }

        double number(String name) {
            return get(name).number();
        }

        String text(String name) {
            return get(name).text();
        }

        Fields and(Fields others) {
            byName.putAll(others.byName);
            return this;
        }

        /** Adds a number that the file does not give, as if it stood beside another. */
        void put(String name, double value, Field beside) {
            byName.put(name, new Field(name, Double.toString(value), beside.location()));
        }
    }

    private final String text;
    private final Path file;
    private int position;
    private int line = 1;
    private int lastLine = 1;

    Q2kRecords(String text, Path file) {
        this.text = text;
        this.file = file;
    }

    /** Returns whether only blank lines are left. */
    boolean atEnd() {
        int at = position;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at == text.length();
    }

    /**
     * Reads a record that must have these fields, and checks that each is a number unless its name starts with $.
     *
     * @param what the record, for messages, such as "reach 3"
     * @param names with spaces between
     */
    Fields read(String what, String names) {
        List<String> wanted = List.of(names.split(" ", -1));
        List<Field> found = next(what, wanted.size());
        Fields fields = new Fields();
        for (int k = 0; k < wanted.size(); k++) {
            String name = wanted.get(k).replace("$", "");
            Field field = new Field(
                    name + " of " + what, found.get(k).text(), found.get(k).location());
            if (!wanted.get(k).startsWith("$")) {
                field.number();
            }
            fields.byName.put(name, field);
        }
        return fields;
    }

    /** Reads a record of one field. */
    Field single(String what) {
        List<Field> found = next(what, 1);
        if (found.size() > 1 && !found.get(1).text().isEmpty()) {
            throw found.get(0).damaged("has " + found.size() + " values, where " + what + " needs one");
        }
        return found.get(0);
    }

    /** Reads a record of one number, for which an empty cell leaves an empty line. */
    Field cell(String what) {
        if (position < text.length() && text.charAt(position) == '\n') {
            position++;
            return new Field(what, "", Location.of(file, line++));
        }
        return single(what);
    }

    /** Reads the next record that is not blank, which must have at least so many fields. */
    List<Field> next(String what, int least) {
        if (atEnd()) {
            throw new InputException(
                    Location.of(file, lastLine),
                    "the file ends here, before " + what,
                    "It was cut short. Copy it again, or run the model from its workbook, which writes it anew.");
        }
        while (Character.isWhitespace(text.charAt(position))) {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
        Location location = Location.of(file, line);
        List<Field> fields = new ArrayList<>();
        StringBuilder value = new StringBuilder();
        boolean quoted = false;
        while (position < text.length() && (quoted || text.charAt(position) != '\n')) {
            char c = text.charAt(position++);
            line += c == '\n' ? 1 : 0;
            if (c == '"') {
                quoted = !quoted;
            } else if (c == ',' && !quoted) {
                fields.add(new Field(what, value.toString().strip(), location));
                value.setLength(0);
            } else {
                value.append(c);
            }
        }
        fields.add(new Field(what, value.toString().strip(), location));
        lastLine = line;
        if (position < text.length()) {
            position++;
            line++;
        }
        if (quoted) {
            throw fields.get(0).damaged("opens a quotation that is never closed");
        }
        if (fields.size() < least) {
            throw fields.get(0)
                    .damaged("has " + fields.size() + (fields.size() == 1 ? " value" : " values") + ", where " + what
                            + " needs " + least);
        }
        return fields;
    }
}
