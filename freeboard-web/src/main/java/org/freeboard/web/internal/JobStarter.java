package org.freeboard.web.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.freeboard.study.AnalysisOutcome;
import org.freeboard.study.AnnualSeries;
import org.freeboard.study.Bulletin17C;
import org.freeboard.study.FloodAnalysis;
import org.freeboard.study.FloodOutcome;
import org.freeboard.study.FlowEstimate;
import org.freeboard.study.GaugeFile;
import org.freeboard.study.LowFlowAnalysis;
import org.freeboard.study.LowFlowOutcome;
import org.freeboard.study.RiverOutcome;
import org.freeboard.study.StudyAnalysis;

/** Turns the page's questions into jobs, each with the command that does the same. */
record JobStarter(Workspace workspace, boolean allowProgram) {
    Job start(Request request) throws IOException {
        String name = request.require("name");
        Path file = workspace.path(name);
        // A file's name must not be taken for a flag.
        List<String> words =
                new ArrayList<>(List.of(request.require("command"), name.startsWith("-") ? "./" + name : name));
        return switch (words.get(0)) {
            case "run" -> study(file, request, words);
            case "simulate" -> Job.start(words, workspace, job -> RiverOutcome.simulate(file, workspace.files()));
            case "flood" -> flood(gauge(file, request, words), request, words);
            case "low-flow" -> {
                LowFlowAnalysis analysis = LowFlowAnalysis.of(gauge(file, request, words));
                yield Job.start(words, workspace, job -> described(job, analysis.run(), LowFlowOutcome::lowFlows));
            }
            default -> throw new Refusal(Refusal.NOT_FOUND, "There is no such command.");
        };
    }

    private Job study(Path file, Request request, List<String> words) throws IOException {
        StudyAnalysis read = StudyAnalysis.of(file, workspace.files());
        StudyAnalysis study = read.program().isPresent() ? withProgram(read, request, words) : read;
        return Job.start(
                words,
                workspace,
                job -> study.withProgress(job::update).withNotices(job::notice).runAll());
    }

    /** The command that is compared is that of the very study that will run, so a later change to the file cannot slip in. */
    private StudyAnalysis withProgram(StudyAnalysis study, Request request, List<String> words) throws IOException {
        if (!allowProgram) {
            throw new Refusal(
                    Refusal.FORBIDDEN,
                    "This study runs another program. If you trust it, start the page again with: freeboard serve --allow-program");
        }
        if (!request.get("confirmed").equals(study.program())) {
            throw new Refusal(Refusal.FORBIDDEN, "The program's command was not confirmed. Run the study again.");
        }
        String saved = words.get(1).replaceFirst("^\\./", "").replaceFirst("\\.[^./]*$", "") + "-runs";
        boolean resume = request.get("resume").isPresent();
        words.addAll(List.of("--allow-program", "--out=" + saved));
        if (resume) {
            words.add("--resume");
        }
        return study.withAllowProgram(true)
                .withFolder(Files.createDirectories(workspace.path(saved)))
                .withResume(resume);
    }

    private GaugeFile gauge(Path file, Request request, List<String> words) {
        GaugeFile gauge = GaugeFile.of(file, workspace.files());
        gauge = text(request, "site", words).map(List::of).map(gauge::withSites).orElse(gauge);
        gauge = text(request, "column", words).map(gauge::withColumn).orElse(gauge);
        gauge = text(request, "sheet", words).map(gauge::withSheet).orElse(gauge);
        gauge = text(request, "decimal", words).map(gauge::withDecimal).orElse(gauge);
        return text(request, "date-order", words).map(gauge::withDateOrder).orElse(gauge);
    }

    private Job flood(GaugeFile gauge, Request request, List<String> words) {
        FloodAnalysis analysis = FloodAnalysis.of(text(request, "leave-out-codes", words)
                .map(codes -> gauge.withLeaveOutCodes(List.of(codes.split(",", -1))))
                .orElse(gauge));
        Optional<Double> capacity = number(request, "capacity", words);
        if (capacity.isPresent()) {
            analysis = analysis.withCapacities(List.of(capacity.get()))
                    .withDesignLives(
                            number(request, "design-life", words).stream().toList());
        }
        Optional<Double> skew = number(request, "regional-skew", words);
        Optional<Double> error = number(request, "regional-skew-mse", words);
        if (skew.isPresent() != error.isPresent()) {
            throw new Refusal(
                    Refusal.BAD_REQUEST,
                    "Give the regional skew and its mean square error together. The regional study states both.");
        }
        FloodAnalysis asked = skew.isEmpty()
                ? analysis
                : analysis.withBulletin17C(
                        Bulletin17C.of().withRegionalSkew(skew.get()).withRegionalSkewMse(error.orElseThrow()));
        return Job.start(words, workspace, job -> described(job, asked.run(), FloodOutcome::floods));
    }

    private static <T extends AnalysisOutcome> T described(Job job, T outcome, Function<T, List<FlowEstimate>> flows) {
        List<AnnualSeries> series = flows.apply(outcome).stream()
                .map(FlowEstimate::series)
                .distinct()
                .toList();
        job.describe(Map.of(
                "sites",
                series.stream().map(AnnualSeries::site).toList(),
                "unit",
                series.get(0).unit(),
                "source",
                series.get(0).source()));
        return outcome;
    }

    /** Returns a value of the form, and adds it to the command as the flag of the same name. */
    private static Optional<String> text(Request request, String flag, List<String> words) {
        request.get(flag).ifPresent(value -> words.add("--" + flag + "=" + value.strip()));
        return request.get(flag).map(String::strip);
    }

    private static Optional<Double> number(Request request, String flag, List<String> words) {
        return text(request, flag, words).flatMap(given -> request.number(flag));
    }
}
