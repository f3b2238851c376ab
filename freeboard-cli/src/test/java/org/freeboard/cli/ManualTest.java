package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands and the Java snippets of the README and the manual, and follows their links. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(Cli.ROOT.resolve("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    /** A page's commands run in order, in a folder of their own that holds a copy of the examples. */
    @ParameterizedTest
    @MethodSource("pages")
    void commandsWorkAndLinksLeadSomewhere(Path page, @TempDir Path folder) throws IOException, InterruptedException {
        String text = Files.readString(page);
        LINK.matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        List<String> commands = blocks(text, "sh").stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(line -> line.startsWith("./freeboard "))
                .toList();
        if (!commands.isEmpty()) {
            copyExamples(folder);
        }
        for (String command : commands) {
            List<String> words = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()));
            WORD.matcher(command.substring("./freeboard ".length()).replaceFirst("\\s+[#>|].*", ""))
                    .results()
                    .forEach(word -> words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3)));
            Path log = folder.resolve("command.log");
            Process process = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            assertThat(process.waitFor())
                    .as("%s%n%s", command, Files.readString(log))
                    .isZero();
        }
    }

    @Test
    void javaSnippetsRun(@TempDir Path folder) throws Exception {
        StringBuilder source = new StringBuilder("import java.nio.file.Path; import java.util.*;\n");
        for (String name : List.of(
                "distribution",
                "distribution.named",
                "model",
                "formula",
                "reliability",
                "sensitivity",
                "decision",
                "river",
                "flood",
                "study",
                "report")) {
            source.append("import org.freeboard.").append(name).append(".*;\n");
        }
        source.append("public class Snippets { public static void run(java.io.PrintStream out) throws Exception {\n");
        for (Path page : pages().toList()) {
            for (String snippet : blocks(Files.readString(page), "java")) {
                String root = Cli.ROOT.toString().replace('\\', '/');
                source.append("{\n")
                        .append(snippet.replace("System.out", "out").replace("\"examples/", "\"" + root + "/examples/"))
                        .append("}\n");
            }
        }
        Path file = Files.writeString(folder.resolve("Snippets.java"), source.append("}}"));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        output,
                        output,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(code).as(output.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Snippets")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(output, true, StandardCharsets.UTF_8));
        }
        // P(7.5 Q H < 600) = 0.1096 by quadrature in SciPy, and auto promises 2 %.
        String first =
                output.toString(StandardCharsets.UTF_8).lines().findFirst().orElseThrow();
        assertThat(first).startsWith("OK ");
        assertThat(Double.parseDouble(first.replaceAll("[^0-9.]", ""))).isCloseTo(0.1096, withinPercentage(2));
    }

    private static List<String> blocks(String text, String language) {
        Matcher blocks = Pattern.compile("^```" + language + "\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(text);
        return blocks.results().map(block -> block.group(1)).toList();
    }

    private static void copyExamples(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(Cli.ROOT.relativize(file)));
            }
        }
    }
}
