package org.freeboard.spark.internal;

import java.util.List;
import org.freeboard.study.internal.program.Outcome;
import org.freeboard.study.internal.program.ProgramHost;

/** Makes each run of a program on whichever executor has a free core. */
record SparkProgramHost(Jobs jobs, StudyText text) implements ProgramHost {
    /** A machine that is going down may end the program before the executor, so such a run gets more tries. */
    private static final int TRIES = 3;

    private record Run(StudyText text, List<String> fields) implements Jobs.Task<Outcome> {
        @Override
        public Outcome compute() {
            return text.launcher().run(fields);
        }
    }

    @Override
    public Outcome run(List<String> fields) {
        for (int attempt = 1; ; attempt++) {
            Outcome outcome =
                    jobs.run(List.<Jobs.Task<Outcome>>of(new Run(text, fields))).get(0);
            if (outcome.repeatable() || attempt == TRIES) {
                return outcome;
            }
        }
    }
}
