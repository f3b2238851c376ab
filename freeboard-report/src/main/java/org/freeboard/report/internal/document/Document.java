package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report for people. Page one is the decision: the answer, the conditions that it holds for, what it is least sure
 * of, and one figure. A short body follows, and then an appendix that ends with what is needed to repeat the run. What
 * does not fit page one or the body moves on to the next part when the pages are laid out. All text is plain.
 */
public final class Document {
    private final String title;
    private final List<String> decisions = new ArrayList<>();
    private final List<String> answers = new ArrayList<>();
    private final Map<String, String> conditions = new LinkedHashMap<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private @Nullable Figure keyFigure;
    private @Nullable PrintedTable keyTable;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Section> sections = new ArrayList<>();
    private final Section inputs = new Section("How to repeat this run", true);
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<DataTable> data = new ArrayList<>();

    public Document(String title) {
        this.title = title;
    }

    /** Adds a short paragraph in plain words to the opening. */
    public Document answer(String sentences) {
        answers.add(sentences);
        return this;
    }

    /** Adds what the study was run to decide, such as a limit. It stands before every {@link #answer}. */
    public Document decision(String sentences) {
        decisions.add(sentences);
        return this;
    }

    /** Puts a few words before the first {@link #answer}, to tell it from a {@link #decision}. */
    public Document introduceAnswers(String words) {
        if (!answers.isEmpty()) {
            answers.set(0, words + answers.get(0));
        }
        return this;
    }

    /**
     * Clears page one for a decision that holds for other conditions than those stated so far. The doubts, the named
     * conditions and, if asked, the answers move to the section with this heading, which then opens the body.
     */
    public Document setAside(String heading, List<String> names, boolean withAnswers) {
        Section aside = sectionAt(0, heading);
        if (withAnswers) {
            answers.forEach(aside::paragraph);
            answers.clear();
        }
        doubts.forEach(aside::paragraph);
        doubts.clear();
        String stated = names.stream()
                .filter(conditions::containsKey)
                .map(name -> name + ": " + conditions.remove(name))
                .collect(Collectors.joining(" "));
        if (!stated.isEmpty()) {
            aside.detail(stated);
        }
        return this;
    }

    /** States a condition that the answer holds for, such as "Record" and "1929 to 2020". A name is stated once. */
    public Document condition(String name, String value) {
        conditions.put(name, value);
        return this;
    }

    /** Says in a sentence or two what the answer is least sure of. A fault of the run is a {@link #warn warning}. */
    public Document doubt(String sentences) {
        doubts.add(sentences);
        return this;
    }

    /**
     * Chooses page one's figure, in place of any earlier choice. A section that holds the same figure does not repeat it.
     * Without a choice, page one takes the body's first figure.
     */
    public Document keyFigure(Figure figure) {
        keyFigure = figure.isEmpty() ? keyFigure : figure;
        return this;
    }

    /** Puts a table of a few rows under the answer, in place of any earlier one. Add its rows first. */
    public Document keyTable(PrintedTable table) {
        keyTable = table.rows().isEmpty() ? keyTable : table;
        return this;
    }

    /** Adds a warning, unless it is already there. A command prints warnings on standard error. */
    public Document warn(String sentences) {
        warnings.add(sentences);
        return this;
    }

    /** Returns the section with this heading, adding it to the body if it is new. One left empty is not shown. */
    public Section section(String heading) {
        return section(heading, false);
    }

    /** Adds a section at this place among those so far, where it has an earlier claim on the body's room. */
    public Section sectionAt(int place, String heading) {
        sections.add(place, new Section(heading, false));
        return sections.get(place);
    }

    /** Returns the section with this heading, adding it to the appendix if it is new: for workings and full tables. */
    public Section appendix(String heading) {
        return section(heading, true);
    }

    private Section section(String heading, boolean inAppendix) {
        for (Section section : sections) {
            if (section.heading().equals(heading)) {
                return section;
            }
        }
        Section section = new Section(heading, inAppendix);
        sections.add(section);
        return section;
    }

    /** Returns the closing section, which is for tables of inputs and is left out of the terminal's summary. */
    public Section inputs() {
        return inputs;
    }

    /** Records something needed to repeat the run, such as the seed, in the closing section. */
    public Document setting(String name, String value) {
        settings.put(name, value);
        return this;
    }

    /** Adds a table that is written as a CSV file, if it has rows. */
    public Document data(DataTable table) {
        data.add(table);
        return this;
    }

    public String title() {
        return title;
    }

    /** Returns the decisions, and then the other answers. */
    public List<String> answers() {
        return Stream.concat(decisions.stream(), answers.stream()).toList();
    }

    public Map<String, String> conditions() {
        return new LinkedHashMap<>(conditions);
    }

    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    public Optional<PrintedTable> keyTable() {
        return Optional.ofNullable(keyTable);
    }

    public Optional<Figure> keyFigure() {
        return Optional.ofNullable(keyFigure)
                .or(() -> sections.stream()
                        .filter(section -> !section.inAppendix())
                        .flatMap(section -> section.figures().stream())
                        .findFirst());
    }

    /** Returns every figure once. */
    public List<Figure> figures() {
        Stream<Figure> inSections =
                Stream.concat(sections.stream(), Stream.of(inputs)).flatMap(section -> section.figures().stream());
        return Stream.concat(inSections, keyFigure().stream()).distinct().toList();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<Section> sections() {
        return List.copyOf(sections);
    }

    public Map<String, String> settings() {
        return new LinkedHashMap<>(settings);
    }

    public List<DataTable> dataTables() {
        return data.stream().filter(table -> !table.rows().isEmpty()).toList();
    }
}
