package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.life.DesignLife;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Checks names against the study. Where the study itself has mistakes, no name is known and none is blamed. */
final class NameResolver {
    private final Optional<Study> study;
    private @Nullable Problem problem;

    NameResolver(Optional<Study> study) {
        this.study = study;
    }

    Optional<Study> study() {
        return study;
    }

    /** Returns the problem of the study as it is written. */
    Optional<Problem> problem() {
        if (problem == null && study.isPresent()) {
            problem = study.get().problem(Variant.NONE);
        }
        return Optional.ofNullable(problem);
    }

    /** Returns the output that the node's text names. */
    Optional<String> output(YamlNode node) {
        return node.text().flatMap(name -> output(name, node));
    }

    Optional<String> output(String name, YamlNode node) {
        return problem().flatMap(known -> {
            List<String> names = Stream.concat(
                            known.outputs().stream(), known.failures().stream().map(Failure::output))
                    .distinct()
                    .toList();
            return check(names.contains(name), "output", name, () -> names, node);
        });
    }

    /** Returns the outputs that a key lists; none if it is not given. */
    List<String> outputs(YamlMap map, String key) {
        return map.list(key).stream()
                .flatMap(item -> output(item).stream())
                .distinct()
                .toList();
    }

    /** Returns the name if it is that of a variable or a group. */
    Optional<String> variable(String name, YamlNode node) {
        return study.flatMap(
                known -> check(!known.inputs().named(name).isEmpty(), "variable", name, known::variableNames, node));
    }

    /** Returns the name if it is that of a constant, a variable, a group or a river parameter. */
    Optional<String> settable(String name, YamlNode node) {
        return study.flatMap(known -> check(
                known.value(name).isPresent(),
                "constant, variable or river parameter",
                name,
                known::settableNames,
                node));
    }

    Optional<FailureEntry> failure(YamlNode node) {
        return node.text()
                .flatMap(name -> study.flatMap(known -> check(
                                known.failure(name).isPresent(),
                                "failure",
                                name,
                                () -> known.equations().failures().stream()
                                        .map(FailureEntry::name)
                                        .toList(),
                                node)
                        .flatMap(known::failure)));
    }

    /** Returns whether the variant can be built, and records nothing. */
    boolean canBuild(Variant variant) {
        return study.flatMap(known -> new InputErrors().attempt(() -> known.problem(variant)))
                .isPresent();
    }

    /** Returns whether the variant can be built, and otherwise records why not, after the words given. */
    boolean isPossible(Variant variant, String when, YamlNode node) {
        return isPossible(variant, List.of(), List.of(), when, node);
    }

    /** * Returns whether the variant can be built and put to these methods, over the design life of each of these failures, and
     * otherwise records why not, after the words given.
     */
    boolean isPossible(Variant variant, List<FailureEntry> failures, List<Method> methods, String when, YamlNode node) {
        try {
            study.ifPresent(known -> IntStream.concat(
                            IntStream.of(0), failures.stream().mapToInt(FailureEntry::designLife))
                    .distinct()
                    .mapToObj(years -> known.problem(variant.withDesignLife(years)))
                    .forEach(built -> methods.forEach(method -> DesignLife.requireSuited(method.name(), built))));
            return true;
        } catch (InputException e) {
            e.messages().stream()
                    .limit(1)
                    .forEach(message -> node.error(when + ", " + message.cause(), message.remedy()));
            return false;
        }
    }

    /** Returns the options as changed by a key's value, or records why the value cannot be and returns them as they were. */
    static <T> T option(T options, YamlNode node, Supplier<Optional<T>> change) {
        try {
            return change.get().orElse(options);
        } catch (IllegalArgumentException e) {
            node.error(String.valueOf(e.getMessage()), "");
            return options;
        }
    }

    private static Optional<String> check(
            boolean exists, String kind, String name, Supplier<List<String>> names, YamlNode node) {
        if (!exists) {
            node.error("there is no " + kind + " " + quote(name), Suggestions.remedy(name, names.get()));
        }
        return exists ? Optional.of(name) : Optional.empty();
    }
}
