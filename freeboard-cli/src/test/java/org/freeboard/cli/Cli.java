package org.freeboard.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A command run in this process: its exit code, standard output and standard error. */
record Cli(int code, String out, String err) {
    /** The project's root. */
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    /** Runs a command whose arguments may be strings, paths and numbers. */
    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(code, out.toString(), err.toString());
    }

    /** Returns the value in the printed JSON at a path of field names and list indexes. */
    Object json(Object... path) {
        Object value = new Load(LoadSettings.builder().build()).loadFromString(out);
        for (Object step : path) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    double number(Object... path) {
        return ((Number) json(path)).doubleValue();
    }
}
