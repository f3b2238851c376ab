package org.freeboard.distribution.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.internal.DistributionFamily.Form;
import org.freeboard.distribution.internal.numerics.DampedNewton;
import org.freeboard.distribution.internal.numerics.Require;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Finds the parameters, beside those given, with which a variable has its percentiles after any truncation. */
final class PercentileFit {
    /** A fitted percentile is this close, in standard normal units. */
    private static final double EXACT = 1e-6;

    /** A percentile beyond those needed may be this far off, as rounding it to two or three digits would put it. */
    private static final double ROUNDED = 0.03;

    private static final double[] STARTS_OF_ONE = {0, -1, 1, -3, 3, -6, 6};
    private static final double[] STARTS_OF_SEVERAL = {0, -1.5, 1.5};

    private static final Set<String> TAILS = Set.of("shape", "skew", "log_skew", "min", "mode", "max");

    private record Member(Map<String, Double> parameters, Distribution distribution) {
        boolean isSameAs(Member other) {
            return DoubleStream.of(-3, 0, 3).allMatch(u -> {
                double nearby = distribution.fromStandardNormal(u + 1) - distribution.fromStandardNormal(u - 1);
                double middle = distribution.fromStandardNormal(1) - distribution.fromStandardNormal(-1);
                double gap = other.distribution.fromStandardNormal(u) - distribution.fromStandardNormal(u);
                return Math.abs(gap) <= ROUNDED * Math.max(nearby, middle);
            });
        }
    }

    private final DistributionFamily family;
    private final Map<String, Double> given;
    private final NavigableMap<Double, Double> percentiles;
    private final ParameterScales scales;

    /** Why the last trial was no distribution, and whether any was one. */
    private @Nullable DefinitionException refusal;

    private boolean anyPossible;

    private PercentileFit(
            DistributionFamily family, Map<String, Double> given, NavigableMap<Double, Double> percentiles) {
        this.family = family;
        this.given = given;
        this.percentiles = percentiles;
        scales = new ParameterScales(family, given, percentiles);
    }

    /** Returns the parameters that were missing, or throws {@link DefinitionException}. */
    static Map<String, Double> solve(
            DistributionFamily family, Map<String, Double> given, Map<Double, Double> percentiles) {
        NavigableMap<Double, Double> sorted = new TreeMap<>(percentiles);
        sorted.forEach((rank, value) -> check(rank, value, sorted.lowerEntry(rank), given));
        return new PercentileFit(family, given, sorted).solve();
    }

    private static void check(
            double rank, double value, Map.@Nullable Entry<Double, Double> before, Map<String, Double> given) {
        if (!(rank > 0 && rank < 100)) {
            throw fault("there is no percentile " + Require.text(rank)
                    + "; use numbers between 0 and 100, and min or max for a bound");
        }
        if (!Double.isFinite(value)) {
            throw fault(name(rank) + " must be a finite number");
        }
        if (before != null && before.getValue() >= value) {
            throw fault(words(rank, value) + " is not above " + words(before.getKey(), before.getValue())
                    + "; a percentile is the value that so many per cent lie below, so they must rise");
        }
        if (value <= given.getOrDefault("min", Double.NEGATIVE_INFINITY)
                || value >= given.getOrDefault("max", Double.POSITIVE_INFINITY)) {
            throw fault(words(rank, value) + " does not lie between min and max; check them and their units");
        }
    }

    private Map<String, Double> solve() {
        String hint = "; check them, or try another distribution";
        for (List<String> unknowns : choices()) {
            List<Member> found = search(unknowns, fitted(unknowns.size()));
            List<Member> fitting =
                    found.stream().filter(member -> missed(member).isEmpty()).toList();
            if (!fitting.isEmpty()) {
                return choose(fitting, unknowns);
            }
            if (!found.isEmpty()) {
                double rank = missed(found.get(0)).orElseThrow();
                hint = "; the others put " + name(rank) + " at "
                        + Wording.number(found.get(0).distribution().inverseCumulativeProbability(rank / 100), 4)
                        + ", so leave one out, or try a distribution with more parameters";
            }
        }
        if (family.isProportional()
                && !family.startsAtLocation()
                && percentiles.firstEntry().getValue() <= 0) {
            hint = "; its values are all above 0, so try another distribution";
        } else if (!anyPossible && refusal != null) {
            hint = "; " + refusal.getMessage();
        }
        throw fault("no " + family.label + " distribution has " + facts() + hint);
    }

    private String facts() {
        List<String> facts = new ArrayList<>();
        percentiles.forEach((rank, value) -> facts.add(words(rank, value)));
        given.forEach((key, value) -> facts.add(key + " " + Require.text(value)));
        return Wording.list(facts);
    }

    private Optional<Double> missed(Member member) {
        return percentiles.keySet().stream()
                .filter(rank -> !(Math.abs(miss(member.distribution(), rank)) <= ROUNDED))
                .findFirst();
    }

    /**
     * A mean and a high percentile fit a second, wildly skewed member that nobody means, so of two the narrower is
     * taken. Where there are more, or they differ in the side or the bound of their tail, the user must choose.
     */
    private Map<String, Double> choose(List<Member> members, List<String> unknowns) {
        boolean inTails = unknowns.stream().anyMatch(key -> TAILS.contains(key) && !family.isPositive(key));
        if (members.size() > (inTails ? 1 : 2)) {
            throw fault("more than one " + family.label + " distribution has " + facts()
                    + "; give a percentile in each tail, or more of its parameters");
        }
        return Collections.min(
                        members,
                        Comparator.comparingDouble(
                                member -> member.distribution().standardDeviation()))
                .parameters();
    }

    /** Returns each set of parameters that the percentiles could settle, in the order in which to try them. */
    private List<List<String>> choices() {
        Set<String> keys = new LinkedHashSet<>(given.keySet());
        if (keys.remove("cv")) {
            keys.add("sd");
        }
        List<Form> forms =
                family.forms().stream().filter(form -> form.takes(keys)).toList();
        // Where min or max can be the family's own bound, it is never taken to truncate.
        if ((keys.contains("min") || keys.contains("max"))
                && forms.stream().anyMatch(form -> form.all().contains("min"))) {
            forms = forms.stream().filter(form -> form.all().contains("min")).toList();
        }
        if (forms.isEmpty()) {
            throw fault("the " + family.label + " distribution is not defined by "
                    + Wording.list(List.copyOf(given.keySet())) + " with percentiles; leave some of them out");
        }
        List<List<String>> choices = new ArrayList<>();
        List<List<String>> shifted = new ArrayList<>();
        for (Form form : forms) {
            List<String> missing =
                    form.required().stream().filter(key -> !keys.contains(key)).toList();
            choices.add(missing);
            if (form.all().contains("location")
                    && !form.required().contains("location")
                    && !keys.contains("location")) {
                shifted.add(
                        Stream.concat(missing.stream(), Stream.of("location")).toList());
            }
        }
        int fewest = choices.stream().mapToInt(List::size).min().orElseThrow();
        if (fewest > percentiles.size()) {
            throw fault("the " + family.label + " distribution needs " + (fewest - percentiles.size())
                    + " more to define it; give another percentile, or one of "
                    + String.join(
                            ", ",
                            choices.stream()
                                    .filter(missing -> missing.size() == fewest)
                                    .flatMap(List::stream)
                                    .distinct()
                                    .toList()));
        }
        choices.addAll(shifted);
        return choices.stream()
                .filter(unknowns -> unknowns.size() <= percentiles.size())
                .toList();
    }

    /** Returns so many ranks, spread evenly from the first to the last. */
    private List<Double> fitted(int count) {
        List<Double> all = List.copyOf(percentiles.keySet());
        return IntStream.range(0, count)
                .mapToObj(k -> all.get(count == 1 ? all.size() - 1 : k * (all.size() - 1) / (count - 1)))
                .toList();
    }

    /** Returns the different members that a grid of starts leads to. */
    private List<Member> search(List<String> unknowns, List<Double> ranks) {
        double[] levels = unknowns.size() == 1 ? STARTS_OF_ONE : STARTS_OF_SEVERAL;
        List<Member> members = new ArrayList<>();
        for (int index = 0; index < Math.pow(levels.length, unknowns.size()); index++) {
            double[] start = new double[unknowns.size()];
            for (int j = 0, rest = index; j < start.length; j++, rest /= levels.length) {
                start[j] = levels[rest % levels.length];
            }
            from(start, unknowns, ranks)
                    .filter(found -> members.stream().noneMatch(found::isSameAs))
                    .ifPresent(members::add);
        }
        return members;
    }

    /** Misses in probability have no scale, but are infinite beyond a bound; misses in value lead in from there. */
    private Optional<Member> from(double[] start, List<String> unknowns, List<Double> ranks) {
        UnaryOperator<double[]> inProbability = residuals(unknowns, ranks, this::miss);
        UnaryOperator<double[]> inValue = residuals(unknowns, ranks, (distribution, rank) -> {
            double gap = (distribution.inverseCumulativeProbability(rank / 100) - value(rank)) / scales.spread();
            return Math.copySign(Math.log1p(Math.abs(gap)), gap);
        });
        return Stream.<Supplier<double[]>>of(() -> start, () -> DampedNewton.solve(inValue, start))
                .map(near -> DampedNewton.solve(inProbability, near.get()))
                .filter(point -> DampedNewton.size(inProbability.apply(point)) <= EXACT)
                .map(point -> parameters(unknowns, point))
                .flatMap(values -> build(values).map(distribution -> new Member(values, distribution)).stream())
                .findFirst();
    }

    private UnaryOperator<double[]> residuals(
            List<String> unknowns, List<Double> ranks, ToDoubleBiFunction<Distribution, Double> miss) {
        return point -> {
            Optional<Distribution> trial = build(parameters(unknowns, point));
            return ranks.stream()
                    .mapToDouble(rank -> trial.map(distribution -> miss.applyAsDouble(distribution, rank))
                            .orElse(Double.NaN))
                    .toArray();
        };
    }

    private double miss(Distribution distribution, double rank) {
        return distribution.toStandardNormal(value(rank)) - StandardNormal.quantile(rank / 100);
    }

    private double value(double rank) {
        return Objects.requireNonNull(percentiles.get(rank));
    }

    private Map<String, Double> parameters(List<String> unknowns, double[] point) {
        boolean floorIsFree = unknowns.contains("location")
                || (family == DistributionFamily.EXPONENTIAL && (unknowns.contains("sd") || given.containsKey("sd")));
        Map<String, Double> values = new LinkedHashMap<>();
        for (int j = 0; j < point.length; j++) {
            values.put(unknowns.get(j), scales.value(unknowns.get(j), point[j], floorIsFree));
        }
        return values;
    }

    private Optional<Distribution> build(Map<String, Double> found) {
        Map<String, Double> all = new LinkedHashMap<>(given);
        all.putAll(found);
        try {
            Distribution distribution = Definition.of(family.label, all).distribution();
            anyPossible = true;
            return Optional.of(distribution);
        } catch (DefinitionException e) {
            refusal = e;
            return Optional.empty();
        }
    }

    private static String name(double rank) {
        return rank == 50 ? "the median" : "percentile " + Require.text(rank);
    }

    private static String words(double rank, double value) {
        return name(rank) + " at " + Require.text(value);
    }

    private static DefinitionException fault(String message) {
        return new DefinitionException("percentiles", message);
    }
}
