package org.freeboard.study.internal.river;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.network.ChoiceWords;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.study.internal.input.Suggestions;

/** The outputs of a river, each named by the formula that asks for it: {@code min(river.do)}, {@code river.do(lower, 9)}. */
public final class RiverOutputs {
    /** About the most places in a profile. Every one costs a column in every block of runs. */
    private static final int MOST_PLACES = 600;

    private static final String PREFIX = "river.";
    private static final Pattern ALONE =
            Pattern.compile("(?:(min|max|mean)\\s*\\(\\s*)?(river\\.\\w+)\\s*(?:\\(([^()]*)\\))?\\s*\\)?");

    private final Network network;
    private final List<Quantity> quantities;
    private final int[] places;
    /** Kept because a study's problem is built again for every scenario and every trial load. */
    private final Map<String, List<ProfileStatistic>> profiles = new ConcurrentHashMap<>();

    private final Set<Quantity> asked = ConcurrentHashMap.newKeySet();

    RiverOutputs(Network network) {
        this.network = network;
        quantities = Quantity.all(network);
        int stride = (network.elements() + MOST_PLACES - 1) / MOST_PLACES;
        places = IntStream.range(0, network.elements())
                .filter(i -> i % stride == 0 || i == network.elements() - 1)
                .toArray();
    }

    /** Returns the elements that a profile holds: all of them, or evenly spaced ones in a very long river. */
    public int[] places() {
        return places.clone();
    }

    /** Returns the quantities that the study's formulas have asked for. */
    public List<Quantity> asked() {
        return quantities.stream().filter(asked::contains).toList();
    }

    /** Returns the outputs that make a quantity's profile. */
    public List<ProfileStatistic> profile(Quantity quantity) {
        return profiles.computeIfAbsent(
                quantity.key(),
                key -> IntStream.of(places).mapToObj(i -> at(quantity, i)).toList());
    }

    /** Returns the output at one element. */
    public ProfileStatistic at(Quantity quantity, int element) {
        Reach reach = network.reaches().get(network.reachOf(element));
        return ProfileStatistic.at(
                PREFIX + quantity.key() + "(" + spell(reach) + ", " + (element - reach.first() + 1) + ")",
                quantity,
                element);
    }

    /** Returns the output that a formula asks for, if it is just one of the river's and no more. */
    public Optional<ProfileStatistic> named(String formula) {
        Matcher parts = ALONE.matcher(formula.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<String> arguments = Stream.ofNullable(parts.group(3))
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(text -> text.strip().replaceAll("^[\"']|[\"']$", ""))
                .toList();
        try {
            return find(Objects.requireNonNullElse(parts.group(1), ""), parts.group(2), arguments);
        } catch (IllegalArgumentException somethingElse) {
            return Optional.empty();
        }
    }

    private static String spell(Reach reach) {
        String name = reach.name();
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isLetterOrDigit(name.charAt(i)) && name.charAt(i) != '_' && name.charAt(i) != '-') {
                return '"' + name + '"';
            }
        }
        return name;
    }

    /**
     * Returns the output that a formula's dotted name asks for, or nothing if it is not the river's.
     *
     * @throws IllegalArgumentException with a message for the formula's author
     */
    Optional<ProfileStatistic> find(String aggregate, String name, List<String> arguments) {
        if (!name.startsWith(PREFIX)) {
            return Optional.empty();
        }
        String key = name.substring(PREFIX.length());
        List<String> keys = quantities.stream().map(Quantity::key).toList();
        Quantity quantity = Suggestions.match(key, keys)
                .map(match -> quantities.get(keys.indexOf(match)))
                .orElseThrow(() -> mistake(
                        "the river has no quantity " + quote(key),
                        key.matches("ph.*|.*_m(in|ax)") && !network.engine().hasDailyCycle()
                                ? "A steady river gives daily means, and no pH. Write 'kinetics: qual2kw' in the river file for the daily cycle."
                                : Suggestions.remedy(key, keys)));
        asked.add(quantity);
        if (arguments.size() > 2) {
            throw mistake(name + " has too many arguments", "Give a reach, or a reach and an element.");
        }
        if (arguments.isEmpty()) {
            return Optional.of(over(aggregate, quantity, "", 0, network.elements()));
        }
        Reach reach = reach(arguments.get(0));
        return Optional.of(
                arguments.size() == 1
                        ? over(aggregate, quantity, "(" + spell(reach) + ")", reach.first(), reach.end())
                        : at(quantity, reach.first() + element(reach, arguments.get(1)) - 1));
    }

    private ProfileStatistic over(String aggregate, Quantity quantity, String where, int from, int to) {
        String text = PREFIX + quantity.key() + where;
        if (to - from == 1) {
            return at(quantity, from);
        }
        if (aggregate.isEmpty()) {
            throw mistake(
                    text + " has a value in each of " + (to - from) + " elements",
                    "Write min(" + text + "), max(" + text + ") or mean(" + text + "), or name one place, as in "
                            + at(quantity, to - 1).name() + ".");
        }
        return new ProfileStatistic(
                aggregate + "(" + text + ")",
                quantity,
                ChoiceWords.constant(ProfileStatistic.Statistic.class, aggregate),
                from,
                to);
    }

    private Reach reach(String name) {
        int index = network.reachNamed(name);
        if (index < 0) {
            throw mistake(
                    "the river has no reach " + quote(name),
                    Suggestions.remedy(
                            name, network.reaches().stream().map(Reach::name).toList()));
        }
        return network.reaches().get(index);
    }

    private static int element(Reach reach, String text) {
        int element = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        if (element < 1 || element > reach.elements()) {
            throw mistake(
                    "reach " + reach.name() + " has no element " + quote(text),
                    "Give a whole number from 1 to " + reach.elements() + ".");
        }
        return element;
    }

    private static IllegalArgumentException mistake(String cause, String remedy) {
        return new IllegalArgumentException(cause + ". " + remedy);
    }
}
