package org.freeboard.study.internal.yaml;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.NumberText;
import org.freeboard.study.internal.input.Suggestions;

/**
 * A value in a YAML file. Asking for it as the wrong type records a mistake and gives an empty answer, so a reader
 * carries on and the user hears of every mistake at once.
 */
public final class YamlNode {
    private static final List<String> FLAGS = List.of("true", "false", "yes", "no");

    private final Raw raw;
    private final int line;
    private final String key;
    private final String subject;
    private final Path file;
    private final InputErrors errors;

    YamlNode(Raw raw, int line, String key, String subject, Path file, InputErrors errors) {
        this.raw = raw;
        this.line = line;
        this.key = key;
        this.subject = subject;
        this.file = file;
        this.errors = errors;
    }

    /** Returns the key that this value stands under, or an empty string for a list's item. */
    public String key() {
        return key;
    }

    /** Returns the line of the value's key, or of the value where it has no key. */
    public Location location() {
        return Location.of(file, line);
    }

    /** Returns the collector of this file's mistakes. */
    public InputErrors errors() {
        return errors;
    }

    /** Records a mistake on this line. */
    public void error(String cause, String remedy) {
        errors.error(location(), cause, remedy);
    }

    /** Records a doubt about this line. */
    public void warn(String cause, String remedy) {
        errors.warn(location(), cause, remedy);
    }

    /** Returns whether nothing follows the key. */
    public boolean isEmpty() {
        return raw instanceof Raw.Scalar scalar && scalar.isNull();
    }

    /** Returns whether this is a single word, text or number. */
    public boolean isScalar() {
        return raw instanceof Raw.Scalar && !isEmpty();
    }

    /** Returns whether this is a number, or was meant for one and has a comma that {@link #number} will report. */
    public boolean isNumber() {
        return raw instanceof Raw.Scalar scalar
                && (NumberText.isNumber(scalar.text().strip())
                        || NumberText.hasComma(scalar.text().strip()));
    }

    public boolean isList() {
        return raw instanceof Raw.Sequence;
    }

    public boolean isMap() {
        return raw instanceof Raw.Mapping;
    }

    /** Returns whether this is infinity of this sign, as YAML writes it (.inf, -.inf) or as people do. */
    public boolean isInfinity(int sign) {
        return raw instanceof Raw.Scalar scalar
                && scalar.text().strip().matches((sign < 0 ? "[-−]" : "\\+?") + "(?i:\\.?inf|infinity|∞)");
    }

    /** Returns the keys of a mapping that came into it through a merge. */
    Set<String> mergedKeys() {
        return raw instanceof Raw.Mapping mapping
                ? mapping.pairs().stream()
                        .filter(Raw.Pair::merged)
                        .map(Raw.Pair::key)
                        .collect(Collectors.toSet())
                : Set.of();
    }

    /** Returns whether this is a mapping with that key, in any letter case. Records nothing. */
    public boolean has(String name) {
        return raw instanceof Raw.Mapping mapping
                && mapping.pairs().stream()
                        .anyMatch(pair ->
                                Suggestions.match(pair.key(), List.of(name)).isPresent());
    }

    /** Returns the text without the spaces around it. */
    public Optional<String> text() {
        return scalar("text").map(String::strip);
    }

    /** Returns the text exactly as written, as a pattern or a program's argument needs. */
    public Optional<String> verbatim() {
        return scalar("text");
    }

    /** Returns a finite number. */
    public Optional<Double> number() {
        return parsed(text -> NumberText.number(text, subject, location()));
    }

    /** Returns a finite number that may be written as a percentage. */
    public Optional<Double> fraction() {
        return parsed(text -> NumberText.fraction(text, subject, location()));
    }

    /** Returns a whole number from {@code least} to {@code most}. */
    public Optional<Long> whole(long least, long most) {
        Optional<Long> value = parsed(text -> NumberText.whole(text, subject, location()));
        if (value.isPresent() && (value.get() < least || value.get() > most)) {
            String bound = value.get() < least ? "at least " + least : "at most " + most;
            error(subject + " is " + value.get(), "Make it " + bound + ".");
            return Optional.empty();
        }
        return value;
    }

    /** Returns true or false, which may be written yes or no. */
    public Optional<Boolean> flag() {
        return choice(FLAGS).map(word -> word.equals("true") || word.equals("yes"));
    }

    /** Returns the choice that the text names, whatever its letter case, spaces, hyphens and underscores. */
    public Optional<String> choice(Collection<String> choices) {
        return text().flatMap(word -> {
            Optional<String> choice = Suggestions.match(word, choices);
            if (choice.isEmpty()) {
                error(subject + " cannot be " + quote(word), Suggestions.remedy(word, choices));
            }
            return choice;
        });
    }

    /** Returns the file that the text names, relative to this file's folder; either kind of slash will do. */
    public Optional<Path> path() {
        return scalar("a file's name").flatMap(name -> {
            try {
                return Optional.of(file.resolveSibling(name.strip().replace('\\', '/')));
            } catch (InvalidPathException e) {
                error(quote(name) + " cannot be a file's name here (" + e.getReason() + ")", "Rename the file.");
                return Optional.empty();
            }
        });
    }

    /** Returns a list's items. Any other value counts as a list of one, and no value as a list of none. */
    public List<YamlNode> list() {
        if (raw instanceof Raw.Sequence sequence) {
            String entry = "an entry of " + subject;
            return sequence.items().stream()
                    .map(item -> new YamlNode(item, item.line(), "", entry, file, errors))
                    .toList();
        }
        return isEmpty() ? List.of() : List.of(this);
    }

    /** Returns a list of one or more numbers; a single number counts as a list. */
    public Optional<List<Double>> numbers() {
        if (raw instanceof Raw.Sequence sequence && sequence.items().size() > 1) {
            List<String> texts = new ArrayList<>();
            for (Raw item : sequence.items()) {
                if (item instanceof Raw.Scalar scalar
                        && (texts.isEmpty() || FlowCommas.touch(sequence.items().get(texts.size() - 1), item))) {
                    texts.add(scalar.text());
                } else {
                    break;
                }
            }
            String joined = String.join(",", texts);
            if (texts.size() == sequence.items().size() && NumberText.couldBeThousands(joined)) {
                error(
                        "the commas in [" + joined + "] could separate thousands or numbers",
                        "Write [" + String.join("", texts) + "] or [" + String.join(", ", texts) + "].");
                return Optional.empty();
            }
        }
        if (list().isEmpty()) {
            error(subject + " has no numbers", "Give at least one.");
            return Optional.empty();
        }
        return eachNumber();
    }

    /** Returns a list of exactly that many numbers. */
    public Optional<List<Double>> numbers(int count) {
        Optional<List<Double>> numbers = eachNumber();
        if (numbers.isPresent() && numbers.get().size() != count) {
            error(
                    subject + " needs " + count + " numbers, not "
                            + numbers.get().size(),
                    "Write them between [ and ], with decimal points and a comma between numbers.");
            return Optional.empty();
        }
        return numbers;
    }

    /** Returns the values of a mapping whose keys the user chooses; each knows its {@link #key}. */
    public List<YamlNode> entries() {
        if (raw instanceof Raw.Mapping mapping) {
            String owner = key.isEmpty() ? "" : " of " + quote(key);
            return mapping.pairs().stream()
                    .map(pair -> new YamlNode(
                            pair.value(), pair.line(), pair.key(), quote(pair.key()) + owner, file, errors))
                    .toList();
        }
        if (!isEmpty()) {
            error(
                    subject + " must be 'key: value' pairs, not " + found(),
                    isList()
                            ? "Write one pair to a line, with no dashes or square brackets."
                            : "Put a colon and a space after each key.");
        }
        return List.of();
    }

    /** Returns a mapping that may have these keys and no others. No value counts as an empty mapping. */
    public YamlMap map(Collection<String> keys) {
        return new YamlMap(this, keys);
    }

    /** Returns a mapping that may have these keys and no others. */
    public YamlMap map(String... keys) {
        return map(List.of(keys));
    }

    /**
     * Reads {@code name} or {@code name: {options}}, as methods are written. The result's {@link #key} is the choice
     * and its value the options, which are empty for a bare name.
     *
     * @param kind what is chosen, such as "method"
     */
    public Optional<YamlNode> namedOptions(String kind, Collection<String> choices) {
        Raw.Pair pair;
        if (raw instanceof Raw.Mapping mapping && mapping.pairs().size() == 1) {
            pair = mapping.pairs().get(0);
        } else if (raw instanceof Raw.Scalar scalar && isScalar()) {
            pair = new Raw.Pair(scalar.text().strip(), line, new Raw.Scalar(line, "", true, 0, 0));
        } else {
            error(
                    subject + " must be one " + kind + ", with or without options",
                    "Start each " + kind + " with a dash, and write its options as '- name: {option: value}'.");
            return Optional.empty();
        }
        Optional<String> choice = Suggestions.match(pair.key(), choices);
        if (choice.isEmpty()) {
            error("unknown " + kind + " " + quote(pair.key()), Suggestions.remedy(pair.key(), choices));
        }
        return choice.map(name -> new YamlNode(pair.value(), pair.line(), name, quote(name), file, errors));
    }

    /** Returns how messages refer to this value, such as "'sd' of 'Kd'". */
    public String subject() {
        return subject;
    }

    private Optional<List<Double>> eachNumber() {
        List<YamlNode> items = list();
        List<Double> numbers =
                items.stream().map(YamlNode::number).flatMap(Optional::stream).toList();
        return numbers.size() == items.size() ? Optional.of(numbers) : Optional.empty();
    }

    private <T> Optional<T> parsed(Function<String, T> parser) {
        return scalar("a number").flatMap(text -> errors.attempt(() -> parser.apply(text.strip())));
    }

    private Optional<String> scalar(String wanted) {
        if (raw instanceof Raw.Scalar scalar && isScalar()) {
            return Optional.of(scalar.text());
        }
        if (isEmpty()) {
            error(subject + " has no value", "Give it one, or remove it.");
        } else {
            error(
                    subject + " must be " + wanted + ", not " + found(),
                    "Give a single value, in quotes if it has a colon or starts with a bracket.");
        }
        return Optional.empty();
    }

    private String found() {
        return raw instanceof Raw.Scalar scalar ? quote(scalar.text()) : isList() ? "a list" : "'key: value' pairs";
    }
}
