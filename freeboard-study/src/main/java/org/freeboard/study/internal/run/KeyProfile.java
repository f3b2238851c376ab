package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.decision.KeyVariables;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.Moments;
import org.freeboard.sensitivity.internal.RandomRuns;

/**
 * The mean and sd along a river from the same draws, with all variables uncertain and with only the key ones of every
 * output: Melching and Yoon's (1996) Figures 2 to 5. As there, a parameter that is key in one reach varies in all.
 *
 * @param all one for each output of the profile
 */
public record KeyProfile(List<String> variables, int samples, List<Moments> all, List<Moments> keyOnly) {
    /** The paper's number, which fixes an sd to about 2 %. */
    private static final int MOST_SAMPLES = 1000;

    private static final int LEAST_SAMPLES = 20;

    /** Returns nothing if the problem has no profile, every variable is a key one, or the limit on runs is spent. */
    static Optional<KeyProfile> of(List<KeyVariables> found, Problem problem, Settings settings) {
        List<String> outputs = problem.profileOutputs();
        // What sampling added to a list that it then failed to confirm is only a guess.
        Set<String> named = found.stream()
                .flatMap(each -> each.variables().stream()
                        .filter(name ->
                                each.isConfirmed() || !each.addedBySampling().contains(name)))
                .collect(Collectors.toSet());
        List<String> keys = problem.inputs().variables().stream()
                .filter(variable -> named.contains(variable.name()))
                .map(variable -> variable.group())
                .distinct()
                .toList();
        BitSet held = new BitSet();
        IntStream.range(0, problem.inputs().size())
                .filter(j -> !keys.contains(problem.inputs().variables().get(j).group()))
                .forEach(held::set);
        if (outputs.isEmpty() || keys.isEmpty() || held.isEmpty()) {
            return Optional.empty();
        }
        // Each output's count includes the first sample, which they all share.
        int first = found.get(0).samples();
        long spent = found.stream().mapToLong(KeyVariables::evaluations).sum() - (found.size() - 1L) * first;
        long room = Math.min(
                (settings.maxEvaluations().orElse(Long.MAX_VALUE) - spent) / 2,
                RandomRuns.MOST_VALUES / (2L * outputs.size()));
        int rows = (int) Math.max(0, Math.min(room, Math.min(first, MOST_SAMPLES)));
        if (rows < LEAST_SAMPLES) {
            return Optional.empty();
        }
        RandomRuns runs = new RandomRuns(problem, settings, "key sources", outputs, rows);
        runs.expect(2L * rows);
        return Optional.of(
                new KeyProfile(keys, rows, moments(outputs, runs.plain()), moments(outputs, runs.holding(held))));
    }

    private static List<Moments> moments(List<String> outputs, double[][] runs) {
        List<Moments> found = new ArrayList<>();
        for (int k = 0; k < runs.length; k++) {
            double[] defined = Arrays.stream(runs[k]).filter(Double::isFinite).toArray();
            double mean = Arrays.stream(defined).average().orElse(Double.NaN);
            double sd = Math.sqrt(Arrays.stream(defined)
                            .map(value -> (value - mean) * (value - mean))
                            .sum()
                    / (defined.length - 1));
            Moments.Builder moments = Moments.builder(outputs.get(k), "monte-carlo")
                    .evaluations(runs[k].length)
                    .undefinedRuns(runs[k].length - defined.length);
            found.add((defined.length >= LEAST_SAMPLES && Double.isFinite(sd)
                            ? moments.mean(mean).standardDeviation(sd)
                            : moments)
                    .build());
        }
        return found;
    }
}
