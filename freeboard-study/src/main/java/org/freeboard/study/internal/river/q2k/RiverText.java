package org.freeboard.study.internal.river.q2k;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Field;

/** The text of a river file in the making, which remembers where in the .q2k file each of its lines came from. */
final class RiverText {
    /** Finer than anything in a river is known, and short enough to read. */
    private static final MathContext DIGITS = new MathContext(7);

    private static final int WIDTH = 116;

    /** A key's value as YAML, and its origin. */
    record Value(String yaml, Location origin) {}

    /** Keys and their values, in order. */
    static final class Block {
        final Map<String, Value> values = new LinkedHashMap<>();

        Block put(String key, String yaml, Field origin) {
            values.put(key, new Value(yaml, origin.location()));
            return this;
        }

        Block put(String key, double value, Field origin) {
            return put(key, number(value, origin), origin);
        }

        Block put(String key, Field field) {
            return put(key, field.number(), field);
        }

        Block pair(String key, Field first, Field second) {
            return put(key, "[" + number(first.number(), first) + ", " + number(second.number(), second) + "]", first);
        }

        /** Puts 24 hourly values, or one number if they are all the same. */
        Block hourly(String key, List<Field> hours, double factor) {
            List<String> all = hours.stream()
                    .limit(24)
                    .map(hour -> number(factor * hour.number(), hour))
                    .toList();
            return put(key, all.stream().distinct().count() == 1 ? all.get(0) : all.toString(), hours.get(0));
        }

        /** Moves here each key to which all the blocks give one value. */
        void takeShared(List<Block> blocks) {
            for (Map.Entry<String, Value> entry :
                    List.copyOf(blocks.get(0).values.entrySet())) {
                String key = entry.getKey();
                Value value = entry.getValue();
                if (blocks.stream()
                        .map(block -> block.values.get(key))
                        .allMatch(other -> other != null && other.yaml().equals(value.yaml()))) {
                    values.put(key, value);
                    blocks.forEach(block -> block.values.remove(key));
                }
            }
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final List<Location> origins = new ArrayList<>();

    static String number(double value, Field origin) {
        if (!Double.isFinite(value)) {
            throw origin.damaged("has a number too large to work with");
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? Double.toString(rounded.doubleValue()) : rounded.toPlainString();
    }

    /** Returns a name on one line, without anything that cannot be printed. */
    static String plain(String name) {
        String line = name.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
        return line.codePoints()
                .limit(200)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
    }

    static String quoted(String name) {
        return "'" + name.replace("'", "''") + "'";
    }

    void line(String line, Location origin) {
        text.append(line).append('\n');
        origins.add(origin);
    }

    /** Writes a key to a line, starting the first line with {@code first}. */
    void keys(String first, Block block) {
        String start = first;
        String indent = " ".repeat(first.length());
        for (Map.Entry<String, Value> entry : block.values.entrySet()) {
            wrapped(start + entry.getKey() + ": " + entry.getValue().yaml(), indent + "  ", entry.getValue());
            start = indent;
        }
    }

    /** Writes a block under a key, on one line if it is short and comes from one line. */
    void nested(String indent, String key, Block block) {
        if (block.values.isEmpty()) {
            return;
        }
        Location origin = block.values.values().iterator().next().origin();
        String brief = indent + key + ": " + inline(block);
        if (brief.length() <= WIDTH
                && block.values.values().stream()
                        .allMatch(value -> value.origin().equals(origin))) {
            line(brief, origin);
        } else {
            line(indent + key + ":", origin);
            keys(indent + "  ", block);
        }
    }

    private static String inline(Block block) {
        return block.values.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue().yaml())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Writes a list's entry of numbers, as few lines as hold it. */
    void row(Block block) {
        wrapped(
                "  - " + inline(block),
                "     ",
                new Value("[", block.values.values().iterator().next().origin()));
    }

    private void wrapped(String whole, String indent, Value value) {
        String rest = whole;
        while (value.yaml().startsWith("[") && rest.length() > WIDTH && rest.lastIndexOf(", ", WIDTH) > 0) {
            int cut = rest.lastIndexOf(", ", WIDTH);
            line(rest.substring(0, cut + 1), value.origin());
            rest = indent + rest.substring(cut + 2);
        }
        line(rest, value.origin());
    }

    Location origin(Location written) {
        return written.line() >= 1 && written.line() <= origins.size() ? origins.get(written.line() - 1) : written;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
