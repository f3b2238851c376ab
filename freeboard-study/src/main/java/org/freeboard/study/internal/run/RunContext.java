package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.Method;
import org.freeboard.reliability.Result;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.life.DesignLife;

/** Puts a study, or any variant of it, to the methods, with one run's seed, limits and runners. */
public final class RunContext {
    private final Study study;
    private final List<Method> methods;
    private final RunOptions options;
    private final Problem asWritten;

    /** Creates the context of a study whose base model is started. */
    public RunContext(Study study, List<Method> methods, RunOptions options) {
        this.study = study;
        this.methods = List.copyOf(methods);
        this.options = options;
        asWritten = study.problem(Variant.NONE);
    }

    public Study study() {
        return study;
    }

    /** Returns this run's methods, with their options. */
    public List<Method> methods() {
        return methods;
    }

    public RunOptions options() {
        return options;
    }

    /** Returns a variant's problem, which is {@code study().problem(variant)}. */
    public Problem problem(Variant variant) {
        return variant.equals(Variant.NONE) ? asWritten : study.problem(variant);
    }

    /** Returns the settings for {@code study().problem(variant)}, whose runner suits that problem alone. */
    public Settings settings(Variant variant) {
        return options.settings(variant, study.seed());
    }

    /** Returns each method's answers to a variant. */
    public List<Answer> answers(Variant variant) {
        return answers(variant, methods);
    }

    /** Returns these methods' answers to a variant. */
    public List<Answer> answers(Variant variant, List<Method> chosen) {
        Map<Integer, Problem> problems = new LinkedHashMap<>();
        problems.put(0, problem(variant.withDesignLife(0)));
        for (FailureEntry failure : study.equations().failures()) {
            problems.computeIfAbsent(failure.designLife(), years -> study.problem(variant.withDesignLife(years)));
        }
        chosen.forEach(
                method -> problems.values().forEach(problem -> DesignLife.requireSuited(method.name(), problem)));
        return chosen.stream().map(method -> answer(variant, method, problems)).toList();
    }

    private Answer answer(Variant variant, Method method, Map<Integer, Problem> problems) {
        Map<Integer, Result> results = new LinkedHashMap<>();
        Map<String, List<Risk>> byName = new HashMap<>();
        problems.forEach((years, problem) -> {
            Result result = method.analyze(problem, settings(variant.withDesignLife(years)));
            results.put(years, result);
            for (Risk risk : result.risks()) {
                byName.computeIfAbsent(risk.failure().name(), name -> new ArrayList<>())
                        .add(risk);
            }
        });
        Result own = Objects.requireNonNull(results.get(0));
        return new Answer(
                method.name(),
                study.equations().failures().stream()
                        .flatMap(failure -> byName.getOrDefault(failure.name(), List.of()).stream())
                        .toList(),
                own.moments(),
                own.profileRisks(),
                own.profileMoments(),
                results.values().stream().mapToLong(Result::evaluations).sum(),
                List.of());
    }

    /**
     * Returns the problem that asks only for one failure's risks, over its design life if it has one. It keeps the
     * profile, through which the methods find each place where a river can fail.
     */
    public Posed pose(Variant variant, FailureEntry failure) {
        Variant whole = variant.withDesignLife(failure.designLife());
        Problem problem = problem(whole);
        List<Failure> asked = problem.failures().stream()
                .filter(candidate -> candidate.name().equals(failure.name()))
                .toList();
        return new Posed(problem.withOutputs(List.of()).withFailures(asked), settings(whole));
    }

    /** A problem and the settings to analyse it with. */
    public record Posed(Problem problem, Settings settings) {}
}
