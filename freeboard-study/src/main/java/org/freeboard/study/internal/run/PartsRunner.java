package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.Side;
import org.freeboard.reliability.Method;
import org.freeboard.reliability.Result;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.FailureLogic;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.life.DesignLife;

/**
 * Finds each part's own risk and its share of a failure joined by {@code and} or {@code or}. A part is among the causes
 * when it holds with all that is joined to it by {@code and}; that is a failure of its own, and is put to the same method.
 */
final class PartsRunner {
    /** Each part costs an analysis, so only the first so many of a failure are given, the outermost first. */
    private static final int MOST_PARTS = 24;

    /** A part, and the condition under which it is among the causes. */
    private record Part(FailureEntry whole, String condition, int depth, String cause) {}

    private final RunContext context;
    private final List<Part> parts = new ArrayList<>();

    PartsRunner(RunContext context) {
        this.context = context;
        for (FailureEntry failure : context.study().equations().failures()) {
            if (!failure.isCurve()) {
                List<Part> all = new ArrayList<>();
                FailureLogic logic = FailureLogic.of(failure.formula());
                collect(failure, logic, logic.text(), "", 0, all);
                List<Part> kept = all.stream()
                        .sorted(Comparator.comparingInt(Part::depth))
                        .limit(MOST_PARTS)
                        .toList();
                all.stream()
                        .filter(kept::contains)
                        .filter(part -> canAsk(failure, part.condition()))
                        .forEach(parts::add);
            }
        }
    }

    /** The needs are the conditions that the enclosing parts join to this one by 'and'. */
    private static void collect(
            FailureEntry whole, FailureLogic logic, String cause, String needs, int depth, List<Part> all) {
        for (FailureLogic part : logic.parts()) {
            String own = !logic.any() ? cause : needs.isEmpty() ? part.text() : "(" + part.text() + ")" + needs;
            all.add(new Part(whole, part.text(), depth, own));
            String others = logic.any()
                    ? ""
                    : logic.parts().stream()
                            .filter(other -> !other.equals(part))
                            .map(other -> " and (" + other.text() + ")")
                            .collect(Collectors.joining());
            collect(whole, part, own, needs + others, depth + 1, all);
        }
    }

    /** A part that depends on no variable, such as a scenario's switch, has no risk of its own. */
    private boolean canAsk(FailureEntry whole, String condition) {
        try {
            problem(whole, List.of(condition));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private Problem problem(FailureEntry whole, List<String> conditions) {
        Study study = context.study();
        List<FailureEntry> failures = conditions.stream()
                .map(text ->
                        new FailureEntry(text, text, Side.ABOVE, List.of(), whole.designLife(), "", whole.location()))
                .toList();
        return study.withFailures(failures)
                .problem(Variant.NONE.withDesignLife(whole.designLife()))
                .withOutputs(List.of());
    }

    /** Returns the answer with its failures' parts, found within what it has left of any limit on runs. */
    Answer complete(Answer answer, Method method) {
        List<PartRisk> found = new ArrayList<>();
        long runs = 0;
        for (FailureEntry whole : parts.stream().map(Part::whole).distinct().toList()) {
            List<Part> own =
                    parts.stream().filter(part -> part.whole().equals(whole)).toList();
            String text = FailureLogic.of(whole.formula()).text();
            List<String> conditions = own.stream()
                    .flatMap(part -> Stream.of(part.condition(), part.cause()))
                    .filter(each -> !each.equals(text))
                    .distinct()
                    .toList();
            Result result = analyze(whole, conditions, method, answer.evaluations() + runs);
            runs += result.evaluations();
            Risk risk = answer.risks().stream()
                    .filter(each -> each.failure().name().equals(whole.name()))
                    .findFirst()
                    .orElseThrow();
            double total = risk.probability().orElse(0);
            for (Part part : own) {
                OptionalDouble cause = (part.cause().equals(text)
                                ? risk
                                : result.risks().get(conditions.indexOf(part.cause())))
                        .probability();
                OptionalDouble share = total > 0 && cause.isPresent()
                        ? OptionalDouble.of(Math.min(1, cause.getAsDouble() / total))
                        : OptionalDouble.empty();
                found.add(new PartRisk(
                        whole.name(),
                        part.condition(),
                        part.depth(),
                        result.risks().get(conditions.indexOf(part.condition())),
                        share));
            }
        }
        return answer.withParts(List.copyOf(found), runs);
    }

    private Result analyze(FailureEntry whole, List<String> conditions, Method method, long used) {
        // A cluster knows only the study as it is written, so the parts run on this machine.
        Settings settings = context.settings(Variant.NONE)
                .withRunner(Runner.threads(context.options().threads()));
        long left = settings.maxEvaluations().orElse(Long.MAX_VALUE) - used;
        Diagnostic obstacle = RunWarning.NO_RUNS_FOR_PARTS.with();
        try {
            if (left > 0) {
                Problem problem = problem(whole, conditions);
                DesignLife.requireSuited(method.name(), problem);
                return method.analyze(
                        problem, settings.maxEvaluations().isPresent() ? settings.withMaxEvaluations(left) : settings);
            }
        } catch (InputException e) {
            obstacle = RunWarning.PARTS_NEED_EACH_YEAR.with();
        }
        List<Risk> failed = new ArrayList<>();
        for (String condition : conditions) {
            failed.add(Risk.builder(Failure.of(condition, condition, Side.BELOW, 0), method.name())
                    .warn(obstacle)
                    .build());
        }
        return Result.of(failed, List.of(), 0);
    }
}
