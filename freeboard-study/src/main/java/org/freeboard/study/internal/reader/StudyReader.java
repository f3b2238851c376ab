package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.definition.Analyses;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.Compilation;
import org.freeboard.study.internal.definition.CorrelationEntry;
import org.freeboard.study.internal.definition.Equations;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.FieldData;
import org.freeboard.study.internal.definition.Inputs;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.life.DesignLife;
import org.freeboard.study.internal.program.reader.ProgramSectionReader;
import org.freeboard.study.internal.river.reader.RiverSectionReader;
import org.freeboard.study.internal.yaml.FileFormat;
import org.freeboard.study.internal.yaml.Yaml;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a study and every file that it names, and reports all their mistakes together. It runs no model. */
public final class StudyReader {
    static final List<String> KEYS = Stream.of(
                    List.of(
                            "format",
                            "title",
                            "variables",
                            "correlations",
                            "tables",
                            "constants",
                            "outputs",
                            "failures"),
                    List.of(ObservationReader.KEY, "methods", "seed"),
                    RiverSectionReader.KEYS,
                    ProgramSectionReader.KEYS,
                    AnalysesReader.KEYS)
            .flatMap(List::stream)
            .toList();

    private static final List<String> NEED_VARIABLES =
            List.of(ObservationReader.KEY, "sensitivity", "key_sources", "sampling_plan");

    private final Path file;
    private final Sources sources;
    private final InputErrors errors;
    private final YamlMap top;
    private final Names names = new Names();

    private StudyReader(Path file, Sources sources, YamlNode root) {
        this.file = file;
        this.sources = sources;
        this.errors = root.errors();
        this.top = root.map(KEYS);
    }

    /**
     * Reads a study.
     *
     * @throws InputException with every mistake found
     */
    public static StudyFile read(Path file, Sources sources) {
        InputErrors errors = new InputErrors();
        Optional<StudyFile> study = errors.attempt(() -> {
            if (String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".q2k")) {
                throw new InputException(
                        Location.of(file),
                        "this is a QUAL2K model, not a study",
                        "Run it with 'freeboard simulate', or name it in a study after 'river:'.");
            }
            YamlNode root = Yaml.read(file, sources, errors);
            FileFormat.require(root);
            if (isRiver(root)) {
                throw new InputException(
                        Location.of(file),
                        "this is a river, not a study",
                        "Run it with 'freeboard simulate', or name it in a study after 'river:'.");
            }
            return new StudyReader(file, sources, root).read();
        });
        errors.throwIfAny();
        return study.orElseThrow();
    }

    /** Returns whether the top of a file is a river's rather than a study's. */
    private static boolean isRiver(YamlNode root) {
        return root.has("reaches") && !root.has("variables");
    }

    private StudyFile read() {
        Optional<BaseModel> base = base();
        VariableReader variables = new VariableReader(base, sources, names);
        if (isDeterministic()) {
            NEED_VARIABLES.forEach(key -> top.get(key)
                    .ifPresent(node -> node.error(
                            quote(key) + " needs variables, and the study has none",
                            "Remove it, or add 'variables'.")));
        } else if (top.get("variables").filter(section -> !isBare(section)).isEmpty()
                && !top.isMisspelt("variables")
                && (top.node().isMap() || top.node().isEmpty())) {
            top.get("variables")
                    .orElse(top.node())
                    .error(
                            "the study has no variables",
                            "Add 'variables', such as 'Q: {distribution: normal, mean: 22, sd: 4}'. Only a study with 'allowable' can do without.");
        }
        top.entries("variables").forEach(variables::read);
        Inputs inputs = new Inputs(variables.variables(), correlations(variables));
        inputs.joint(Variant.NONE, Map.of(), errors);
        for (String output : base.map(BaseModel::outputs).orElse(List.of())) {
            names.claim(output, "an output of the program", top.get("program").orElse(top.node()));
        }
        boolean namesAreSound = names.areDistinct();
        Equations equations = EquationReader.read(top, names, sources);
        Study study = new Study(
                top.text("title").orElse(String.valueOf(file.getFileName())),
                inputs,
                equations,
                base.orElse(BaseModel.NONE),
                top.get("seed")
                        .flatMap(node -> node.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(1L));
        // A misspelt section or a broken base would make every name that it defines look unknown.
        Optional<Set<String>> used = base.isPresent() && namesAreSound && hasItsNames()
                ? checkFormulas(study, variables.broken())
                : Optional.empty();
        checkQuestions(study, variables.broken().isEmpty() && base.isPresent());
        List<Method> methods = MethodReader.read(top.list("methods"));
        top.get("methods")
                .filter(node -> isDeterministic())
                .ifPresent(node ->
                        node.warn("'methods' changes nothing, because the study has no variables", "Remove it."));
        if (errors.count() == 0) {
            checkProblems(study, methods);
        }
        Analyses analyses =
                AnalysesReader.read(top, methods, errors.count() == 0 ? Optional.of(study) : Optional.empty());

        FieldData observations = errors.count() == 0 ? ObservationReader.read(top, study, sources) : FieldData.NONE;
        PermitReader.checkAgainst(observations, analyses.allowable(), study, errors);
        used.ifPresent(found -> warnOfUnused(study, found, ObservationReader.usedNames(observations)));
        return new StudyFile(study, observations, methods, analyses, errors.diagnostics(), sources);
    }

    /** Returns whether the study only asks for allowable values, with nothing uncertain. */
    private boolean isDeterministic() {
        return !top.list("allowable").isEmpty()
                && !top.isMisspelt("variables")
                && top.get("variables").map(StudyReader::isBare).orElse(true);
    }

    private static boolean isBare(YamlNode section) {
        return section.isEmpty() || (section.isMap() && section.entries().isEmpty());
    }

    private boolean hasItsNames() {
        return Stream.of("variables", "tables", "constants", "outputs", "river", "program")
                        .noneMatch(top::isMisspelt)
                && (isDeterministic()
                        || top.get("variables").filter(YamlNode::isMap).isPresent());
    }

    /** Returns the base model, or nothing if it had mistakes. */
    private Optional<BaseModel> base() {
        if (top.has("river") && top.has("program")) {
            top.get("program").orElseThrow().error("a study cannot have both a river and a program", "Remove one.");
            return Optional.empty();
        }
        if (top.isMisspelt("river")) {
            return Optional.empty();
        }
        return errors.attempt(() -> {
                    Optional<BaseModel> river = RiverSectionReader.read(top, sources);
                    if (!top.has("program")) {
                        return river;
                    }
                    List<String> inputs = Stream.of("variables", "constants")
                            .flatMap(section -> top.entries(section).stream())
                            .map(YamlNode::key)
                            .toList();
                    return ProgramSectionReader.read(top, inputs, sources);
                })
                .flatMap(Function.identity());
    }

    private List<CorrelationEntry> correlations(VariableReader variables) {
        List<CorrelationEntry> correlations = new ArrayList<>(variables.correlations());
        CorrelationReader reader = new CorrelationReader(variables.variables(), variables.broken());
        Limits.require(Location.of(file), correlations.size(), Limits.CORRELATIONS, "correlated pairs");
        if (hasItsNames()) {
            for (YamlNode item : top.list("correlations")) {
                correlations.addAll(reader.read(item));
                Limits.require(item.location(), correlations.size(), Limits.CORRELATIONS, "correlated pairs");
            }
        }
        return correlations;
    }

    /** Returns the names that the formulas use, unless the base model has mistakes. */
    private Optional<Set<String>> checkFormulas(Study study, Set<String> broken) {
        List<VariableEntry> variables = study.inputs().variables();
        Map<String, Double> constants = study.equations().constantValues(Map.of(), errors);
        List<String> all = Stream.concat(variables.stream().map(VariableEntry::name), broken.stream())
                .toList();
        return errors.attempt(() -> study.base().draft(variables, constants, Map.of()))
                .map(draft -> new Compilation(
                                all,
                                !broken.isEmpty() || study.inputs().hasDiscrete(),
                                study.equations(),
                                constants,
                                study.base(),
                                draft,
                                errors)
                        .usedNames());
    }

    private void warnOfUnused(Study study, Set<String> used, Set<String> observed) {
        for (VariableEntry variable : study.inputs().variables()) {
            String name = variable.name();
            if (variable.slot().isEmpty()
                    && !used.contains(name)
                    && !observed.contains(name)
                    && !study.base().uses(name)) {
                errors.warn(
                        variable.location(),
                        "nothing uses the variable " + quote(name),
                        top.has("river") ? "Give it a 'parameter', or remove it." : "Use it or remove it.");
            }
        }
    }

    private void checkQuestions(Study study, boolean inputsAreSound) {
        if (inputsAreSound
                && top.isClean()
                && !top.has(ObservationReader.KEY)
                && top.entries("outputs").isEmpty()
                && top.entries("failures").isEmpty()
                && study.base().outputs().isEmpty()
                && errors.count() == 0) {
            errors.error(Location.of(file), "the study asks for nothing", "Add 'outputs', 'failures' or both.");
        }
        for (FailureEntry failure : study.equations().failures()) {
            if (inputsAreSound && failure.designLife() > 0 && study.annual().isEmpty()) {
                errors.error(
                        failure.location(),
                        quote(failure.name()) + " has a design life, but no variable changes from year to year",
                        "Give 'annual: true' to the variable that is a year's extreme, or fit it to a gauge record.");
            }
        }
    }

    /** Builds each problem once, so that {@code check} finds all that {@code run} would. */
    private void checkProblems(Study study, List<Method> methods) {
        study.problem(Variant.NONE);
        Set<Integer> built = new HashSet<>(Set.of(0));
        for (FailureEntry failure : study.equations().failures()) {
            try {
                if (built.add(failure.designLife())) {
                    Problem problem = study.problem(Variant.NONE.withDesignLife(failure.designLife()));
                    methods.forEach(method -> DesignLife.requireSuited(method.name(), problem));
                }
            } catch (InputException e) {
                e.messages().forEach(message -> errors.error(failure.location(), message.cause(), message.remedy()));
            }
        }
    }
}
