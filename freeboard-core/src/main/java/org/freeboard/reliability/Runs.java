package org.freeboard.reliability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;

/** One analysis's model runs, and the limit on them. */
final class Runs {
    final Problem problem;
    final Settings settings;
    final Batch batch;
    private final Map<String, Places> places = new HashMap<>();
    private long limit;

    Runs(Problem problem, Settings settings, String stage) {
        this.problem = problem;
        this.settings = settings;
        this.batch = new Batch(problem, settings, stage);
        this.limit = settings.maxEvaluations().orElse(Long.MAX_VALUE / 2);
    }

    long used() {
        return batch.evaluations();
    }

    long left() {
        return limit - used();
    }

    /** Does a piece of work that may make at most that many further runs. */
    <T> T within(long allowance, Supplier<T> work) {
        long outer = limit;
        limit = used() + Math.max(0, Math.min(allowance, left()));
        try {
            return work.get();
        } finally {
            limit = outer;
        }
    }

    /** Answers each failure in turn, sharing what is left of the limit equally among those to come. */
    Result eachFailure(String method, double step, Answer answer) {
        List<Risk> risks = new ArrayList<>();
        List<Failure> failures = problem.failures();
        for (int k = 0; k < failures.size(); k++) {
            long before = used();
            Risk.Builder risk = new Risk.Builder(failures.get(k), method);
            LimitState state = new LimitState(this, failures.get(k), step);
            risks.add(within(left() / (failures.size() - k), () -> {
                try {
                    answer.write(state, risk);
                } catch (Exhausted e) {
                    risk.warn(Exhausted.ADVICE);
                }
                risk.evaluations = used() - before;
                risk.undefinedRuns = state.undefinedRuns();
                return risk.build();
            }));
        }
        return new Result(risks, used());
    }

    /** Returns the places of a failure's output, which all its thresholds share. */
    Places places(Failure failure) {
        return places.computeIfAbsent(failure.output(), output -> new Places(this, output));
    }

    /** Throws {@link Exhausted} unless that many more runs are allowed. */
    void require(long count) {
        if (count > left()) {
            throw new Exhausted();
        }
    }

    /** Returns the model's reason in brackets after a space, or an empty string. */
    String whyUndefined(double[] point) {
        return batch.whyUndefined(point).map(why -> " (" + why + ")").orElse("");
    }

    /** Writes a method's answer to one failure. */
    interface Answer {
        void write(LimitState state, Risk.Builder risk);
    }

    /** The limit on runs has been reached. It never leaves this package. */
    static final class Exhausted extends RuntimeException {
        static final String ADVICE =
                "The limit on model runs was reached before the method had finished. Raise --max-evaluations.";
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(ADVICE, null, false, false);
        }
    }
}
