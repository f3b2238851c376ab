package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A report for people: the answer, warnings, sections, then what is needed to repeat the run. All text is plain. */
public final class Document {
    private final String title;
    private final List<String> answers = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Section> sections = new ArrayList<>();
    private final Section inputs = new Section("How to repeat this run");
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

    /** Adds a warning, unless it is already there. A command prints warnings on standard error. */
    public Document warn(String sentences) {
        warnings.add(sentences);
        return this;
    }

    /** Returns the section with this heading, adding it if it is new. A section left empty is not shown. */
    public Section section(String heading) {
        for (Section section : sections) {
            if (section.heading().equals(heading)) {
                return section;
            }
        }
        Section section = new Section(heading);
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

    public List<String> answers() {
        return List.copyOf(answers);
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
