package org.freeboard.study.internal.method;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.freeboard.reliability.Afosm;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.ImportanceSampling;
import org.freeboard.reliability.Integration;
import org.freeboard.reliability.LatinHypercube;
import org.freeboard.reliability.Method;
import org.freeboard.reliability.Mfosm;
import org.freeboard.reliability.MonteCarlo;
import org.freeboard.reliability.OutputDistribution;
import org.freeboard.reliability.Sorm;
import org.freeboard.reliability.SubsetSimulation;
import org.freeboard.reliability.Surrogate;
import org.freeboard.study.internal.input.Limits;

/** Every method that a study or a run may name. Readers, runs and reports ask here, so a new method is one row. */
public final class MethodTable {
    private static final List<MethodEntry> ROWS = List.of(
            row(
                    Auto.of(),
                    List.of(),
                    "automatic sampling",
                    MethodKind.AUTOMATIC,
                    fraction("precision", Auto.class, Auto::withPrecision)),
            row(
                    Mfosm.of(),
                    List.of("fosm"),
                    "MFOSM",
                    MethodKind.MEAN_VALUE,
                    choice("output_distribution", Mfosm.class, OutputDistribution.class, Mfosm::withOutputDistribution),
                    fraction("step", Mfosm.class, Mfosm::withStep)),
            row(
                    Afosm.of(),
                    List.of("form"),
                    "AFOSM",
                    MethodKind.FIRST_ORDER,
                    fraction("step", Afosm.class, Afosm::withStep),
                    count("starts", Afosm.class, Afosm::withStarts)),
            row(Sorm.of(), List.of(), "SORM", MethodKind.SECOND_ORDER),
            row(
                    MonteCarlo.of(),
                    List.of(),
                    "Monte Carlo",
                    MethodKind.COUNTING,
                    samples(MonteCarlo.class, MonteCarlo::withSamples)),
            row(
                    LatinHypercube.of(),
                    List.of(),
                    "Latin hypercube",
                    MethodKind.COUNTING,
                    samples(LatinHypercube.class, LatinHypercube::withSamples)),
            row(
                    ImportanceSampling.of(),
                    List.of(),
                    "importance sampling",
                    MethodKind.DESIGN_POINT_SAMPLING,
                    samples(ImportanceSampling.class, ImportanceSampling::withSamples)),
            row(
                    SubsetSimulation.of(),
                    List.of(),
                    "subset simulation",
                    MethodKind.ADAPTIVE_SAMPLING,
                    samples(SubsetSimulation.class, SubsetSimulation::withSamples)),
            row(Integration.of(), List.of(), "integration", MethodKind.INTEGRATION),
            row(
                    Surrogate.of(),
                    List.of(),
                    "surrogate",
                    MethodKind.SURROGATE,
                    fraction("precision", Surrogate.class, Surrogate::withPrecision)));

    private MethodTable() {}

    /** Returns every row. */
    public static List<MethodEntry> rows() {
        return ROWS;
    }

    /** Returns the names, each before any alias of it. */
    public static List<String> names() {
        return ROWS.stream()
                .flatMap(row -> Stream.concat(Stream.of(row.name()), row.aliases().stream()))
                .toList();
    }

    /** Returns the row of a name or an alias, or nothing for a method from outside the table. */
    public static Optional<MethodEntry> find(String name) {
        return ROWS.stream()
                .filter(row -> row.name().equals(name) || row.aliases().contains(name))
                .findFirst();
    }

    /** Returns the row of one of the {@link #names}. */
    public static MethodEntry of(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("unknown method " + name));
    }

    /** Returns whether the method of that name is of that kind. One from outside the table is of none. */
    public static boolean is(String name, MethodKind kind) {
        return find(name).filter(row -> row.kind() == kind).isPresent();
    }

    /** Returns what a sentence calls the method of that name, or the name itself if it is not in the table. */
    public static String label(String name) {
        return find(name).map(MethodEntry::label).orElse(name);
    }

    private static MethodEntry row(
            Method plain, List<String> aliases, String label, MethodKind kind, MethodOption... options) {
        return new MethodEntry(plain, aliases, label, kind, List.of(options));
    }

    private static <M extends Method> MethodOption samples(Class<M> type, BiFunction<M, Long, Method> setter) {
        return new MethodOption.Count(
                MethodOption.SAMPLES, Limits.SAMPLES, (method, value) -> setter.apply(type.cast(method), value));
    }

    private static <M extends Method> MethodOption count(
            String key, Class<M> type, BiFunction<M, Integer, Method> setter) {
        return new MethodOption.Count(
                key, Integer.MAX_VALUE, (method, value) -> setter.apply(type.cast(method), value.intValue()));
    }

    private static <M extends Method> MethodOption fraction(
            String key, Class<M> type, BiFunction<M, Double, Method> setter) {
        return new MethodOption.Fraction(key, (method, value) -> setter.apply(type.cast(method), value));
    }

    /** The words are the constants' names in kebab-case. */
    private static <M extends Method, E extends Enum<E>> MethodOption choice(
            String key, Class<M> type, Class<E> values, BiFunction<M, E, Method> setter) {
        List<E> constants = List.of(values.getEnumConstants());
        List<String> words = constants.stream()
                .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return new MethodOption.Choice(
                key, words, (method, word) -> setter.apply(type.cast(method), constants.get(words.indexOf(word))));
    }
}
