package org.freeboard.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.freeboard.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The freeboard command. */
@Command(
        name = "freeboard",
        description = "Risk and uncertainty analysis for water engineering.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  freeboard run examples/oxygen-sag.yaml",
            "  freeboard run --help",
            "",
            "Exit codes: 0 done, 2 bad input or usage, 3 some analysis gave no answer."
        })
public final class Main {
    private static final List<String> COMMANDS =
            List.of("run", "simulate", "flood", "low-flow", "design-risk", "check", "import", "init", "serve");

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        // No flag is a date or a database object, and loading picocli's converters for them slows start-up.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Runs a command and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            int code = execute(commandLine(args).setOut(out).setErr(err), args);
            if (out.checkError() && code == ExitCode.DONE) {
                err.println("error: standard output could not be written. The disk may be full, or a pipe closed.");
                return ExitCode.BAD_INPUT;
            }
            return code;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            return Failures.report(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int execute(CommandLine line, String[] args) {
        CommandLine.ParseResult parsed = line.parseArgs(args);
        if (parsed.isVersionHelpRequested()) {
            line.getOut().println("freeboard " + Report.version());
            return ExitCode.DONE;
        }
        if (!parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
            line.usage(line.getErr());
            return ExitCode.BAD_INPUT;
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /** Builds only the command asked for, since reading every command's annotations slows start-up. */
    private static CommandLine commandLine(String[] args) {
        CommandLine line = new CommandLine(new Main());
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        return line.setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static Object command(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "simulate" -> new SimulateCommand();
            case "flood" -> new FloodCommand();
            case "low-flow" -> new LowFlowCommand();
            case "design-risk" -> new DesignRiskCommand();
            case "check" -> new CheckCommand();
            case "init" -> new InitCommand();
            case "import" -> new ImportCommand();
            case "serve" -> new ServeCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
