package org.freeboard.decision;

import java.util.List;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;

/** Problems that ask for no more than a decision needs. */
final class Subproblems {
    private Subproblems() {}

    /** Keeps the failures' places in the profile, by which a search for design points finds every sag of a river. */
    static Problem to(Problem problem, List<String> outputs, List<Failure> failures) {
        List<Failure> places = problem.profileFailures().stream()
                .filter(place ->
                        failures.stream().anyMatch(failure -> failure.name().equals(place.name())))
                .toList();
        return problem.withOutputs(outputs).withFailures(failures).withProfile(List.of(), places);
    }

    /** Drops the profile, which plain sampling would only spend time on. */
    static Problem forCounting(Problem problem) {
        return problem.withProfile(List.of(), List.of());
    }
}
