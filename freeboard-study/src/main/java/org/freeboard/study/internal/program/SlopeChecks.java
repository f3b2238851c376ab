package org.freeboard.study.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.model.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What a session learns of whether its program's slopes can be trusted. */
final class SlopeChecks {
    private final Recipe recipe;
    private final ProgramModel model;
    private final ZeroSlopeCheck zeroSlopes;
    private @Nullable Precision precision;

    SlopeChecks(Recipe recipe, ProgramModel model) {
        this.recipe = recipe;
        this.model = model;
        this.zeroSlopes = new ZeroSlopeCheck(recipe, model.variables);
    }

    /** Makes the trial runs when a method first needs slopes, so that sampling alone does not pay for them. */
    synchronized double noise() {
        if (precision == null) {
            List<Outcome> outcomes = new ArrayList<>();
            for (int trial = 0; trial < Precision.TRIALS; trial++) {
                outcomes.add(model.run(Precision.trialPoint(model.variables, trial)));
            }
            precision = new Precision(recipe, model.variables, outcomes);
        }
        return precision.noise;
    }

    /** Notes a method's run; {@code setting} tells apart runs whose constants differ. */
    void observe(double[] point, int setting, Outcome outcome) {
        if (outcome.isDefined()) {
            zeroSlopes.add(point, setting, outcome);
        }
    }

    synchronized List<Diagnostic> warnings() {
        return precision == null ? List.of() : zeroSlopes.warnings(precision);
    }
}
