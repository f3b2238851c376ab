package org.freeboard.study.internal.program.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.freeboard.study.internal.program.Recipe;
import org.freeboard.study.internal.program.output.CellFinder;
import org.freeboard.study.internal.program.output.Output;
import org.freeboard.study.internal.program.output.PatternFinder;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads one entry of a program's outputs. After a mistake it still gives an output, so that formulas know its name. */
public final class OutputReader {
    private static final Output.Finder BROKEN = (text, remarks) -> "";

    private OutputReader() {}

    public static Output read(YamlNode node, Collection<String> copied) {
        YamlMap map = node.map(ProgramSectionReader.OUTPUT_KEYS);
        String file = map.get("file")
                .flatMap(entry -> entry.text().flatMap(name -> RunFiles.requireInside(name, entry)))
                .orElse(Recipe.STANDARD_OUTPUT);
        if (copied.stream().anyMatch(file::equalsIgnoreCase)) {
            node.error(
                    quote(file) + " is copied in before each run, so a run that wrote nothing would seem to succeed",
                    "Remove it from 'files'.");
        }
        String unit = map.get("unit").flatMap(YamlNode::text).orElse("");
        boolean byPattern = map.has("pattern");
        boolean byCell = map.has("column") || map.has("row");
        if (byPattern == byCell) {
            if (map.isClean()) {
                node.error(
                        node.subject() + " needs either a 'pattern' or a 'column'",
                        "Write {file: out.txt, pattern: 'depth = (\\S+)'} or {file: out.csv, column: depth, row: last}.");
            }
            return new Output(node.key(), unit, file, BROKEN);
        }
        return new Output(node.key(), unit, file, (byPattern ? byPattern(map) : byCell(map)).orElse(BROKEN));
    }

    private static Optional<Output.Finder> byPattern(YamlMap map) {
        Output.Match match = match(map, List.of("first", "last"));
        return map.require("pattern").flatMap(OutputReader::pattern).map(pattern -> new PatternFinder(pattern, match));
    }

    private static Optional<Pattern> pattern(YamlNode node) {
        try {
            Optional<Pattern> pattern = node.verbatim().map(text -> Pattern.compile(text, Pattern.MULTILINE));
            int groups = pattern.map(known -> known.matcher("").groupCount()).orElse(1);
            if (groups == 1) {
                return pattern;
            }
            node.error(
                    "the pattern needs one pair of brackets, around the number, and has " + groups,
                    "Write it as in 'depth = (\\S+)'. Put \\ before a bracket that the program prints.");
        } catch (PatternSyntaxException e) {
            node.error(
                    "the pattern is not a regular expression (" + e.getDescription() + ")",
                    "Put \\ before any of ( ) [ ] { } * + ? . that the program prints.");
        }
        return Optional.empty();
    }

    private static Output.Match match(YamlMap map, List<String> choices) {
        return map.get("match")
                .flatMap(node -> node.choice(choices))
                .map(word -> Output.Match.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Output.Match.ONLY);
    }

    private static Optional<Output.Finder> byCell(YamlMap map) {
        Optional<YamlNode> row = map.get("row");
        int number = row.filter(YamlNode::isNumber).flatMap(OutputReader::place).orElse(1);
        CellFinder.Pick pick = row.flatMap(OutputReader::pick).orElse(CellFinder.Pick.ONLY);
        Output.Match match = match(map, List.of("first", "last", "all"));
        return map.require("column")
                .flatMap(node -> node.isNumber()
                        ? place(node).map(column -> new CellFinder("", column, pick, number, match))
                        : heading(node).map(heading -> new CellFinder(heading, 0, pick, number, match)));
    }

    private static Optional<String> heading(YamlNode node) {
        Optional<String> heading = node.text();
        if (heading.filter(String::isEmpty).isPresent()) {
            node.error("the column has no name", "Give its heading or its number.");
            return Optional.empty();
        }
        return heading;
    }

    private static Optional<CellFinder.Pick> pick(YamlNode node) {
        return node.isNumber()
                ? Optional.of(CellFinder.Pick.NUMBER)
                : node.choice(List.of("first", "last", "min", "max", "mean"))
                        .map(word -> CellFinder.Pick.valueOf(word.toUpperCase(Locale.ROOT)));
    }

    private static Optional<Integer> place(YamlNode node) {
        return node.whole(1, Integer.MAX_VALUE).map(Long::intValue);
    }
}
