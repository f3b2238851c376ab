package org.freeboard.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;

/**
 * What an executor needs, besides the study, to build the problem that a method has on the driver.
 *
 * @param witness a hash of a few runs, by which the executor proves that its problem is the same
 */
record Question(
        Variant variant,
        List<String> outputs,
        List<Limit> failures,
        List<String> profileOutputs,
        List<Limit> profileFailures,
        int witness)
        implements Serializable {
    private static final int WITNESS_RUNS = 4;

    record Limit(String name, String output, Side side, double threshold) implements Serializable {}

    static Question of(Variant variant, Problem problem) {
        return new Question(
                variant,
                problem.outputs(),
                limits(problem.failures()),
                problem.profileOutputs(),
                limits(problem.profileFailures()),
                witness(problem));
    }

    Problem problem(Study study) {
        Problem problem = study.problem(variant);
        if (witness(problem) != witness) {
            throw new InputException(
                    Location.NONE,
                    "the model does not give the same digits as on the driver",
                    "Use one kind of processor and one version of Java for the driver and all executors.");
        }
        return problem.withOutputs(outputs)
                .withFailures(failures(failures))
                .withProfile(profileOutputs, failures(profileFailures));
    }

    private static int witness(Problem problem) {
        double[][] inputs = new double[problem.inputs().size()][WITNESS_RUNS];
        for (int j = 0; j < inputs.length; j++) {
            for (int run = 0; run < WITNESS_RUNS; run++) {
                inputs[j][run] = StrictMath.sin(1.0 + j * WITNESS_RUNS + run);
            }
        }
        problem.inputs().fromStandardNormal(inputs, WITNESS_RUNS);
        double[][] results = new double[problem.model().outputs().size()][WITNESS_RUNS];
        problem.model().newEvaluator().evaluate(inputs, results, WITNESS_RUNS);
        return 31 * Arrays.deepHashCode(inputs) + Arrays.deepHashCode(results);
    }

    private static List<Limit> limits(List<Failure> failures) {
        return failures.stream()
                .map(failure -> new Limit(failure.name(), failure.output(), failure.side(), failure.threshold()))
                .toList();
    }

    private static List<Failure> failures(List<Limit> limits) {
        return limits.stream()
                .map(limit -> Failure.of(limit.name(), limit.output(), limit.side(), limit.threshold()))
                .toList();
    }
}
