package org.freeboard.reliability.internal.limitstate;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;

/** One analysis's model runs, and the limit on them. */
public final class EvaluationBudget {
    public final Problem problem;
    public final Settings settings;
    final Batch batch;
    private final Map<String, ComponentGradients> components = new HashMap<>();
    private long limit;
    private long charged;

    public EvaluationBudget(Problem problem, Settings settings, String stage) {
        this.problem = problem;
        this.settings = settings;
        this.batch = new Batch(problem, settings, stage);
        this.limit = settings.maxEvaluations().orElse(Long.MAX_VALUE / 2);
    }

    public Problem problem() {
        return problem;
    }

    /** Says that about that many more runs will follow, for progress reports. */
    public void expect(long more) {
        batch.expect(used() + more);
    }

    public long used() {
        return batch.evaluations() + charged;
    }

    public long left() {
        return limit - used();
    }

    /** Does a piece of work that may make at most that many further runs. */
    public <T> T within(long allowance, Supplier<T> work) {
        long outer = limit;
        limit = used() + Math.max(0, Math.min(allowance, left()));
        try {
            return work.get();
        } finally {
            limit = outer;
        }
    }

    /** Returns the components of a failure's output. All failures share the runs that this takes. */
    public ComponentGradients components(Failure failure) {
        return ComponentGradients.of(failure.output(), this, components);
    }

    /** Returns {@code [column][point]} for points in the variables' own units. */
    public double[][] run(double[][] points, int[] columns) {
        require(points.length);
        return batch.run(points, columns);
    }

    /** Counts a run of a part of the model's formula, which the caller makes. */
    public void charge() {
        require(1);
        charged++;
    }

    /** Throws {@link Exhausted} unless that many more runs are allowed. */
    public void require(long count) {
        if (count > left()) {
            throw new Exhausted();
        }
    }

    /** Returns the model's reason why the run at a point is undefined, or an empty string. */
    public String whyUndefined(double[] point) {
        return batch.whyUndefined(point).orElse("");
    }

    /** The limit on runs has been reached. Every method catches it. */
    public static final class Exhausted extends RuntimeException {

        private static final long serialVersionUID = 1;

        Exhausted() {
            super("the limit on model runs was reached", null, false, false);
        }
    }
}
