package org.freeboard.study.internal.reader;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.reliability.Method;
import org.freeboard.sensitivity.Sensitivity;
import org.freeboard.study.internal.definition.Analyses;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads the sections that ask for more than risks and moments, each with a reader of its own. */
final class AnalysesReader {
    /** The keys at the top of a study that are read here. */
    static final List<String> KEYS = List.of("sensitivity", "scenarios", "key_sources", "sampling_plan", "allowable");

    private AnalysesReader() {}

    /**
     * Reads the sections and records their mistakes. It runs no model.
     *
     * @param study nothing if the rest of the file has mistakes; names then go unchecked, and the result is not used
     */
    static Analyses read(YamlMap top, List<Method> methods, Optional<Study> study) {
        NameResolver known = new NameResolver(study);
        List<Sensitivity> sensitivity = SensitivityReader.read(top.list("sensitivity"), known);
        Map<String, Variant> scenarios = ScenarioReader.read(top.entries("scenarios"), methods, known);
        return new Analyses(
                sensitivity,
                scenarios,
                top.get("key_sources").map(node -> KeySourceReader.read(node, known)),
                plans(top).stream()
                        .flatMap(node -> PlanReader.read(node, known).stream())
                        .toList(),
                top.list("allowable").stream()
                        .flatMap(node -> AllowableReader.read(node, scenarios, known).stream())
                        .toList());
    }

    /** The key alone asks for one plan, with no options. */
    private static List<YamlNode> plans(YamlMap top) {
        return top.get("sampling_plan")
                .map(node -> node.isEmpty() ? List.of(node) : node.list())
                .orElse(List.of());
    }
}
