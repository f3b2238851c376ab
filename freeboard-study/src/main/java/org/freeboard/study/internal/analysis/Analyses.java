package org.freeboard.study.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.definition.Answer;
import org.freeboard.study.internal.definition.RunContext;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.yaml.YamlMap;

/** The sensitivity measures and decisions that a study asks for. */
public final class Analyses {
    /** The keys at the top of a study that are read here. */
    public static final List<String> KEYS =
            List.of("sensitivity", "scenarios", "key_sources", "sampling_plan", "allowable");

    private final SensitivitySection sensitivity;
    private final ScenarioSection scenarios;
    private final Optional<KeySourceSection> keySources;
    private final List<PlanSection> plans;
    private final List<AllowableSection> allowable;

    private Analyses(YamlMap top, NameResolver known) {
        sensitivity = new SensitivitySection(top.list("sensitivity"), known);
        scenarios = new ScenarioSection(top.entries("scenarios"), known);
        keySources = top.get("key_sources").map(node -> new KeySourceSection(node, known));
        plans =
                top
                        .get("sampling_plan")
                        .map(node -> node.isEmpty() ? List.of(node) : node.list())
                        .orElse(List.of())
                        .stream()
                        .flatMap(node -> PlanSection.read(node, known).stream())
                        .toList();
        allowable = top.list("allowable").stream()
                .flatMap(node -> AllowableSection.read(node, known).stream())
                .toList();
    }

    /**
     * Reads the sections and records their mistakes. It runs no model.
     *
     * @param study nothing if the rest of the file has mistakes; names then go unchecked, and the result is not used
     */
    public static Analyses read(YamlMap top, Optional<Study> study) {
        return new Analyses(top, new NameResolver(study));
    }

    /** Returns whether the study asks for none. */
    public boolean isEmpty() {
        return sensitivity.isEmpty()
                && scenarios.isEmpty()
                && keySources.isEmpty()
                && plans.isEmpty()
                && allowable.isEmpty();
    }

    /** Returns whether {@code --samples} changes any of them. */
    public boolean usesSamples() {
        return sensitivity.usesSamples() || keySources.isPresent();
    }

    /** Runs them, given each method's answers to the study as it is written. */
    public Findings run(RunContext context, List<Answer> answers) {
        return new Findings(
                sensitivity.run(context),
                scenarios.run(context, answers),
                keySources.map(section -> section.run(context)).orElse(List.of()),
                plans.stream().map(section -> section.run(context)).toList(),
                allowable.stream().map(section -> section.run(context)).toList());
    }
}
