package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.Calibration;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.calibration.CalibratedMarginal;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.method.MethodTable;

/** Calibrates a study once if it has observations, and runs its methods and then its further analyses. Options that do not suit it throw {@link InputException}. */
public final class StudyRunner {
    private final StudyFile file;
    private final RunOptions options;
    private final List<Diagnostic> warnings;

    /** Prepares one run. */
    private StudyRunner(StudyFile file, RunOptions options) {
        this.file = file;
        this.options = options;
        warnings = new ArrayList<>(file.warnings());
    }

    /** Runs the whole study. */
    public static StudyResult run(StudyFile file, RunOptions options) {
        StudyRunner runner = new StudyRunner(file, options);
        Supplier<StudyResult> result = runner.withModel(written -> {
            Optional<Calibrated> calibrated = file.observations().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Calibrated.of(written, file.observations()));
            RunContext context = calibrated
                    .map(found -> runner.prepared(written, found.calibration()))
                    .orElse(written);
            Problem problem = context.problem(Variant.NONE);
            List<Answer> answers = problem.inputs().size() > 0 && Calibrated.asksForAnswers(file.study())
                    ? runner.answer(context)
                    : List.of();
            Findings findings = new AnalysesRunner(context).run(file.analyses(), answers);
            long seed = options.seed().orElse(file.study().seed());
            return () ->
                    new StudyResult(context.study(), problem, seed, calibrated, answers, findings, runner.warnings());
        });
        return result.get();
    }

    /** Returns the doubts about the files and the run, which are complete once it has ended. */
    private List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    private <T> T withModel(Function<RunContext, T> work) {
        List<Method> methods = MethodChoice.of(file.methods(), options);
        warnOfUnusedOptions(methods);
        if (!(file.study().base() instanceof ExternalModel external)) {
            return work.apply(new RunContext(file.study(), methods, options));
        }
        ExternalModel base = external.start(options, file.sources());
        try {
            return work.apply(new RunContext(
                    file.study().withBase(base),
                    methods,
                    base.allowsSurrogate() ? options : options.withoutSurrogate()));
        } finally {
            warnings.addAll(base.finish());
        }
    }

    private void warnOfUnusedOptions(List<Method> methods) {
        if (file.study().inputs().variables().isEmpty()
                && (options.samples().isPresent() || !options.methods().isEmpty())) {
            warnings.add(RunWarning.NOTHING_UNCERTAIN.with());
        } else if (options.samples().isPresent()
                && methods.stream()
                        .noneMatch(method -> MethodTable.of(method.name()).hasSamples())
                && !file.analyses().usesSamples()) {
            warnings.add(RunWarning.SAMPLES_UNUSED.with());
        }
        if (options.resume() && file.study().base().outputs().isEmpty()) {
            warnings.add(RunWarning.RESUME_UNUSED.with());
        }
    }

    private List<Answer> answer(RunContext context) {
        List<Answer> answers = context.answers(Variant.NONE);
        List<String> idle = answers.stream()
                .filter(answer -> answer.risks().isEmpty() && answer.moments().isEmpty())
                .map(Answer::method)
                .toList();
        if (!idle.isEmpty()) {
            String cause = Wording.list(idle) + (idle.size() == 1 ? " finds" : " find")
                    + " only risks, and the study has no failures";
            String remedy = "Add 'failures', or use auto, mfosm or monte-carlo for the spread of the outputs.";
            if (idle.size() == answers.size() && file.analyses().isEmpty()) {
                throw new InputException(Location.NONE, cause, remedy);
            }
            warnings.add(RunWarning.METHOD_NEEDS_FAILURES.with(cause, remedy));
        }
        PartsRunner parts = new PartsRunner(context);
        return IntStream.range(0, answers.size())
                .mapToObj(k -> parts.complete(answers.get(k), context.methods().get(k)))
                .toList();
    }

    /** Returns the context in which every method and decision sees the posterior. */
    private RunContext prepared(RunContext written, Calibration calibration) {
        warnings.addAll(calibration.diagnostics());
        return new RunContext(
                CalibratedMarginal.apply(written.study(), calibration.posterior()), written.methods(), options);
    }
}
