package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.freeboard.sensitivity.Measure;
import org.freeboard.sensitivity.Sensitivity;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads the list under {@code sensitivity}. */
final class SensitivityReader {
    static final List<String> MEASURES =
            Arrays.stream(Measure.values()).map(Measure::label).toList();

    private static final List<String> BY = List.of("variable", "group", "both");

    private SensitivityReader() {}

    static List<Sensitivity> read(List<YamlNode> items, NameResolver known) {
        Map<Measure, Sensitivity> measures = new LinkedHashMap<>();
        Optional<YamlNode> normalized = Optional.empty();
        for (YamlNode item : items) {
            Optional<YamlNode> named = item.namedOptions("measure", MEASURES);
            if (named.isEmpty()) {
                continue;
            }
            Measure measure = Measure.valueOf(constant(named.get().key()));
            if (measures.put(measure, measure(measure, named.get().map(options(measure)), known)) != null) {
                item.error(quote(measure.label()) + " is listed twice", "Remove one.");
            }
            normalized = measure == Measure.NORMALIZED ? named : normalized;
        }
        // Normalised sensitivity ignores uncertainty, so the variance shares of the same slopes always stand beside it.
        normalized.ifPresent(node -> measures.putIfAbsent(
                Measure.VARIANCE_SHARE, measure(Measure.VARIANCE_SHARE, node.map(options(Measure.NORMALIZED)), known)));
        return List.copyOf(measures.values());
    }

    private static String constant(String choice) {
        return choice.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    static List<String> options(Measure measure) {
        return switch (measure) {
            case NORMALIZED, VARIANCE_SHARE -> List.of("step", "outputs");
            case REGIONAL -> List.of("samples", "between", "outputs");
            case SOBOL -> List.of("samples", "by", "outputs");
            default -> List.of("samples", "outputs");
        };
    }

    private static Sensitivity measure(Measure measure, YamlMap options, NameResolver known) {
        List<String> outputs = known.outputs(options, "outputs");
        Sensitivity sensitivity = Sensitivity.of(measure).withOutputs(outputs);
        for (Map.Entry<String, YamlNode> option : options.values().entrySet()) {
            Sensitivity before = sensitivity;
            YamlNode node = option.getValue();
            sensitivity = NameResolver.option(before, node, () -> switch (option.getKey()) {
                case "samples" ->
                    node.whole(Sensitivity.LEAST_SAMPLES, Integer.MAX_VALUE).map(before::withSamples);
                case "step" -> node.fraction().map(before::withStep);
                case "by" -> node.choice(BY).map(by -> before.withBy(Sensitivity.By.valueOf(constant(by))));
                case "between" -> node.numbers(2).map(range -> before.withRange(range.get(0), range.get(1)));
                default -> Optional.empty();
            });
        }
        int candidates = options.has("outputs")
                ? outputs.size()
                : known.problem().map(problem -> problem.outputs().size()).orElse(1);
        if (options.has("between") && candidates > 1) {
            options.node()
                    .error("'between' is the range of one output, but there are several", "Name one under 'outputs'.");
        }
        if (known.problem()
                .filter(problem ->
                        problem.outputs().isEmpty() && problem.failures().isEmpty())
                .isPresent()) {
            options.node().error("the study has no output to rank the variables for", "Add one under 'outputs'.");
        }
        return sensitivity;
    }
}
