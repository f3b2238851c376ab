package org.freeboard.study.internal.river.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Units;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.river.RiverKeys;
import org.freeboard.study.internal.river.RiverMiles;

/** Turns river miles or kilometres into the lengths and distances that the rest of the reader works with. */
final class MileMarks {
    /** A length that is given as well may differ from the marks' by this much, which is their rounding. */
    private static final double ROUNDING = 0.051;

    private MileMarks() {}

    /** Gives each reach its length from its marks, and returns them. */
    static RiverMiles read(List<RiverRow> reaches, Units units, InputErrors errors) {
        String from = RiverMiles.key("from", units);
        String to = RiverMiles.key("to", units);
        if (reaches.stream().noneMatch(reach -> RiverKeys.REACH_MARKS.stream().anyMatch(reach::has))) {
            return RiverMiles.NONE;
        }
        List<RiverMiles.Span> spans = new ArrayList<>();
        for (RiverRow reach : reaches) {
            if (reach.faulty || isOfOtherUnits(reach, List.of("from", "to"), units, errors)) {
                continue;
            }
            String name = reach.texts.getOrDefault("name", "");
            double upper = reach.numbers.getOrDefault(from, Double.NaN);
            double lower = reach.numbers.getOrDefault(to, Double.NaN);
            double length = Double.isNaN(upper + lower) ? Double.NaN : difference(upper, lower);
            if (Double.isNaN(length)) {
                fault(
                        reach,
                        "",
                        "reach " + name + " needs both " + quote(from) + " and " + quote(to),
                        "Give them for every reach, or for none.",
                        errors);
            } else if (length <= 0) {
                fault(
                        reach,
                        to,
                        "the " + RiverMiles.words(units) + "s of reach " + name + " do not fall downstream",
                        "Give its upper end as " + quote(from)
                                + ". If they rise downstream, give its 'length' instead.",
                        errors);
            } else if (Math.abs(reach.numbers.getOrDefault("length", length) - length) > ROUNDING) {
                fault(
                        reach,
                        "length",
                        "the length of reach " + name + " is not the " + Wording.number(length, 6)
                                + " between its marks",
                        "Mend one, or leave the length out.",
                        errors);
            } else {
                reach.numbers.put("length", length);
                spans.add(new RiverMiles.Span(name, upper, lower));
            }
        }
        return new RiverMiles(List.copyOf(spans));
    }

    /** Warns of a reach whose marks follow on from none above it. A tributary's own marks end at 0. */
    static void checkGaps(RiverMiles miles, Network network, List<RiverRow> rows, InputErrors errors) {
        Map<Integer, List<Integer>> above = IntStream.range(0, miles.spans().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        r -> network.reaches().get(r).downstream(), TreeMap::new, Collectors.toList()));
        above.forEach((next, arms) -> {
            if (next >= 0
                    && arms.stream().noneMatch(arm -> miles.runThrough(List.of(arm, next)))
                    && arms.stream().anyMatch(arm -> miles.spans().get(arm).to() != 0)) {
                errors.warn(
                        rows.get(next).location,
                        "reach " + miles.spans().get(next).reach() + " starts at " + RiverMiles.words(network.units())
                                + " " + Wording.number(miles.spans().get(next).from(), 6)
                                + ", where no reach above it ends",
                        "Check the marks. The water goes straight from one reach to the next.");
            }
        });
    }

    /** Replaces the mark of a source or a station by its reach and its distance from the head of that. */
    static void place(RiverRow site, RiverMiles miles, Units units, InputErrors errors) {
        String key = RiverMiles.key("river", units);
        if (site.faulty || isOfOtherUnits(site, List.of("river"), units, errors) || !site.numbers.containsKey(key)) {
            return;
        }
        double mark = Objects.requireNonNull(site.numbers.remove(key));
        String where = RiverMiles.words(units) + " " + Wording.number(mark, 6);
        String named = site.texts.getOrDefault("reach", "");
        List<RiverMiles.Span> holding = miles.spans().stream()
                .filter(span -> span.to() <= mark
                        && mark <= span.from()
                        && (named.isEmpty() || Reach.fold(named).equals(Reach.fold(span.reach()))))
                .toList();
        // A place on a boundary belongs to the reach below it.
        List<RiverMiles.Span> found = holding.stream()
                .filter(span -> span.to() < mark || holding.stream().noneMatch(below -> below.from() == mark))
                .toList();
        if (miles.isEmpty()) {
            fault(
                    site,
                    key,
                    "the reaches have no " + RiverMiles.words(units) + "s",
                    "Give each a " + quote(RiverMiles.key("from", units)) + " and a "
                            + quote(RiverMiles.key("to", units)) + ".",
                    errors);
        } else if (site.has("element") || site.has("distance")) {
            fault(
                    site,
                    key,
                    "this place has both a " + RiverMiles.words(units) + " and an element or a distance",
                    "Keep one.",
                    errors);
        } else if (found.isEmpty()) {
            fault(
                    site,
                    key,
                    where + " is not in " + (named.isEmpty() ? "any reach" : "a reach named " + quote(named)),
                    "Check it against the reaches' marks.",
                    errors);
        } else if (found.size() > 1) {
            fault(
                    site,
                    key,
                    where + " is in "
                            + Wording.list(found.stream()
                                    .limit(3)
                                    .map(RiverMiles.Span::reach)
                                    .toList()),
                    "Name its 'reach' as well.",
                    errors);
        } else {
            site.texts.put("reach", found.get(0).reach());
            site.numbers.put("distance", difference(found.get(0).from(), mark));
        }
    }

    /** Subtracts as decimals, so that 12.4 less 8.1 is the 4.3 that the user would have written. */
    private static double difference(double upper, double lower) {
        return BigDecimal.valueOf(upper).subtract(BigDecimal.valueOf(lower)).doubleValue();
    }

    private static boolean isOfOtherUnits(RiverRow row, List<String> starts, Units units, InputErrors errors) {
        Optional<String> other = starts.stream()
                .map(start -> RiverMiles.key(start, units == Units.US ? Units.SI : Units.US))
                .filter(row::has)
                .findFirst();
        other.ifPresent(key -> fault(
                row,
                key,
                quote(key) + " is given, but this river is in " + (units == Units.US ? "US" : "metric") + " units",
                units == Units.US
                        ? "Give miles, or remove 'units: us'."
                        : "For miles, feet, ft³/s and °F, write 'units: us' in the river file.",
                errors));
        return other.isPresent();
    }

    private static void fault(RiverRow row, String key, String cause, String remedy, InputErrors errors) {
        row.faulty = true;
        errors.error(row.locate(key), cause, remedy);
    }
}
