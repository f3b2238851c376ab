package org.freeboard.bench.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyResult;
import org.freeboard.study.internal.run.StudyRunner;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Milliseconds for one run of a program that only echoes its input, so that all the time is overhead: the folder, the
 * template, the process, reading the output and saving the run.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(ProgramBenchmark.RUNS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@State(Scope.Benchmark)
public class ProgramBenchmark {
    static final int RUNS = 500;

    private Path folder = Path.of("");

    @Setup(Level.Invocation)
    public void writeStudy() throws IOException {
        folder = Files.createTempDirectory("freeboard-bench-");
        Files.writeString(folder.resolve("input.tpl"), "flow = ${Q}\n");
        Files.writeString(folder.resolve("study.yaml"), """
                variables: {Q: {distribution: normal, mean: 22, sd: 4}}
                program:
                  command: [cat, input.txt]
                  templates: {input.txt: input.tpl}
                  outputs: {flow: {pattern: 'flow = (\\S+)'}}
                  timeout: 60
                methods: [monte-carlo]
                """);
    }

    @TearDown(Level.Invocation)
    public void removeStudy() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Benchmark
    public StudyResult savedRun() {
        RunOptions options = RunOptions.defaults()
                .withAllowProgram(true)
                .withThreads(1)
                .withSamples(RUNS)
                .withFolder(folder.resolve("out"));
        return StudyRunner.run(StudyReader.read(folder.resolve("study.yaml"), new Sources()), options);
    }

    /** What starting the program costs with no Freeboard. */
    @Benchmark
    public void bareProcess() throws IOException, InterruptedException {
        for (int run = 0; run < RUNS; run++) {
            new ProcessBuilder(List.of("cat", "input.tpl"))
                    .directory(folder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        }
    }
}
