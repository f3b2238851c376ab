package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;

/** Compares the unit in a column's heading with the one that the river takes, since nothing is converted. */
final class ColumnUnits {
    /** Each list holds the spellings of one unit, as {@link #plain} leaves them. */
    private static final List<List<String>> KNOWN = List.of(
            List.of("m", "metres", "meters", "masl"),
            List.of("km"),
            List.of("ft", "feet"),
            List.of("mi", "mile", "miles"),
            List.of("m3/s", "cms", "cumecs", "m3s-1", "m3/sec"),
            List.of("ft3/s", "cfs", "ft3s-1", "cuft/s"),
            List.of("l/s"),
            List.of("mgd"),
            List.of("m3/d"),
            List.of("ml/d"),
            List.of("m/s"),
            List.of("ft/s", "fps"),
            List.of("mph"),
            List.of("km/h"),
            List.of("m2/s"),
            List.of("ft2/s"),
            List.of("c", "degc", "celsius"),
            List.of("f", "degf", "fahrenheit"),
            List.of(
                    "mg/l", "mgn/l", "mgp/l", "mg/lasn", "mg/lasp", "mg-n/l", "mg-p/l", "mgo2/l", "g/m3", "ppm",
                    "mgl-1"),
            List.of("ug/l", "ugn/l", "ugp/l", "mg/m3", "ppb", "ugl-1"),
            List.of("kg/d"),
            List.of("lb/d"),
            List.of("1/d", "/d", "perd", "d-1"),
            List.of("1/h", "/h", "perh", "h-1"),
            List.of("1/s", "/s", "s-1"),
            List.of("g/m2/d", "go2/m2/d", "gm-2d-1"),
            List.of("g/ft2/d"),
            List.of("mg/m2/d"),
            List.of("mg/ft2/d"),
            List.of("m/d"),
            List.of("ft/d"),
            List.of("1/m", "/m", "perm", "m-1"),
            List.of("1/ft", "/ft", "perft"),
            List.of("per100ml", "/100ml", "cfu/100ml", "mpn/100ml", "no/100ml"),
            List.of("", "-", "m/m", "ft/ft", "none", "factor", "dimensionless"),
            List.of("%"),
            List.of("m/km"),
            List.of("ft/mi"));

    private ColumnUnits() {}

    /** Returns whether two spellings are one unit. */
    static boolean same(String given, String expected) {
        return plain(given).equals(plain(expected))
                || known(given).filter(names -> names.contains(plain(expected))).isPresent();
    }

    /** Returns whether a unit is one of those that could be mistaken for another. */
    static boolean isKnown(String unit) {
        return known(unit).filter(names -> !names.contains("")).isPresent();
    }

    private static Optional<List<String>> known(String unit) {
        return KNOWN.stream().filter(names -> names.contains(plain(unit))).findFirst();
    }

    static void check(String column, String given, String expected, Location header, InputErrors errors) {
        if (given.isEmpty() || same(given, expected)) {
            return;
        }
        String wanted = expected.isEmpty() ? "plain numbers" : expected;
        if (isKnown(given)) {
            errors.error(
                    header,
                    column + " is in " + quote(given) + ", but this river takes it in " + wanted,
                    "Convert the column. For miles, feet, ft³/s and °F, write 'units: us' in the river file.");
        } else if (!expected.isEmpty()) {
            errors.warn(
                    header,
                    column + " is in " + quote(given) + " and is read as " + wanted,
                    "Check that they are the same.");
        }
    }

    private static String plain(String unit) {
        return Normalizer.normalize(unit.replace('º', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .replace('−', '-')
                .replaceAll("[\\s^°.]", "")
                .replaceAll("days?", "d")
                .replaceAll("hours?|hr", "h");
    }
}
