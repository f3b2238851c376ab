package org.freeboard.study.internal.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A flow that is written with its unit, such as "2.5 MGD". */
public record Discharge(double amount, Unit unit) {
    /** The units in which a flow may be written, each with its spellings in lower case. */
    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    public enum Unit {
        MGD("MGD", 3785.411784 / 86_400, true, "mgd|mgal/d(ay)?"),
        CFS("ft³/s", 0.3048 * 0.3048 * 0.3048, true, "cfs|ft\\^?3/s(ec)?"),
        CUMECS("m³/s", 1, false, "cms|cumecs?|m\\^?3/s(ec)?"),
        CUBIC_METRES_A_DAY("m³/d", 1.0 / 86_400, false, "m\\^?3/d(ay)?"),
        LITRES_A_SECOND("L/s", 1e-3, false, "l/s"),
        MEGALITRES_A_DAY("ML/d", 1000.0 / 86_400, false, "ml/d(ay)?|mld");

        private final String label;
        private final double cumecs;
        private final boolean us;
        private final Pattern spellings;

        Unit(String label, double cumecs, boolean us, String spellings) {
            this.label = label;
            this.cumecs = cumecs;
            this.us = us;
            this.spellings = Pattern.compile(spellings);
        }

        /** Returns the unit that the text spells. */
        public static Optional<Unit> of(String text) {
            String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\s.]", "");
            return Stream.of(values())
                    .filter(unit -> unit.spellings.matcher(plain).matches())
                    .findFirst();
        }

        public String label() {
            return label;
        }

        public boolean isUs() {
            return us;
        }
    }

    private static final Pattern WRITTEN = Pattern.compile("(.*?[0-9.])\\s*([A-DF-Za-df-z].*)");

    /**
     * Returns the flow if the text ends in a flow's unit.
     *
     * @throws InputException if no number stands before that
     */
    public static Optional<Discharge> of(String text, String subject, Location location) {
        Matcher parts = WRITTEN.matcher(text.strip());
        return parts.matches()
                ? Unit.of(parts.group(2))
                        .map(unit -> new Discharge(NumberText.number(parts.group(1), subject, location), unit))
                : Optional.empty();
    }

    /**
     * Returns the amount in a river's own unit of flow.
     *
     * @throws InputException if that is of the other system, since the river's other numbers are then likely to be too
     */
    public double inRiver(Unit own, String subject, Location location) {
        if (own.us != unit.us) {
            throw new InputException(
                    location,
                    subject + " is in " + unit.label + ", but this river is in " + (own.us ? "US" : "metric")
                            + " units",
                    own.us
                            ? "Give it in cfs or MGD."
                            : "Give it in m3/s, m3/d or L/s. For miles, feet, ft³/s and °F, write 'units: us' in the river file.");
        }
        return in(own);
    }

    /** Returns the amount in another unit. */
    public double in(Unit other) {
        return other == unit ? amount : amount * unit.cumecs / other.cumecs;
    }
}
