package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.freeboard.study.internal.definition.RunOptions;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.yaml.YamlNode;

/** The methods that a study or a flag may name, and their options. */
public final class Methods {
    /** The names, each before any alias of it. */
    private static final List<String> NAMES = List.of(
            "auto",
            "mfosm",
            "fosm",
            "afosm",
            "form",
            "sorm",
            "monte-carlo",
            "latin-hypercube",
            "importance-sampling",
            "subset",
            "integration");

    private static final List<String> OUTPUT_DISTRIBUTIONS = List.of("normal", "lognormal", "gamma");

    private Methods() {}

    /** Returns the keys of a method's options. */
    private static List<String> options(String name) {
        return switch (name) {
            case "auto" -> List.of("precision");
            case "mfosm", "fosm" -> List.of("output_distribution", "step");
            case "afosm", "form" -> List.of("step", "starts");
            case "sorm", "integration" -> List.of();
            default -> List.of("samples");
        };
    }

    private static Method plain(String name) {
        return switch (name) {
            case "auto" -> Auto.of();
            case "mfosm", "fosm" -> Mfosm.of();
            case "afosm", "form" -> Afosm.of();
            case "sorm" -> Sorm.of();
            case "monte-carlo" -> MonteCarlo.of();
            case "latin-hypercube" -> LatinHypercube.of();
            case "importance-sampling" -> ImportanceSampling.of();
            case "subset" -> SubsetSimulation.of();
            case "integration" -> Integration.of();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Reads the items of {@code methods}; with none, the method is {@code auto}. */
    static List<Method> read(List<YamlNode> items) {
        Map<String, Method> methods = new LinkedHashMap<>();
        for (YamlNode item : items) {
            item.namedOptions("method", NAMES).map(Methods::withOptions).ifPresent(method -> {
                if (methods.putIfAbsent(method.name(), method) != null) {
                    item.error(
                            "the method " + method.name() + " is listed twice",
                            "Remove one. To compare its options, run the study once for each.");
                }
            });
        }
        return items.isEmpty() ? List.of(Auto.of()) : List.copyOf(methods.values());
    }

    private static Method withOptions(YamlNode node) {
        Method method = plain(node.key());
        for (Map.Entry<String, YamlNode> option :
                node.map(options(node.key())).values().entrySet()) {
            try {
                method = withOption(method, option.getKey(), option.getValue()).orElse(method);
            } catch (IllegalArgumentException e) {
                node.errors().error(option.getValue().location(), "in " + quote(node.key()) + ", " + e.getMessage());
            }
        }
        return method;
    }

    private static Optional<Method> withOption(Method method, String key, YamlNode value) {
        return switch (key) {
            case "precision" -> value.fraction().map(((Auto) method)::withPrecision);
            case "output_distribution" ->
                value.choice(OUTPUT_DISTRIBUTIONS)
                        .map(shape -> OutputDistribution.valueOf(shape.toUpperCase(Locale.ROOT)))
                        .map(((Mfosm) method)::withOutputDistribution);
            case "step" ->
                value.fraction()
                        .map(step ->
                                method instanceof Mfosm mfosm ? mfosm.withStep(step) : ((Afosm) method).withStep(step));
            case "starts" ->
                value.whole(1, Integer.MAX_VALUE).map(starts -> ((Afosm) method).withStarts(starts.intValue()));
            default -> value.whole(1, Limits.SAMPLES).map(samples -> withSamples(method, samples));
        };
    }

    /** Returns whether the method has a number of samples. */
    public static boolean samples(Method method) {
        return options(method.name()).contains("samples");
    }

    private static Method withSamples(Method method, long samples) {
        if (method instanceof MonteCarlo plain) {
            return plain.withSamples(samples);
        } else if (method instanceof LatinHypercube latin) {
            return latin.withSamples(samples);
        } else if (method instanceof ImportanceSampling importance) {
            return importance.withSamples(samples);
        }
        return method instanceof SubsetSimulation subset ? subset.withSamples(samples) : method;
    }

    /**
     * Returns the methods of a run: those that the options name, or else the study's, with the options' samples.
     *
     * @throws InputException if a name is unknown, or the samples are too few for a method
     */
    public static List<Method> choose(List<Method> listed, RunOptions options) {
        InputErrors errors = new InputErrors();
        Map<String, Method> chosen = new LinkedHashMap<>();
        for (String name : options.methods()) {
            Optional<Method> known = Suggestions.match(name, NAMES).map(Methods::plain);
            if (known.isEmpty()) {
                errors.error(Location.NONE, "unknown method " + quote(name), Suggestions.remedy(name, NAMES));
            }
            known.ifPresent(method -> chosen.put(method.name(), method));
        }
        for (Method method : listed) {
            if (options.methods().isEmpty() || chosen.containsKey(method.name())) {
                chosen.put(method.name(), method);
            }
        }
        options.samples()
                .ifPresent(samples -> chosen.replaceAll((name, method) -> {
                    try {
                        return withSamples(method, samples);
                    } catch (IllegalArgumentException e) {
                        errors.error(Location.NONE, "for " + name + ", " + e.getMessage(), "Change --samples.");
                        return method;
                    }
                }));
        errors.throwIfAny();
        return List.copyOf(chosen.values());
    }
}
