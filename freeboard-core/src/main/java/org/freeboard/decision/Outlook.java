package org.freeboard.decision;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.MonteCarlo;
import org.freeboard.reliability.Result;
import org.freeboard.reliability.Risk;

/** An output's sampled sd and risks in one state of knowledge. All states use the same random numbers. */
public final class Outlook {
    /** With fewer failures than this in the sample, a risk is left to {@link Auto}. */
    private static final int LEAST_FAILURES = 50;

    private final Moments moments;
    private final List<Risk> risks;
    private final long evaluations;

    /** Samples a problem that has one output, in at most that many runs. */
    Outlook(Problem problem, Settings settings, long most) {
        long samples = Math.max(1, Math.min(most / 2, Budgets.samples(problem, 1, 200, 200_000)));
        Result plain = MonteCarlo.of().withSamples(samples).analyze(Subproblems.forCounting(problem), settings);
        moments = plain.moments().get(0);
        List<Failure> rare = plain.risks().stream()
                .filter(risk -> risk.probability().orElse(1) * (double) samples < LEAST_FAILURES)
                .map(Risk::failure)
                .toList();
        List<Risk> all = new ArrayList<>(plain.risks());
        long used = plain.evaluations();
        if (!rare.isEmpty() && most > used) {
            long runs = Math.min(most - used, Math.max(500, samples) * rare.size());
            Result more =
                    Auto.of().analyze(Subproblems.to(problem, List.of(), rare), settings.withMaxEvaluations(runs));
            more.risks().forEach(risk -> all.set(problem.failures().indexOf(risk.failure()), risk));
            used += more.evaluations();
        }
        risks = List.copyOf(all);
        evaluations = used;
    }

    /** Returns the output's mean, sd and percentiles. */
    public Moments moments() {
        return moments;
    }

    /** Returns a risk for each of the problem's failures. */
    public List<Risk> risks() {
        return risks;
    }

    long evaluations() {
        return evaluations;
    }

    double sd() {
        return moments.standardDeviation().orElse(Double.NaN);
    }
}
