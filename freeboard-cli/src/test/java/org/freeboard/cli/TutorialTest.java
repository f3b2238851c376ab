package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each tutorial from an empty folder. Its commands must work, each YAML or CSV snippet must stand in one of the
 * folder's files, and each quoted output must be what the command before it printed.
 */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w*)\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)*");

    /** The per cent by which a quoted figure may move when a method's draws change. The quotes guard the pages, not the methods. */
    private static final double SAMPLING_ERROR = 5;

    @TempDir
    Path folder;

    @Test
    void permit() throws IOException {
        follow("permit");
    }

    @Test
    void qual2kw() throws IOException {
        follow("qual2kw");
    }

    @Test
    void levee() throws IOException {
        follow("levee");
    }

    @Test
    void initWritesAllOfATutorialOrNone() throws IOException {
        Files.writeString(folder.resolve("levee.yaml"), "mine");
        assertThat(Cli.run("init", "--tutorial", "levee", folder).err()).contains("exists already");
        assertThat(folder.resolve("peaks.rdb")).doesNotExist();
        assertThat(folder.resolve("levee.yaml")).hasContent("mine");
        assertThat(Cli.run("init", "--tutorial", "qual2k", folder).err()).contains("qual2kw");
    }

    private void follow(String name) throws IOException {
        String printed = "";
        for (MatchResult block : BLOCK.matcher(Files.readString(Cli.ROOT.resolve("docs/tutorial-" + name + ".md")))
                .results()
                .toList()) {
            switch (block.group(1)) {
                case "sh" -> printed = block.group(2).lines().map(this::run).collect(Collectors.joining(" "));
                case "text" -> assertQuoted(flat(block.group(2)), flat(printed));
                default -> assertThat(files()).as(block.group(2)).anyMatch(text -> text.contains(block.group(2)));
            }
        }
        assertThat(printed).isNotEmpty();
    }

    private static void assertQuoted(String quote, String printed) {
        String words =
                Stream.of(NUMBER.split(quote, -1)).map(Pattern::quote).collect(Collectors.joining("(" + NUMBER + ")"));
        Matcher found = Pattern.compile(words).matcher(printed);
        assertThat(found.find()).as("%s%nin%n%s", quote, printed).isTrue();
        List<String> numbers =
                NUMBER.matcher(quote).results().map(MatchResult::group).toList();
        for (int k = 0; k < numbers.size(); k++) {
            assertThat(Double.parseDouble(found.group(k + 1).replace(",", "")))
                    .as(found.group())
                    .isCloseTo(Double.parseDouble(numbers.get(k).replace(",", "")), withinPercentage(SAMPLING_ERROR));
        }
    }

    /** Runs a command in this process, with the files that it names put in the folder. */
    private String run(String command) {
        List<String> words = List.of(command.split(" +", -1));
        assertThat(words.get(0)).isEqualTo("freeboard");
        List<Object> arguments = new ArrayList<>();
        for (int k = 1; k < words.size(); k++) {
            boolean file =
                    words.get(k).matches("[a-z-]+\\.\\w+") || words.get(k - 1).equals("--out");
            arguments.add(file ? folder.resolve(words.get(k)) : words.get(k));
        }
        if (words.get(1).equals("init")) {
            arguments.add(folder);
        }
        Cli run = Cli.run(arguments.toArray());
        assertThat(run.code()).as("%s%n%s", command, run.err()).isZero();
        return run.out();
    }

    private List<String> files() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    private static String flat(String text) {
        return text.replaceAll("[\\s\\p{Z}]+", " ").strip();
    }
}
