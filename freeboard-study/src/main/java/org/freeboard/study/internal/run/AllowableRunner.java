package org.freeboard.study.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleFunction;
import org.freeboard.decision.Allowable;
import org.freeboard.decision.AllowableValue;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.reliability.Auto;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Variant;

/** Searches for the value at which a failure's risk meets its target. */
final class AllowableRunner {
    private AllowableRunner() {}

    static Findings.Allowed run(AllowableRequest request, RunContext context) {
        Map<String, Double> present = request.present();
        boolean cut = request.cut();
        FailureEntry failure = request.failure();
        Interval range = request.range();
        // Each value's problem has a runner of its own, and the search runs a problem as soon as it has asked for it.
        AtomicReference<Runner> runner = new AtomicReference<>();
        DoubleFunction<Problem> problems = value -> {
            if (cut && value > 1) {
                throw new IllegalArgumentException("a cut cannot be more than 1");
            }
            RunContext.Posed posed = context.pose(AllowableRequest.variant(present, cut, value), failure);
            runner.set(posed.settings().runner());
            return posed.problem()
                    .withFailures(List.of(posed.problem().failures().get(request.point())));
        };
        Settings settings = context.settings(Variant.NONE)
                .withRunner((problem, task, blocks, sink) ->
                        Objects.requireNonNull(runner.get()).run(problem, task, blocks, sink));
        Allowable search = Allowable.of(problems, range.low(), range.high(), request.target());
        AllowableValue result = (failure.designLife() > 0 ? search.withRareMethod(Auto.of()) : search).solve(settings);
        Variant found = result.answer()
                .map(answer -> AllowableRequest.variant(present, cut, answer.value()))
                .orElse(Variant.NONE);
        return new Findings.Allowed(
                request.names(),
                present,
                cut,
                range,
                context.pose(found, failure).problem().failures().get(request.point()),
                request.target(),
                result,
                RecordRunner.value(context, request, result));
    }
}
