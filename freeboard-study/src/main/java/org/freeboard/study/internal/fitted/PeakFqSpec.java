package org.freeboard.study.internal.fitted;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.NumberText;
import org.freeboard.study.internal.input.Suggestions;
import org.freeboard.study.internal.table.TableReader;

/** A specification file of PeakFQ (.psf): one keyword a line, in any case, with its values parted by spaces. */
final class PeakFqSpec {
    private static final int MOST_LINES = 200_000;

    /** PeakFQ's level where the file gives none. */
    private static final double USUAL_CONFIDENCE = 0.9;

    private static final List<String> KEYWORDS = Stream.concat(
                    Stream.of("I", "O", "Station"), SpecStation.KEYWORDS.stream())
            .toList();

    final SpecStation common;
    final Map<String, SpecStation> stations = new LinkedHashMap<>();
    double confidence = USUAL_CONFIDENCE;
    double plottingOffset;
    boolean extended;
    private final Path file;
    private SpecStation current;
    private String peaks = "";
    private Location peaksNamedAt;

    private PeakFqSpec(Path file) {
        this.file = file;
        peaksNamedAt = Location.of(file);
        common = new SpecStation(Location.of(file));
        current = common;
    }

    static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".psf");
    }

    /** Reads the file, or throws with all its mistakes. */
    static PeakFqSpec read(Path file, byte[] bytes, InputErrors errors) {
        PeakFqSpec spec = new PeakFqSpec(file);
        Iterator<String> lines = TableReader.text(file, bytes, errors).lines().iterator();
        for (int number = 1; lines.hasNext() && !errors.isFull(); number++) {
            Location at = Location.of(file, number);
            Limits.require(at, number, MOST_LINES, "lines");
            String line =
                    lines.next().replaceAll("[\\h\\u001a\\u200b\\ufeff]", " ").strip();
            try {
                if (!line.isEmpty() && "'‘’".indexOf(line.charAt(0)) < 0) {
                    spec.read(line, at, errors);
                }
            } catch (InputException e) {
                errors.add(e);
            }
        }
        if (spec.peaks.isEmpty() && errors.count() == 0) {
            errors.error(Location.of(file), "no line names the file of peaks", "Add one such as: I ASCI peaks.txt");
        }
        errors.throwIfAny();
        return spec;
    }

    private void read(String line, Location at, InputErrors errors) {
        List<String> words = List.of(line.split("'", 2)[0].strip().split(" +", 8));
        List<String> values = words.subList(1, words.size());
        String keyword = KEYWORDS.stream()
                .filter(words.get(0)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        at,
                        InputMessage.quote(words.get(0)) + " is not a keyword of a PeakFQ specification",
                        Suggestions.closest(words.get(0), KEYWORDS)
                                .map(name -> "Did you mean '" + name + "'?")
                                .orElse("Start a comment with an apostrophe.")));
        if (values.isEmpty() && !SpecStation.KEYWORDS.contains(keyword)) {
            throw new InputException(at, "nothing follows " + keyword, "Complete the line, or remove it.");
        }
        switch (keyword) {
            case "I" -> input(line.split(" +", 3), at);
            case "O" -> output(values, at);
            case "Station" -> {
                current = new SpecStation(at, common);
                if (stations.putIfAbsent(values.get(0), current) != null) {
                    throw new InputException(
                            at,
                            "station " + InputMessage.quote(values.get(0)) + " is named twice",
                            "Put each analysis of it in a file of its own.");
                }
            }
            default -> current.read(keyword, values, at, errors);
        }
    }

    private void input(String[] words, Location at) {
        if (SpecStation.word(words[1], List.of("ASCI", "RDB", "INFO"), "the format after I", at)
                .equals("INFO")) {
            return;
        }
        if (!peaks.isEmpty()) {
            throw new InputException(at, "a second file of peaks is named", "Keep one I line.");
        }
        peaks = words.length > 2 ? words[2].replaceAll("^[\"“]|[\"”]$", "").replace('\\', '/') : "";
        peaksNamedAt = at;
    }

    private void output(List<String> values, Location at) {
        String option = String.join(" ", values).toLowerCase(Locale.ROOT);
        String last = values.get(Math.min(values.size() - 1, option.startsWith("plot") ? 2 : 1));
        if (option.startsWith("confinterval")) {
            confidence = Choices.confidence(last, "ConfInterval", at);
        } else if (option.startsWith("plot position")) {
            plottingOffset = NumberText.number(last, "Plot Position", at);
            if (!(plottingOffset >= 0 && plottingOffset <= 0.5)) {
                throw new InputException(at, "Plot Position must be from 0 to 0.5, not " + last, "");
            }
        } else if (option.startsWith("extended")) {
            extended =
                    SpecStation.word(last, List.of("Yes", "No"), "Extended", at).equals("Yes");
        } else if (Suggestions.closest(values.get(0), List.of("ConfInterval")).isPresent()) {
            throw new InputException(
                    at, InputMessage.quote(values.get(0)) + " is not an option of O", "Did you mean 'ConfInterval'?");
        }
    }

    Location peaksNamedAt() {
        return peaksNamedAt;
    }

    /** Returns the file of peaks. A path on a Windows drive that is not here stands for that name beside this file. */
    Path peaks() {
        boolean foreign = peaks.matches("[A-Za-z]:/.*") && java.io.File.separatorChar == '/';
        try {
            return file.resolveSibling(foreign ? peaks.substring(peaks.lastIndexOf('/') + 1) : peaks);
        } catch (java.nio.file.InvalidPathException e) {
            throw new InputException(peaksNamedAt, InputMessage.quote(peaks) + " cannot be a file's name", "");
        }
    }
}
