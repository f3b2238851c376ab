package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.internal.Wording;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.analysis.Findings;
import org.freeboard.study.internal.definition.Analyst;
import org.freeboard.study.internal.definition.Answer;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.RunOptions;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.reader.Methods;
import org.freeboard.study.internal.reader.StudyFile;

/** Runs a study's methods and then its further analyses. */
public final class StudyRunner {
    private StudyRunner() {}

    /**
     * Runs a study.
     *
     * @throws InputException if the options do not suit it
     */
    public static StudyResult run(StudyFile file, RunOptions options) {
        List<Method> methods = Methods.choose(file.methods(), options);
        List<String> warnings = new ArrayList<>(file.warnings());
        if (options.samples().isPresent()
                && methods.stream().noneMatch(Methods::samples)
                && !file.analyses().usesSamples()) {
            warnings.add("--samples changes nothing, because no method here has a fixed number of samples. Add --method"
                    + " monte-carlo, or limit the runs with --max-evaluations.");
        }
        if (options.resume() && file.study().base().outputs().isEmpty()) {
            warnings.add("--resume changes nothing, because only the runs of another program are saved.");
        }
        BaseModel base = file.study().base().start(options, file.sources());
        Analyst analyst = new Analyst(file.study().withBase(base), methods, options);
        Problem problem;
        List<Answer> answers;
        Findings findings;
        try {
            problem = analyst.study().problem(Variant.NONE);
            answers = analyst.answers(Variant.NONE);
            warnOfIdleMethods(answers, file.analyses().isEmpty(), warnings);
            findings = file.analyses().run(analyst, answers);
        } finally {
            warnings.addAll(base.finish());
        }
        long seed = options.seed().orElse(file.study().seed());
        return new StudyResult(analyst.study(), problem, seed, answers, findings, List.copyOf(warnings));
    }

    private static void warnOfIdleMethods(List<Answer> answers, boolean nothingElse, List<String> warnings) {
        List<String> idle = answers.stream()
                .filter(answer -> answer.risks().isEmpty() && answer.moments().isEmpty())
                .map(Answer::method)
                .toList();
        if (idle.isEmpty()) {
            return;
        }
        String cause = "the study has no failures, and " + Wording.list(idle) + (idle.size() == 1 ? " finds" : " find")
                + " only risks";
        String remedy = "Add 'failures', or use auto, mfosm or monte-carlo for the spread of the outputs.";
        if (nothingElse && idle.size() == answers.size()) {
            throw new InputException(Location.NONE, cause, remedy);
        }
        warnings.add(
                "T" + new InputMessage(Location.NONE, cause, remedy).toString().substring(1));
    }
}
